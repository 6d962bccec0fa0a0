// What ICU reads for each letter of a pattern. It accepts more than it prints: other widths, and numbers for names.
import { modulo, momentAt } from '../../calendar/calendar.ts';
import { GREGORIAN } from '../../calendar/gregorian.ts';
import type { Context } from '../../engine/context.ts';
import { fieldFormat, firstValueOf } from '../../engine/format.ts';
import type { Field, NameField, Unit } from '../../engine/settings.ts';
import type { DateNames } from '../../locale/types.ts';
import { type Scanner, scanName, store } from '../../parse/scanner.ts';
import { offsetParser, zoneNameParser } from '../../parse/zones.ts';
import type { Run } from '../../syntax/pattern.ts';
import { FIRST_YEAR } from '../calendar.ts';
import { NOON } from '../fields.ts';
import type { IcuLocale } from '../locale.ts';
import { namesAt, UNIT_BY_LETTER } from '../resolve.ts';
import { scanInteger } from './text.ts';

/** `width` is given where numbers touch, as in `HHmm`, so that only their widths tell them apart. */
export type RunParser = (scanner: Scanner, width?: number) => boolean;

export interface ParseSettings {
  readonly context: Context;
  readonly locale: IcuLocale;
  readonly isStrict: boolean;
}

type Range = readonly [least: number, most: number];

const HOURS: Range = [0, 24];
/** The values outside which a field does not match, however lenient the parse. */
const RANGES: Partial<Record<Unit, Range>> = { h11: HOURS, h12: HOURS, h23: HOURS, h24: HOURS };
const STRICT_RANGES: Partial<Record<Unit, Range>> = {
  ...RANGES,
  month: [1, 12],
  day: [1, 31],
  minute: [0, 59],
  second: [0, 59],
};

/** Like the hours, these can be shorter than their width among touching numbers, even in a strict parse. */
const TAKE_FEWER_DIGITS: readonly Unit[] = ['month', 'quarter', 'localWeekday'];

const ANY_OFFSET = /^(?:GMT|UTC?)?([+-])([01]\d|2[0-3]|\d)(?::?([0-5]\d))?(?::?([0-5]\d))?|^(?:Z|GMT|UTC?)/i;

const either =
  (...parsers: RunParser[]): RunParser =>
  (scanner, width) =>
    parsers.some((parser) => parser(scanner, width));

function numberParser(unit: Unit, { context, isStrict }: ParseSettings): RunParser {
  const [least, most] = (isStrict ? STRICT_RANGES : RANGES)[unit] ?? [-Infinity, Infinity];
  const needsWholeWidth = isStrict && !(unit in RANGES) && !TAKE_FEWER_DIGITS.includes(unit);
  return (scanner, width) => {
    const integer = scanInteger(scanner, context, width);
    if (!integer || (needsWholeWidth && integer.length < (width ?? 0))) return false;
    return integer.value >= least && integer.value <= most && store(scanner, unit, integer.value);
  };
}

/** Two digits need a century, but for a field that asks for more, and in eras as short as Japan's. */
function yearParser(unit: Unit, { letter, count }: Run, { context, locale }: ParseSettings): RunParser {
  const hasCenturies = letter !== 'U' && locale.calendar?.name !== 'japanese';
  return (scanner, width) => {
    const integer = scanInteger(scanner, context, width);
    if (!integer) return false;
    const canBeShort = hasCenturies && (letter === 'Y' || (width ?? count) < 3);
    const hasSign = integer.value < 0 || Object.is(integer.value, -0);
    scanner.isShortYear = canBeShort && integer.length === 2 && !hasSign;
    return store(scanner, unit, integer.value);
  };
}

const firstYearParser: RunParser = (scanner) => scanName(scanner, [FIRST_YEAR]) === 0 && store(scanner, 'year', 1);

function fractionParser({ context }: ParseSettings): RunParser {
  return (scanner, width) => {
    const integer = scanInteger(scanner, context, width);
    if (!integer) return false;
    return store(scanner, 'millisecond', Math.trunc(Number(`${integer.value}e${3 - integer.length}`)));
  };
}

/** Reads the longest name of all `lists`. */
function nameParser(unit: Unit, ...lists: (readonly string[])[]): RunParser {
  return (scanner) => {
    const index = scanName(scanner, ...lists);
    return index >= 0 && store(scanner, unit, index + firstValueOf(unit));
  };
}

/** Tries one width after the other, from the widest. */
function anyWidth(
  { wide, abbreviated, short = [], narrow }: DateNames,
  parserOf: (names: readonly string[]) => RunParser,
): RunParser {
  return either(...[wide, abbreviated, short, narrow].map(parserOf));
}

/** Of two weekdays with one name, ICU takes the first from Sunday on. */
function weekdayParser(names: readonly string[]): RunParser {
  const fromSunday = [...names.slice(6), ...names.slice(0, 6)];
  return (scanner) => {
    const index = scanName(scanner, fromSunday);
    return index >= 0 && store(scanner, 'weekday', index || 7);
  };
}

/** A field that shows a number up to two letters, and a name from three. */
function numberOrName(unit: Unit, { count }: Run, byName: RunParser, settings: ParseSettings): RunParser {
  const byNumber = numberParser(unit, settings);
  if (count < 3)
    return (scanner, width) => {
      const { index } = scanner;
      return byNumber(scanner, width) || (scanner.index === index && byName(scanner));
    };
  return settings.isStrict ? byName : either(byName, byNumber);
}

function periodParser({ count }: Run, { locale }: ParseSettings): RunParser {
  const { dayPeriods, periodOfHour } = locale.dates;
  function middleOf(period: number): number {
    if (period === NOON) return 12;
    const start = periodOfHour.findIndex(
      (each, hour) => each === period && periodOfHour[modulo(hour - 1, 24)] !== period,
    );
    return modulo(start + periodOfHour.filter((each) => each === period).length / 2, 24);
  }
  return (scanner) => {
    const period = scanName(
      scanner,
      namesAt(dayPeriods, count),
      dayPeriods.abbreviated,
      dayPeriods.wide,
      dayPeriods.narrow,
    );
    if (period < 0) return false;
    return period < NOON ? store(scanner, 'halfDay', period) : store(scanner, 'periodMiddle', middleOf(period));
  };
}

/** Any zone letter reads an offset, and one that prints a name reads that of the format's own zone too. */
function zoneParser(field: Field | string, { context, locale }: ParseSettings): RunParser {
  const parseOffset = offsetParser(context, ANY_OFFSET, locale.dates);
  if (typeof field === 'string' || field.type.endsWith('Offset')) return parseOffset;
  const format = fieldFormat(field, context);
  const nameAt = (time: number): string => format(momentAt(time, context.zone.offsetAt(time), GREGORIAN));
  return zoneNameParser(context, nameAt, parseOffset);
}

/** `field` is what the run was resolved into for formatting. */
export function runParser(run: Run, field: Field | string, settings: ParseSettings): RunParser {
  const { letter, count } = run;
  const { eras, quarters, months, weekdays, ...dates } = settings.locale.dates;
  const unit = UNIT_BY_LETTER[letter];
  if (typeof field === 'object' && field.type === 'japaneseYear') {
    return either(firstYearParser, yearParser('year', run, settings));
  }
  if (unit === 'year' || unit === 'weekYear') return yearParser(unit, run, settings);
  if (unit) return numberParser(unit, settings);
  switch (letter) {
    case 'G':
      return nameParser('era', namesAt(eras, count));
    case 'Q':
    case 'q': {
      const names = (letter === 'q' && dates.standaloneQuarters) || quarters;
      return numberOrName(
        'quarter',
        run,
        anyWidth(names, (list) => nameParser('quarter', list)),
        settings,
      );
    }
    case 'M':
    case 'L': {
      const { wide, abbreviated } = (letter === 'L' && dates.standaloneMonths) || months;
      // A style's own numerals, as Hawaiian's `vii`, are among the names that the field prints.
      const numerals = count < 3 ? ((field as Partial<NameField>).names ?? []) : [];
      return numberOrName('month', run, nameParser('month', wide, abbreviated, numerals), settings);
    }
    case 'E':
      return anyWidth(weekdays, weekdayParser);
    case 'e':
    case 'c': {
      const names = (letter === 'c' && dates.standaloneWeekdays) || weekdays;
      return numberOrName('localWeekday', run, anyWidth(names, weekdayParser), settings);
    }
    case 'a':
      return anyWidth(dates.dayPeriods, (names) => nameParser('halfDay', names.slice(0, NOON)));
    case 'b':
    case 'B':
      return periodParser(run, settings);
    case 'S':
      return fractionParser(settings);
    default:
      return zoneParser(field, settings);
  }
}
