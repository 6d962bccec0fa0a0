import { readOptions } from '@isoform/support/internal';
import type { DateLocale, DateStyle } from '../../locale/types.ts';
import { type TimeZone, timeZoneOf } from '../../zone/time-zone.ts';
import type { Texts } from '../locale/cldr-texts.ts';
import { type JavaLocale, javaLocaleOf, javaStylePattern } from '../locale/locale.ts';
import { timeTexts } from './en-us.generated.ts';
import type { Print } from './fields.ts';
import { resolveTimePattern } from './resolve.ts';
import { type DateTimeValue, temporalOf } from './value.ts';

export interface DateTimeFormatterOptions {
  /** A locale with its `dates` part, and with `jdkZones` for the JDK's names of zones. By default, a built-in `en-US`. */
  readonly locale?: DateLocale;
  /** The zone in which a `Date` is shown, by default `UTC`. A string keeps its own. */
  readonly timeZone?: string;
}

/** At least one of the two styles is needed. */
export interface DateTimeStyleOptions extends DateTimeFormatterOptions {
  readonly dateStyle?: DateStyle;
  readonly timeStyle?: DateStyle;
}

/** The built-in locale has CLDR's data alone, which is all that `DateFormat` needs of the JDK's. */
function localeFrom(option: DateLocale | undefined): JavaLocale {
  const locale = javaLocaleOf(option);
  return option ? locale : { ...locale, timeTexts: (key) => (timeTexts as Texts)[key] ?? locale.timeTexts(key) };
}

/**
 * Formats dates and times as `java.time.format.DateTimeFormatter` does.
 *
 * @example
 * ```ts
 * const formatter = DateTimeFormatter.ofPattern('EEE, d MMM uuuu[ HH:mm[ XXX]]');
 * formatter.format('2024-03-09'); // => 'Sat, 9 Mar 2024'
 * formatter.format('2024-03-09T15:04:05+01:00'); // => 'Sat, 9 Mar 2024 15:04 +01:00'
 * formatter.format(new Date(0)); // => 'Thu, 1 Jan 1970 00:00 Z'
 * ```
 */
export class DateTimeFormatter {
  readonly #print: Print;
  readonly #zone: TimeZone;

  private constructor(pattern: string, locale: JavaLocale, timeZone: string | undefined) {
    this.#print = resolveTimePattern(pattern, locale);
    this.#zone = timeZoneOf(timeZone);
  }

  /** @throws SyntaxError `invalid-pattern`, with the `offset` of the fault. */
  static ofPattern(pattern: string, options?: DateTimeFormatterOptions): DateTimeFormatter {
    const { locale, timeZone } = readOptions(options, ['locale', 'timeZone']);
    return new DateTimeFormatter(pattern, localeFrom(locale), timeZone);
  }

  /**
   * The locale's own format for a date, a time or both, as from `ofLocalizedDate`, `ofLocalizedTime` and
   * `ofLocalizedDateTime`.
   *
   * @example
   * ```ts
   * DateTimeFormatter.ofLocalized({ dateStyle: 'long' }).format('2024-03-09'); // => 'March 9, 2024'
   * ```
   */
  static ofLocalized(options: DateTimeStyleOptions): DateTimeFormatter {
    const read = readOptions(options, ['locale', 'timeZone', 'dateStyle', 'timeStyle']);
    const locale = localeFrom(read.locale);
    return new DateTimeFormatter(javaStylePattern(read, locale.timeTexts), locale, read.timeZone);
  }

  /** @throws RangeError `invalid-value`, for a string that is no value, or one that lacks a field of the pattern. */
  format(value: DateTimeValue): string {
    return this.#print(temporalOf(value, this.#zone));
  }
}
