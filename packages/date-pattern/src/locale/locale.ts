import { checkLocale, oneOf } from '@isoform/support/internal';
import type { Week } from '../calendar/weeks.ts';
import { dates, week } from './en-us.generated.ts';
import type { DateLocale, DateStyle, DatesData } from './types.ts';

const EN_US: DateLocale = { tag: 'en-US', numbers: { minusSign: '-' }, week, dates };

/** From the longest to the shortest. */
export const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

/** The `locale` option, checked, or the built-in one. */
export const localeOf = (locale: DateLocale | undefined): DateLocale => checkLocale(locale ?? EN_US, 'numbers');

export const weekOf = (locale: DateLocale): Week => locale.week ?? week;

export interface Styles {
  readonly dateStyle?: DateStyle;
  readonly timeStyle?: DateStyle;
}

/** The pattern for a date style, a time style, or both. `joinerOf` gives the pattern that joins two. */
export function stylePattern(
  { dateStyle, timeStyle }: Styles,
  { dateFormats, timeFormats }: Pick<DatesData, 'dateFormats' | 'timeFormats'>,
  joinerOf: (dateStyle: DateStyle, timeStyle: DateStyle) => string,
): string {
  if (timeStyle === undefined) return dateFormats[oneOf('dateStyle', dateStyle as DateStyle, STYLES)];
  const time = timeFormats[oneOf('timeStyle', timeStyle, STYLES)];
  if (dateStyle === undefined) return time;
  const date = dateFormats[oneOf('dateStyle', dateStyle, STYLES)];
  return fillIn(joinerOf(dateStyle, timeStyle), time, date);
}

/** Replaces `{0}`, `{1}` and so on in one of CLDR's templates. */
export const fillIn = (template: string, ...texts: readonly string[]): string =>
  template.replace(/\{(\d)\}/g, (_, index: string) => texts[Number(index)] as string);
