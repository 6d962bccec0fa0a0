// Spells a resolved date style as a function of the clock, for `codedDate`.
import { firstValueOf, type NameField, type NumberField } from '@isoform/date-pattern/internal';
import type { StoredDate } from '@isoform/message-format/internal';
import type { ModuleWriter } from './module-writer.ts';
import { block, literal, MAX_TERMS } from './source-text.ts';

/** A field that needs no feature. */
type PlainField = NumberField | NameField;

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

/** Whether `dateCode` can spell a style. It can if the engine would need no feature for it but Java's view of zones. */
export function hasDateCode({ settings, features }: StoredDate): boolean {
  const isPlain = !settings.digits && !settings.calendar && settings.fields.length <= MAX_TERMS;
  return isPlain && features.every((name) => name === 'withJavaZone');
}

export function dateCode({ settings }: StoredDate, module: ModuleWriter, dataOf: (value: unknown) => string): string {
  function term(field: PlainField): string {
    const value = VALUE_BY_CLOCK_UNIT[field.unit] ?? `date.${field.unit}`;
    if (field.type === 'name') return `${dataOf(field.names)}[${firstValueOf(field.unit) ? `${value} - 1` : value}]`;
    return module.call('padded', field.isCut ? `${value} % 100` : value, literal(field.width));
  }
  const fields = settings.fields as readonly (PlainField | string)[];
  const text = fields.map((field) => (typeof field === 'string' ? literal(field) : term(field))).join(' + ') || '""';
  const needsCalendar = fields.some((field) => typeof field !== 'string' && CALENDAR_UNITS.includes(field.unit));
  const body = needsCalendar
    ? block([`const date = ${module.call('calendarDate', 'days')};`, `return ${text};`])
    : text;
  return `(days, hour, minute, second) => ${body}`;
}
