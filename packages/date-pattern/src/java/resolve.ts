// The meaning of the pattern letters of java.text.SimpleDateFormat.
import { localePart, syntaxError } from '@isoform/support/internal';
import { type Week, weekNumber } from '../calendar/weeks.ts';
import type { Feature, Measure } from '../engine/context.ts';
import type { IsoOffsetField } from '../engine/offsets.ts';
import { weekIn } from '../engine/rare-units.ts';
import type { DateSettings, NameField, NumberField, Unit } from '../engine/settings.ts';
import { STYLES, type Styles, stylePattern, weekOf } from '../locale/locale.ts';
import type { DateLocale, DatesData } from '../locale/types.ts';
import { type Pattern, patternSyntax, type Run, resolveRuns } from '../syntax/pattern.ts';
import { type JavaZoneNameField, zoneNameField } from './zones.ts';

type JavaField = NumberField | NameField | IsoOffsetField | JavaZoneNameField;

/** Java does not look for the likely region of a language, as ICU does. */
const WEEK_WITHOUT_REGION: Week = { firstDay: 7, minimalDays: 1 };

const UNIT_BY_LETTER: Readonly<Record<string, Unit>> = {
  y: 'year',
  Y: 'weekYear',
  M: 'month',
  L: 'month',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  d: 'day',
  D: 'dayOfYear',
  F: 'weekdayInMonth',
  u: 'weekday',
  K: 'h11',
  h: 'h12',
  H: 'h23',
  k: 'h24',
  m: 'minute',
  s: 'second',
  S: 'millisecond',
};

function monthField({ letter, count }: Run, dates: DatesData, { runs }: Pattern): NameField {
  const { months, standaloneMonths = months } = dates;
  const names = letter === 'L' || runs.length === 1 ? standaloneMonths : months;
  const alsoRead = [names.wide, names.abbreviated, ...(letter === 'L' ? [months.wide, months.abbreviated] : [])];
  return { type: 'name', unit: 'month', names: count > 3 ? names.wide : names.abbreviated, alsoRead };
}

function isoOffsetField({ count, offset }: Run, { source }: Pattern): IsoOffsetField {
  if (count > 3) throw syntaxError('An ISO 8601 offset is X, XX or XXX', source, offset);
  const numbers = Math.min(count, 2);
  return { type: 'isoOffset', least: numbers, most: numbers, separator: count === 3 ? ':' : '', zero: 'Z' };
}

function fieldOf(run: Run, locale: DateLocale, dates: DatesData, pattern: Pattern): JavaField | undefined {
  const { letter, count } = run;
  const { eras, weekdays, dayPeriods } = dates;
  const width = count > 3 ? 'wide' : 'abbreviated';
  const unit = UNIT_BY_LETTER[letter];
  if (unit === 'month' && count > 2) return monthField(run, dates, pattern);
  if (unit) {
    const isCut = count === 2 && (unit === 'year' || unit === 'weekYear');
    return { type: 'number', unit, width: count, ...(isCut && { isCut }) };
  }
  switch (letter) {
    case 'G':
      return { type: 'name', unit: 'era', names: eras.abbreviated };
    case 'E':
      return { type: 'name', unit: 'weekday', names: weekdays[width], alsoRead: [weekdays.wide, weekdays.abbreviated] };
    case 'a':
      return { type: 'name', unit: 'halfDay', names: dayPeriods.wide.slice(0, 2) };
    case 'z':
      return zoneNameField(locale, count > 3 ? 'long' : 'short');
    case 'Z':
      return { type: 'isoOffset', least: 2, most: 2 };
    case 'X':
      return isoOffsetField(run, pattern);
    default:
      return undefined;
  }
}

export function resolveJava(source: string, locale: DateLocale): DateSettings {
  const dates = localePart(locale, 'dates');
  const pattern = patternSyntax(source);
  if (pattern.openQuote >= 0) {
    throw syntaxError("Close this quote, or write '' for an apostrophe", source, pattern.openQuote);
  }
  const { digits, minusSign } = locale.numbers;
  const hasRegion = locale.currency !== 'XXX' || /-([A-Z]{2}|\d{3})\b/.test(locale.tag);
  return {
    fields: resolveRuns(pattern, (run) => fieldOf(run, locale, dates, pattern)),
    // Java's zero digit is a char, so it falls back to ASCII for digits beyond the BMP.
    digits: digits?.length === 10 ? digits : undefined,
    minusSign,
    week: hasRegion ? weekOf(locale) : WEEK_WITHOUT_REGION,
  };
}

export function javaStylePattern(styles: Styles, locale: DateLocale): string {
  const dates = localePart(locale, 'dates');
  // The shorter of the two styles picks the pattern that joins them.
  const pattern = stylePattern(
    styles,
    dates,
    (dateStyle, timeStyle) =>
      dates.dateTimeFormats[STYLES.indexOf(dateStyle) > STYLES.indexOf(timeStyle) ? dateStyle : timeStyle],
  );
  // CLDR's styles have two letters that Java lacks: flexible day periods and stand-alone weekdays.
  return pattern.replace(/'[^']*'|[Bc]/g, (text) => ({ B: 'a', c: 'E' })[text] ?? text);
}

const weekOfMonth: Measure = ({ dayNumber, date }, context) =>
  weekNumber(dayNumber, context.calendar.dayNumberOf(date.year, date.month, 1), weekIn(context));
const weekdayInMonth: Measure = ({ dayNumber, date }, { calendar }) =>
  Math.floor((dayNumber - calendar.dayNumberOf(date.year, date.month, 1)) / 7) + 1;

/** In October 1582 Java counts the days that there were, and ICU goes by the day's number. */
export const withJavaWeeks: Feature = (context) => ({
  ...context,
  measures: { ...context.measures, weekOfMonth, weekdayInMonth },
});
