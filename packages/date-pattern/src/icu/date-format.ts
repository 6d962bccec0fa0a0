import { localePart, readOptions } from '@isoform/support/internal';
import { contextOf } from '../engine/format.ts';
import {
  type DateFormatOptions,
  DateFormatter,
  type DateStyleOptions,
  FORMAT_OPTIONS,
  STYLE_OPTIONS,
} from '../engine/formatter.ts';
import { withOffsets } from '../engine/offsets.ts';
import { withRareUnits } from '../engine/rare-units.ts';
import { localeOf, stylePattern } from '../locale/locale.ts';
import { withFractions, withPeriods } from './fields.ts';
import { icuParser } from './parse.ts';
import { resolveIcu } from './resolve.ts';
import { skeletonPattern } from './skeleton.ts';
import { withZoneNames } from './zone-names.ts';

const FEATURES = [withRareUnits, withOffsets, withFractions, withPeriods, withZoneNames];

/**
 * Formats and parses Gregorian dates as ICU's `SimpleDateFormat` does.
 *
 * @example
 * ```ts
 * new DateFormat("QQQ y, EEEE 'at' h B").format(Date.UTC(2025, 6, 4, 19)); // => 'Q3 2025, Friday at 7 in the evening'
 * ```
 */
export class DateFormat extends DateFormatter {
  constructor(pattern: string, options?: DateFormatOptions) {
    const read = readOptions(options, FORMAT_OPTIONS);
    const locale = localeOf(read.locale);
    const context = contextOf(resolveIcu(pattern, locale), read.timeZone, FEATURES);
    super(pattern, context, () => icuParser(context, localePart(locale, 'dates')));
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
    const dates = localePart(localeOf(read.locale), 'dates');
    return new DateFormat(
      stylePattern(read, dates, (dateStyle) => dates.atTimeFormats[dateStyle]),
      read,
    );
  }

  /**
   * The locale's format for a set of fields. The host's `Intl` chooses the pattern.
   *
   * @example
   * ```ts
   * DateFormat.skeleton('yMMMd').toPattern(); // => 'MMM d, y'
   * ```
   */
  static skeleton(skeleton: string, options?: DateFormatOptions): DateFormat {
    const read = readOptions(options, FORMAT_OPTIONS);
    return new DateFormat(skeletonPattern(skeleton, localeOf(read.locale)), read);
  }
}
