// The patterns of the date and time styles.
import { oneOf } from '@isoform/support/internal';
import { STYLES, type Styles, stylePattern } from '../locale/locale.ts';
import type { DateStyles } from '../locale/types.ts';
import { type IcuLocale, languageOf } from './locale.ts';
import { skeletonPattern } from './skeleton/resolve.ts';

const TIME_SKELETONS: DateStyles = { full: 'jmmsszzzz', long: 'jmmssz', medium: 'jmmss', short: 'jmm' };

const regionOf = (tag: string): string | undefined => /-([A-Z]{2}|\d{3})(-|$)/.exec(tag)?.[1];

/** Whether the time styles of the locale's data may have another clock than was asked for, as those of `de` for `de-US`. */
function needsOtherClock({ tag, requestedTag = tag, keywords }: IcuLocale): boolean {
  const region = regionOf(requestedTag);
  const isOtherLocale =
    languageOf(requestedTag) !== languageOf(tag) || (region !== undefined && region !== regionOf(tag));
  return isOtherLocale || keywords?.hc !== undefined || keywords?.rg !== undefined;
}

export function icuStylePattern(styles: Styles, locale: IcuLocale): string {
  const { dateFormats, atTimeFormats } = locale.dates;
  let { timeFormats } = locale.dates;
  if (styles.timeStyle !== undefined && needsOtherClock(locale)) {
    const style = oneOf('timeStyle', styles.timeStyle, STYLES);
    timeFormats = { ...timeFormats, [style]: skeletonPattern(TIME_SKELETONS[style], locale, false) };
  }
  return stylePattern(styles, { dateFormats, timeFormats }, (dateStyle) => atTimeFormats[dateStyle]);
}

/** The numerals of the month, where the style has its own, as Hawaiian has in `4/vii/24`. */
export const monthNumeralsOf = ({ dateStyle }: Styles, { dates }: IcuLocale): readonly string[] | undefined =>
  dateStyle === 'short' ? dates.shortMonthNumerals : undefined;
