import { readOptions } from '@isoform/support/internal';
import { contextOf } from '../engine/format.ts';
import {
  type DateFormatOptions,
  DateFormatter,
  type DateStyleOptions,
  FORMAT_OPTIONS,
  STYLE_OPTIONS,
  strictOption,
} from '../engine/formatter.ts';
import { withOffsets } from '../engine/offsets.ts';
import { withRareUnits } from '../engine/rare-units.ts';
import { localeOf } from '../locale/locale.ts';
import { javaParser } from './parse.ts';
import { javaStylePattern, resolveJava, withJavaWeeks } from './resolve.ts';
import { withJavaZone, withJavaZoneNames } from './zones.ts';

const FEATURES = [withRareUnits, withJavaWeeks, withOffsets, withJavaZone, withJavaZoneNames];

/**
 * Formats and parses Gregorian dates as `java.text.SimpleDateFormat` does.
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
    const locale = localeOf(read.locale);
    const isStrict = strictOption(read.strict);
    const context = contextOf(resolveJava(pattern, locale), read.timeZone, FEATURES);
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
    return new DateFormat(javaStylePattern(read, localeOf(read.locale)), read);
  }
}
