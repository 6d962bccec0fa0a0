import { checkLocale, localePart, oneOf } from '@isoform/support/internal';
import { dates, week } from './en-us.generated.ts';
import { type TimeZone, timeZoneOf } from './time-zone.ts';
import type { DateFormatOptions, DateLocale, DateStyle, DateStyleOptions, DatesData, Week } from './types.ts';

/** The options of a formatter, resolved. */
export interface Context {
  readonly locale: DateLocale;
  readonly dates: DatesData;
  readonly week: Week;
  /** Absent for ASCII digits. */
  readonly digits?: readonly string[];
  readonly zone: TimeZone;
}

const EN_US: DateLocale = { tag: 'en-US', numbers: { minusSign: '-' }, week, dates };
export const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

export function contextOf(options: DateFormatOptions | undefined): Context {
  const locale = checkLocale(options?.locale ?? EN_US);
  const dates = localePart(locale, 'dates');
  const { digits } = locale.numbers;
  return {
    locale,
    dates,
    week: locale.week ?? week,
    digits: digits ? [...digits] : undefined,
    zone: timeZoneOf(options?.timeZone),
  };
}

/** The locale's pattern for a date style, a time style, or both. `joinerOf` gives the pattern that joins two. */
export function stylePattern(
  options: DateStyleOptions,
  joinerOf: (dates: DatesData, dateStyle: DateStyle, timeStyle: DateStyle) => string,
): string {
  const { dates } = contextOf(options);
  const { dateStyle, timeStyle } = options ?? {};
  const time = timeStyle === undefined ? '' : dates.timeFormats[oneOf('timeStyle', timeStyle, STYLES)];
  if (time && dateStyle === undefined) return time;
  const date = dates.dateFormats[oneOf('dateStyle', dateStyle as DateStyle, STYLES)];
  return dateStyle && timeStyle
    ? joinerOf(dates, dateStyle, timeStyle).replace('{1}', date).replace('{0}', time)
    : date;
}
