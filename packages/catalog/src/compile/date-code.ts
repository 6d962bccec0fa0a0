// Spells a resolved date style as a function of the clock, for `codedDate`.
import type { StoredDate } from '@isoform/message-format/internal';
import type { ModuleWriter } from './module-writer.ts';
import { block, literal } from './source-text.ts';

/** A field that needs no feature: a name if it has `names`, and else a number. */
interface Field {
  readonly type: string;
  readonly unit: string;
  readonly width?: number;
  readonly isCut?: boolean;
  readonly names?: readonly string[];
}

const CALENDAR_UNITS = ['era', 'year', 'month', 'day', 'weekday'];

const VALUE_BY_CLOCK_UNIT: Readonly<Record<string, string>> = {
  halfDay: 'hour < 12 ? 0 : 1',
  h11: 'hour % 12',
  h12: 'hour % 12 || 12',
  h23: 'hour',
  h24: 'hour || 24',
  minute: 'minute',
  second: 'second',
};

/** The units whose first name stands for 0, and not for 1. */
const FROM_ZERO = ['era', 'halfDay'];

/** Parsers of JavaScript recurse over a chain of `+`. */
const MAX_FIELDS = 50;

/** Whether `dateCode` can spell a style. It can if the engine would need no feature for it but Java's view of zones. */
export function hasDateCode({ settings, features }: StoredDate): boolean {
  const isPlain = !settings.digits && !settings.calendar && settings.fields.length <= MAX_FIELDS;
  return isPlain && features.every((name) => name === 'withJavaZone');
}

export function dateCode({ settings }: StoredDate, module: ModuleWriter, dataOf: (value: unknown) => string): string {
  function term({ unit, width = 1, isCut, names }: Field): string {
    const value = VALUE_BY_CLOCK_UNIT[unit] ?? `date.${unit}`;
    if (names) return `${dataOf(names)}[${FROM_ZERO.includes(unit) ? value : `${value} - 1`}]`;
    return module.call('padded', isCut ? `${value} % 100` : value, literal(width));
  }
  const fields = settings.fields as readonly (Field | string)[];
  const text = fields.map((field) => (typeof field === 'string' ? literal(field) : term(field))).join(' + ') || '""';
  const needsCalendar = fields.some((field) => typeof field !== 'string' && CALENDAR_UNITS.includes(field.unit));
  const body = needsCalendar
    ? block([`const date = ${module.call('calendarDate', 'days')};`, `return ${text};`])
    : text;
  return `(days, hour, minute, second) => ${body}`;
}
