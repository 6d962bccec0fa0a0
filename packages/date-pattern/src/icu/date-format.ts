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
import { FEATURES, icuFeatureNames } from './features.ts';
import { icuLocale } from './locale.ts';
import { icuParser } from './parse/parser.ts';
import { resolveIcu } from './resolve.ts';
import { skeletonPattern } from './skeleton/resolve.ts';
import { icuStylePattern, monthNumeralsOf } from './styles.ts';

/**
 * Formats and parses dates as ICU's `SimpleDateFormat` does, in the locale's calendar.
 *
 * @example
 * ```ts
 * new DateFormat("QQQ y, EEEE 'at' h B").format(Date.UTC(2025, 6, 4, 19)); // => 'Q3 2025, Friday at 7 in the evening'
 * ```
 */
export class DateFormat extends DateFormatter {
  constructor(pattern: string, options?: DateFormatOptions);
  /** @internal */
  constructor(pattern: string, options: DateFormatOptions, monthNumerals: readonly string[] | undefined);
  constructor(pattern: string, options?: DateFormatOptions, monthNumerals?: readonly string[]) {
    const read = readOptions(options, FORMAT_OPTIONS);
    const locale = icuLocale(read.locale);
    const settings = resolveIcu(pattern, locale, monthNumerals);
    const features = icuFeatureNames(settings).map((name) => FEATURES[name]);
    const context = contextOf(settings, read.timeZone, features);
    const isStrict = strictOption(read.strict);
    super(pattern, context, () => icuParser(pattern, { context, locale, isStrict }));
  }

  /**
   * The locale's own format for a date, a time or both.
   *
   * @example
   * ```ts
   * DateFormat.styled({ dateStyle: 'long', timeStyle: 'short' }).format(0); // => 'January 1, 1970 at 12:00\u202fAM'
   * ```
   */
  static styled(options: DateStyleOptions): DateFormat {
    const read = readOptions(options, STYLE_OPTIONS);
    const locale = icuLocale(read.locale);
    return new DateFormat(icuStylePattern(read, locale), read, monthNumeralsOf(read, locale));
  }

  /**
   * The locale's format for a set of fields, whatever their order.
   *
   * @example
   * ```ts
   * DateFormat.skeleton('yMMMd').toPattern(); // => 'MMM d, y'
   * DateFormat.skeleton('yQQQ').format(Date.UTC(2025, 6, 4)); // => 'Q3 2025'
   * ```
   */
  static skeleton(skeleton: string, options?: DateFormatOptions): DateFormat {
    const read = readOptions(options, FORMAT_OPTIONS);
    return new DateFormat(skeletonPattern(skeleton, icuLocale(read.locale)), read);
  }
}
