// Reads a date as java.text.SimpleDateFormat does: each field reads a value, and then the values are put together.
import { digitValue } from '@isoform/support/internal';
import { type Calendar, DAY, HOUR, momentAt } from '../../calendar/calendar.ts';
import { FIRST_GREGORIAN_DAY, julianDayNumberOf } from '../../calendar/gregorian.ts';
import type { Context, Measure } from '../../engine/context.ts';
import { firstValueOf } from '../../engine/format.ts';
import type { ParseDate } from '../../engine/formatter.ts';
import type { NameField, NumberField, Unit } from '../../engine/settings.ts';
import { countsInYear, instantFrom, latest, millisecondsFrom } from '../../parse/instant.ts';
import { isSpace, type Scanner, skipBlanks, store } from '../../parse/scanner.ts';
import type { JavaLocale } from '../locale/locale.ts';
import { BUDDHIST_LEAD, eraStart } from './calendars.ts';
import { isoOffsetParser, type JavaScanner, startsWithName, zoneParser } from './parse-zones.ts';
import type { JavaField } from './resolve.ts';

/** `start` is where the field starts, and the scanner is past the blanks there. A number ends at `end` at the latest. */
type FieldParser = (scanner: JavaScanner, start: number, end: number) => boolean;

const MAX_INT = 2 ** 31 - 1;
const LONG_BITS = 64;

/** The greatest value of each hour that counts from 1. */
const LAST_HOUR: Partial<Record<Unit, number>> = { h12: 12, h24: 24 };

/** The units that set the same field of a `Calendar`, so that the last read replaces the others. */
const RIVALS: readonly (readonly Unit[])[] = [
  ['year', 'weekYear'],
  ['h11', 'h12'],
  ['h23', 'h24'],
];

/** What a week year, its week and a weekday replace. */
const REPLACED_BY_WEEK_DATE: readonly Unit[] = ['era', 'month', 'day'];

/** Java keeps the low 32 bits of a long, and makes the nearest int of anything larger. */
function asInt(digits: string, isNegative: boolean): number {
  if (digits.length < 10) return isNegative ? 0 - Number(digits) : Number(digits);
  const significant = digits.replace(/^0+(?=.)/, '').slice(0, 20);
  const value = isNegative ? -BigInt(significant) : BigInt(significant);
  if (BigInt.asIntN(LONG_BITS, value) === value) return Number(BigInt.asIntN(32, value));
  return isNegative ? -MAX_INT - 1 : MAX_INT;
}

/** Reads an integer in the digits of any script. */
function scanInteger(scanner: Scanner, end: number, minusSign: string): number | undefined {
  const { text } = scanner;
  const isNegative = text.startsWith(minusSign, scanner.index);
  let digits = '';
  let index = scanner.index + (isNegative ? minusSign.length : 0);
  for (; index < end; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit < 0) break;
    digits += digit;
  }
  if (!digits) return undefined;
  scanner.index = index;
  return asInt(digits, isNegative);
}

function numberParser({ unit, width }: Omit<NumberField, 'type'>, locale: JavaLocale, isStrict: boolean): FieldParser {
  const hasCentury = (unit === 'year' || unit === 'weekYear') && locale.calendar !== 'japanese';
  const lastHour = isStrict ? LAST_HOUR[unit] : undefined;
  return (scanner, _, end) => {
    const first = scanner.index;
    const value = end > scanner.text.length ? undefined : scanInteger(scanner, end, locale.minusSign);
    if (value === undefined || (lastHour !== undefined && (value < 1 || value > lastHour))) return false;
    if (hasCentury) {
      scanner.isShortYear =
        width < 3 && scanner.index - first === 2 && !scanner.text.startsWith(locale.minusSign, first);
    }
    // Beyond 1 to 7, Java takes a weekday's number for one of `Calendar`'s, which count from Sunday.
    if (unit === 'weekday' && (value < 1 || value > 7) && !isStrict) return store(scanner, unit, value - 1);
    const isBuddhistWeekYear = unit === 'weekYear' && locale.calendar === 'buddhist';
    return store(scanner, unit, isBuddhistWeekYear ? value - BUDDHIST_LEAD : value);
  };
}

/** Reads the longest name of the first list that has one. Unlike a number, a name cannot come after blanks. */
function nameParser({ unit, names, alsoRead = [names] }: NameField): FieldParser {
  // Eras and stand-alone months are read from all their lists at once.
  const tiers = unit === 'era' || alsoRead.length > 2 ? [alsoRead] : alsoRead.map((list) => [list]);
  const candidates = tiers.flatMap((lists) =>
    lists
      .flatMap((list) => list.map((name, index) => ({ name, value: index + firstValueOf(unit) })))
      .sort((a, b) => b.name.length - a.name.length),
  );
  return (scanner, start) => {
    const found = candidates.find(({ name }) => startsWithName(scanner.text, start, name));
    if (!found) return false;
    scanner.index = start + found.name.length;
    return store(scanner, unit, found.value);
  };
}

function parserOf(field: JavaField, context: Context, locale: JavaLocale, isStrict: boolean): FieldParser {
  switch (field.type) {
    case 'number':
      return numberParser(field, locale, isStrict);
    case 'name':
      return nameParser(field);
    case 'imperialYear': {
      const asWord = nameParser({ type: 'name', unit: 'year', names: [field.firstYear] });
      const asNumber = numberParser(field, locale, isStrict);
      return (scanner, start, end) => asWord(scanner, start, end) || asNumber(scanner, start, end);
    }
    case 'isoOffset':
      // `Z` reads all that `z` does.
      return field.zero ? isoOffsetParser(field) : zoneParser(context, locale, 'short');
    case 'javaZoneName':
      return zoneParser(context, locale, field.width);
  }
}

/** When lenient, any space matches any other, since CLDR's times hold U+202F and people type U+0020. */
function scanLiteral(scanner: Scanner, literal: string, isStrict: boolean): boolean {
  for (let index = 0; index < literal.length; index++, scanner.index++) {
    const character = scanner.text[scanner.index];
    if (character !== literal[index] && (isStrict || !isSpace(character) || !isSpace(literal[index]))) return false;
  }
  return true;
}

/** A calendar that is not lenient demands that the instant gives back every value that was read. */
function givesBackValues(scanner: JavaScanner, time: number, context: Context): boolean {
  const { values, isShortYear, toInstant, offsetAt } = scanner;
  const offset = offsetAt ? offsetAt(time) : toInstant ? time - toInstant(time) : context.zone.offsetAt(time);
  if (toInstant && !offsetAt && (offset < -13 * HOUR || offset > 14 * HOUR)) return false;
  const moment = momentAt(time, offset, context.calendar);
  const isWeekDate = latest(values, ['year', 'weekYear']) === 'weekYear';
  return Array.from(values as Map<Unit, number>).every(([unit, value]) => {
    if (isWeekDate && REPLACED_BY_WEEK_DATE.includes(unit)) return true;
    if (RIVALS.some((units) => units.includes(unit) && latest(values, units) !== unit)) return true;
    const actual = (context.measures[unit] as Measure)(moment, context);
    return value === (isShortYear && (unit === 'year' || unit === 'weekYear') ? actual % 100 : actual);
  });
}

/** A Japanese era alone is its first year, whose days and weeks count from the era's start. */
function imperialInstant(scanner: Scanner, context: Context): number {
  const { values } = scanner;
  if (values.has('era') && !values.has('year')) store(scanner, 'year', 1);
  const start = values.get('year') === 1 && countsInYear(values) ? eraStart(values.get('era')) : undefined;
  const calendar = start === undefined ? context.calendar : { ...context.calendar, dayNumberOf: () => start };
  return instantFrom(scanner, { ...context, calendar });
}

/** Hours that carry over count when the calendar is chosen, and values that carry back before 1582's change are all Julian. */
function instantIn(scanner: Scanner, context: Context, { calendar }: JavaLocale): number {
  if (calendar === 'japanese') return imperialInstant(scanner, context);
  const carried = countsInYear(scanner.values) ? 0 : Math.floor(millisecondsFrom(scanner.values) / DAY);
  const countedBy = (dayNumberOf: Calendar['dayNumberOf']): number =>
    instantFrom(scanner, { ...context, calendar: { ...context.calendar, dayNumberOf } });
  const time = carried
    ? countedBy((year, month, day) => context.calendar.dayNumberOf(year, month, day + carried) - carried)
    : instantFrom(scanner, context);
  return time + context.zone.offsetAt(time || 0) < FIRST_GREGORIAN_DAY * DAY ? countedBy(julianDayNumberOf) : time;
}

export function javaParser(context: Context, locale: JavaLocale, isStrict: boolean): ParseDate {
  const fields = context.settings.fields as readonly (JavaField | string)[];
  const parsers = new Map<JavaField, FieldParser>();
  for (const field of fields) {
    if (typeof field !== 'string' && !parsers.has(field))
      parsers.set(field, parserOf(field, context, locale, isStrict));
  }

  function scan(scanner: JavaScanner, field: JavaField | string, next: JavaField | string | undefined): boolean {
    if (typeof field === 'string') return scanLiteral(scanner, field, isStrict);
    const { text, index: start } = scanner;
    skipBlanks(scanner);
    if (scanner.index >= text.length) {
      scanner.index = start;
      return false;
    }
    // Where a number follows at once, as in `HHmm`, only its width ends this one.
    const abuts =
      'width' in field && typeof next === 'object' && (next.type === 'number' || next.type === 'imperialYear');
    return (parsers.get(field) as FieldParser)(scanner, start, abuts ? start + Number(field.width) : text.length);
  }

  return (text, index) => {
    const scanner: JavaScanner = { text, index, values: new Map() };
    if (!fields.every((field, position) => scan(scanner, field, fields[position + 1]))) {
      return { errorIndex: scanner.index };
    }
    const value = new Date(instantIn(scanner, context, locale));
    const isDate = !Number.isNaN(value.getTime());
    if (isStrict && !(isDate && givesBackValues(scanner, value.getTime(), context)))
      return { errorIndex: scanner.index };
    return isDate && scanner.index > index ? { value, end: scanner.index } : { errorIndex: index };
  };
}
