import { contextOf, stylePattern } from '../context.ts';
import { DateFormatter } from '../formatter.ts';
import { compile, readPattern } from '../pattern.ts';
import type { DateFormatOptions, DateStyleOptions } from '../types.ts';
import { icuField } from './letters.ts';
import { skeletonPattern } from './skeleton.ts';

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
    const context = contextOf(options);
    super(pattern, context, compile(readPattern(pattern), context, icuField));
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
    return new DateFormat(
      stylePattern(options, (dates, dateStyle) => dates.atTimeFormats[dateStyle]),
      options,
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
    return new DateFormat(skeletonPattern(skeleton, contextOf(options)), options);
  }
}
