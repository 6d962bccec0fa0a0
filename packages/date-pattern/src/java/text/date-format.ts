import { readOptions } from '@isoform/support/internal';
import type { Feature } from '../../engine/context.ts';
import { contextOf } from '../../engine/format.ts';
import {
  type DateFormatOptions,
  DateFormatter,
  type DateStyleOptions,
  FORMAT_OPTIONS,
  STYLE_OPTIONS,
  strictOption,
} from '../../engine/formatter.ts';
import { withOffsets } from '../../engine/offsets.ts';
import { withRareUnits } from '../../engine/rare-units.ts';
import { javaLocaleOf, javaStylePattern } from '../locale/locale.ts';
import { withJavaZone } from '../zones/rules.ts';
import { withBuddhistYears, withImperialYears, withJavaWeeks } from './calendars.ts';
import { javaParser } from './parse.ts';
import { resolveJava } from './resolve.ts';
import { withJavaZoneNames } from './zone-field.ts';

const FEATURES = [withRareUnits, withJavaWeeks, withOffsets, withJavaZone, withJavaZoneNames];
const FEATURE_BY_CALENDAR: Readonly<Record<string, Feature>> = {
  buddhist: withBuddhistYears,
  japanese: withImperialYears,
};

/**
 * Formats and parses dates as `java.text.SimpleDateFormat` does, in the locale's calendar.
 *
 * @example
 * ```ts
 * const format = new DateFormat('EEE, d MMM yyyy HH:mm Z', { timeZone: 'GMT-07:00' });
 * format.format(Date.UTC(2001, 6, 4, 19, 8)); // => 'Wed, 4 Jul 2001 12:08 -0700'
 * ```
 */
export class DateFormat extends DateFormatter {
  constructor(pattern: string, options?: DateFormatOptions) {
    const read = readOptions(options, FORMAT_OPTIONS);
    const locale = javaLocaleOf(read.locale);
    const isStrict = strictOption(read.strict);
    const features = FEATURES.concat(FEATURE_BY_CALENDAR[locale.calendar] ?? []);
    const context = contextOf(resolveJava(pattern, locale), read.timeZone, features);
    super(pattern, context, () => javaParser(context, locale, isStrict));
  }

  /**
   * The locale's own format for a date, a time or both.
   *
   * @example
   * ```ts
   * DateFormat.styled({ dateStyle: 'long', timeStyle: 'short' }).format(0); // => 'January 1, 1970, 12:00\u202fAM'
   * ```
   */
  static styled(options: DateStyleOptions): DateFormat {
    const read = readOptions(options, STYLE_OPTIONS);
    return new DateFormat(javaStylePattern(read, javaLocaleOf(read.locale).texts), read);
  }
}
