import { syntaxError } from '@isoform/support';
import { type Context, contextOf, stylePattern } from '../context.ts';
import { DateFormatter } from '../formatter.ts';
import { compile, readPattern } from '../pattern.ts';
import type { DateFormatOptions, DateStyleOptions, Week } from '../types.ts';
import { javaField } from './letters.ts';
import { javaZone } from './zones.ts';

/** Java does not look for the likely region of a language, as ICU does. */
const WEEK_WITHOUT_REGION: Week = { firstDay: 7, minimalDays: 1 };

function javaContext(options: DateFormatOptions | undefined): Context {
  const context = contextOf(options);
  const { tag, currency } = context.locale;
  const hasRegion = currency !== 'XXX' || /-([A-Z]{2}|\d{3})\b/.test(tag);
  return { ...context, week: hasRegion ? context.week : WEEK_WITHOUT_REGION, zone: javaZone(context.zone) };
}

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
    const context = javaContext(options);
    const read = readPattern(pattern);
    if (read.openQuote >= 0)
      throw syntaxError("Close this quote, or write '' for an apostrophe", pattern, read.openQuote);
    super(pattern, context, compile(read, context, javaField));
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
    // SimpleDateFormat has no flexible day periods, so the JDK's data has AM and PM in their place.
    const pattern = stylePattern(options, 'dateTimeFormats').replace(/'[^']*'|B/g, (text) =>
      text === 'B' ? 'a' : text,
    );
    return new DateFormat(
      pattern.replace(/'[^']*'|c+/g, (text) => (text[0] === 'c' ? 'E'.repeat(text.length) : text)),
      options,
    );
  }
}
