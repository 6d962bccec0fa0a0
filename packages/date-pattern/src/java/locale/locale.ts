// A locale as a JDK has it: CLDR's data with JDK 25's changes, or the whole data of one JDK.
import { localePart, oneOf, rangeError } from '@isoform/support/internal';
import type { Week } from '../../calendar/weeks.ts';
import { fillIn, localeOf, STYLES, type Styles, weekOf } from '../../locale/locale.ts';
import type { DateLocale, DateStyle } from '../../locale/types.ts';
import type { JdkZones } from '../zones/jdk-names.ts';
import { cldrTimeTexts, type Texts, textsFromTime } from './cldr-texts.ts';

interface JdkDates {
  readonly calendar?: string;
  readonly firstYear?: string;
  readonly time?: Texts;
  readonly text?: Texts;
}

/** What this package reads of a locale's `jdk`. Whatever is absent is CLDR's. */
interface Jdk {
  readonly format?: number;
  readonly symbols?: { readonly digits?: string; readonly minusSign?: string };
  readonly week?: Week;
  readonly dates?: JdkDates;
}

/** Gives the names that a run of letters prints, or the patterns of the styles. */
export type TextsOf = (key: string) => readonly string[];

export interface JavaLocale {
  readonly cldr: DateLocale;
  /** Absent for ASCII digits. */
  readonly digits: string | undefined;
  readonly minusSign: string;
  readonly week: Week;
  /** That of `SimpleDateFormat`. */
  readonly calendar: string;
  /** The word for year 1 of a Japanese era, or empty. */
  readonly firstYear: string;
  /** For `SimpleDateFormat`. */
  readonly texts: TextsOf;
  /** For `DateTimeFormatter`. */
  readonly timeTexts: TextsOf;
  readonly zones: JdkZones | undefined;
}

/** Java does not look for the likely region of a language, as ICU does. */
const WEEK_WITHOUT_REGION: Week = { firstDay: 7, minimalDays: 1 };

const hasRegion = ({ currency, tag }: DateLocale): boolean => currency !== 'XXX' || /-([A-Z]{2}|\d{3})\b/.test(tag);

export function javaLocaleOf(option: DateLocale | undefined): JavaLocale {
  const cldr = localeOf(option);
  const jdk: Jdk = cldr.jdk ?? {};
  if ((jdk.format ?? 1) !== 1) {
    throw rangeError("A later release of Isoform wrote the locale's JDK data; upgrade this one", 'unsupported');
  }
  const dates: JdkDates = jdk.dates ?? localePart(cldr, 'dates').jdk ?? {};
  const timeTexts: TextsOf = (key) => dates.time?.[key] ?? cldrTimeTexts(localePart(cldr, 'dates'), key);
  const { digits, minusSign } = { ...cldr.numbers, ...jdk.symbols };
  return {
    cldr,
    // Java's zero digit is a char, so it falls back to ASCII for digits beyond the BMP.
    digits: digits?.length === 10 ? digits : undefined,
    minusSign,
    week: jdk.week ?? (hasRegion(cldr) ? weekOf(cldr) : WEEK_WITHOUT_REGION),
    calendar: dates.calendar ?? 'gregory',
    firstYear: dates.firstYear ?? '',
    texts: (key) => dates.text?.[key] ?? textsFromTime(timeTexts, key),
    timeTexts,
    zones: cldr.jdkZones as JdkZones | undefined,
  };
}

/** The pattern for a date style, a time style, or both. */
export function javaStylePattern({ dateStyle, timeStyle }: Styles, textsOf: TextsOf): string {
  const indexOf = (name: string, style: DateStyle | undefined): number =>
    STYLES.indexOf(oneOf(name, style as DateStyle, STYLES));
  const patternAt = (key: string, index: number): string => textsOf(key)[index] as string;
  if (timeStyle === undefined) return patternAt('dateFormats', indexOf('dateStyle', dateStyle));
  const time = indexOf('timeStyle', timeStyle);
  if (dateStyle === undefined) return patternAt('timeFormats', time);
  const date = indexOf('dateStyle', dateStyle);
  if (textsOf('dateTimeFormats').length > STYLES.length)
    return patternAt('dateTimeFormats', date * STYLES.length + time);
  // The shorter of the two styles picks the pattern that joins them.
  const joiner = patternAt('dateTimeFormats', Math.max(date, time));
  return fillIn(joiner, patternAt('timeFormats', time), patternAt('dateFormats', date));
}
