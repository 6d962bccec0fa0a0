// Settings and an instant into text. With what it imports, this is all that a compiled catalog needs for most dates.
import { rangeError, wrongType } from '@isoform/support/internal';
import { HOUR, MAX_TIME, MINUTE, type Moment, momentAt, quotient, SECOND, weekdayOf } from '../calendar/calendar.ts';
import { GREGORIAN } from '../calendar/gregorian.ts';
import { timeZoneOf } from '../zone/time-zone.ts';
import type { Context, Feature, FieldFormat, Measure } from './context.ts';
import type { CommonUnit, DateSettings, Field, NameField, NumberField, Unit } from './settings.ts';

export const hourOf = (moment: Moment): number => quotient(moment.milliseconds, HOUR);

const COMMON_MEASURES: Record<CommonUnit, Measure> = {
  era: ({ date }) => date.era,
  year: ({ date }) => date.yearOfEra,
  month: ({ date }) => date.month,
  day: ({ date }) => date.day,
  weekday: ({ dayNumber }) => weekdayOf(dayNumber),
  halfDay: (moment) => (hourOf(moment) < 12 ? 0 : 1),
  h11: (moment) => hourOf(moment) % 12,
  h12: (moment) => hourOf(moment) % 12 || 12,
  h23: hourOf,
  h24: (moment) => hourOf(moment) || 24,
  minute: ({ milliseconds }) => quotient(milliseconds, MINUTE) % 60,
  second: ({ milliseconds }) => quotient(milliseconds, SECOND) % 60,
};

/** The value that the first of a unit's names stands for. */
export const firstValueOf = (unit: Unit): number => (unit === 'era' || unit === 'halfDay' ? 0 : 1);

export function pad(value: number, width: number): string {
  const digits = `${value}`;
  return digits.length < width ? digits.padStart(width, '0') : digits;
}

export function inLocalDigits(ascii: string, { digits }: Pick<Context, 'digits'>): string {
  if (!digits) return ascii;
  let text = '';
  for (const digit of ascii) text += digits[Number(digit)];
  return text;
}

export function numberFormat({ unit, width, isCut }: NumberField, context: Context): FieldFormat {
  const measure = context.measures[unit] as Measure;
  const { minusSign = '-' } = context.settings;
  return (moment) => {
    const value = measure(moment, context);
    const text = inLocalDigits(pad(Math.abs(isCut ? value % 100 : value), width), context);
    return value < 0 ? minusSign + text : text;
  };
}

function nameFormat({ unit, names }: NameField, context: Context): FieldFormat {
  const measure = context.measures[unit] as Measure;
  const first = firstValueOf(unit);
  return (moment) => names[measure(moment, context) - first] as string;
}

export function contextOf(settings: DateSettings, timeZone: string | undefined, features: readonly Feature[]): Context {
  const plain: Context = {
    settings,
    digits: settings.digits ? Array.from(settings.digits) : undefined,
    zone: timeZoneOf(timeZone),
    calendar: GREGORIAN,
    measures: COMMON_MEASURES,
    formats: { number: numberFormat, name: nameFormat },
  };
  return features.reduce((context, feature) => feature(context), plain);
}

export const fieldFormat = (field: Field, context: Context): FieldFormat =>
  (context.formats[field.type] as (field: Field, context: Context) => FieldFormat)(field, context);

/** The whole milliseconds since 1970 of a `Date`, also of another realm, or of a number. */
export function timeOf(date: Date | number): number {
  let time = date as number;
  if (typeof date !== 'number') {
    try {
      time = Date.prototype.getTime.call(date);
    } catch {
      throw wrongType('The date', 'a Date or a number', date);
    }
  }
  if (!(Math.abs(time) <= MAX_TIME)) throw rangeError(`The date must be within ±8.64e15 ms of 1970, not ${time}`);
  return Math.floor(time);
}

/** Formats a `Date`, or the milliseconds since 1970. */
export type FormatDate = (date: Date | number) => string;

/** A field and the literal text after it. */
interface Step {
  readonly format: FieldFormat;
  suffix: string;
  /** Present where the text depends on nothing but one unit's value. */
  readonly measure: Measure | undefined;
  /** The text and the suffix for `TABLE_SIZE` values from `tableStart` on, each once it has been spelled. */
  readonly table: string[];
  readonly tableStart: number;
}

/** Joining strings is most of the work, so a day, a part of the clock or a year from 1970 on comes whole from a table. */
const TABLE_SIZE = 128;
/** So that a pattern of absurd length costs little memory. */
const MAX_TABLES = 32;

function stepOf(field: Field, format: FieldFormat, hasTable: boolean, context: Context): Step {
  const isPlain = field.type === 'number' || field.type === 'name';
  const measure = hasTable && isPlain ? context.measures[(field as NumberField).unit] : undefined;
  const valueIn1970 = measure ? measure(momentAt(0, 0, context.calendar), context) : 0;
  return { format, suffix: '', measure, table: [], tableStart: valueIn1970 < TABLE_SIZE ? 0 : valueIn1970 };
}

export function formatIn(context: Context): FormatDate {
  const { settings, zone, calendar } = context;
  const formats = new Map<Field, FieldFormat>();
  const steps: Step[] = [];
  let prefix = '';
  for (const field of settings.fields) {
    const last = steps[steps.length - 1];
    if (typeof field !== 'string') {
      const format = formats.get(field) ?? fieldFormat(field, context);
      formats.set(field, format);
      steps.push(stepOf(field, format, steps.length < MAX_TABLES, context));
    } else if (last) {
      last.suffix += field;
    } else {
      prefix += field;
    }
  }

  return (date) => {
    const time = timeOf(date);
    const moment = momentAt(time, zone.offsetAt(time), calendar);
    let text = prefix;
    for (const { format, suffix, measure, table, tableStart } of steps) {
      const slot = measure ? measure(moment, context) - tableStart : -1;
      if (slot >= 0 && slot < TABLE_SIZE) {
        table[slot] ??= format(moment) + suffix;
        text += table[slot];
      } else {
        text += format(moment) + suffix;
      }
    }
    return text;
  };
}

/** The format that compiled settings describe, in a time zone. `features` are those that the compiler named. */
export function createDateFormat(settings: DateSettings, timeZone?: string, ...features: Feature[]): FormatDate {
  return formatIn(contextOf(settings, timeZone, features));
}
