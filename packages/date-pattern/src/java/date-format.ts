import { syntaxError } from '@isoform/support/internal';
import { type Context, contextOf, STYLES, stylePattern } from '../context.ts';
import { DateFormatter } from '../formatter.ts';
import { compile, readPattern } from '../pattern.ts';
import type { DateFormatOptions, DateStyle, DateStyleOptions, DatesData, Week } from '../types.ts';
import { javaField } from './letters.ts';
import { javaZone } from './zones.ts';

/** Java does not look for the likely region of a language, as ICU does. */
const WEEK_WITHOUT_REGION: Week = { firstDay: 7, minimalDays: 1 };

function javaContext(options: DateFormatOptions | undefined): Context {
  const context = contextOf(options);
  const { tag, currency } = context.locale;
  const hasRegion = currency !== 'XXX' || /-([A-Z]{2}|\d{3})\b/.test(tag);
  // Java's zero digit is a char, so it falls back to ASCII for digits beyond the BMP.
  const digits = context.digits?.[0]?.length === 1 ? context.digits : undefined;
  return { ...context, digits, week: hasRegion ? context.week : WEEK_WITHOUT_REGION, zone: javaZone(context.zone) };
}

/** The shorter of the two styles decides. */
function joinerOf({ dateTimeFormats }: DatesData, dateStyle: DateStyle, timeStyle: DateStyle): string {
  return dateTimeFormats[STYLES.indexOf(dateStyle) > STYLES.indexOf(timeStyle) ? dateStyle : timeStyle];
}

/** CLDR's styles have two letters that Java lacks: flexible day periods and stand-alone weekdays. */
function inJavaLetters(pattern: string): string {
  return pattern.replace(/'[^']*'|[Bc]/g, (text) => ({ B: 'a', c: 'E' })[text] ?? text);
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
    return new DateFormat(inJavaLetters(stylePattern(options, joinerOf)), options);
  }
}
