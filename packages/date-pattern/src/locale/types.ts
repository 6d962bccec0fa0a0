// The slice of a locale that this package reads.
import type { Week } from '../calendar/weeks.ts';

/** The names of a field's values at each width. Only weekdays have `short` ones. */
export interface DateNames {
  readonly abbreviated: readonly string[];
  readonly wide: readonly string[];
  readonly narrow: readonly string[];
  readonly short?: readonly string[];
}

export type DateStyle = 'full' | 'long' | 'medium' | 'short';
export type DateStyles = Readonly<Record<DateStyle, string>>;

/** Gregorian names and patterns (UTS #35, part 4). Stand-alone names are absent where they equal the others. */
export interface DatesData {
  readonly eras: DateNames;
  readonly quarters: DateNames;
  readonly standaloneQuarters?: DateNames;
  readonly months: DateNames;
  readonly standaloneMonths?: DateNames;
  /** From Monday. */
  readonly weekdays: DateNames;
  readonly standaloneWeekdays?: DateNames;
  /** AM, PM, noon (empty in a language without one), then periods such as "in the morning". */
  readonly dayPeriods: DateNames;
  /** For each hour from 0 to 23, the index of its period in `dayPeriods`. */
  readonly periodOfHour: readonly number[];
  readonly dateFormats: DateStyles;
  readonly timeFormats: DateStyles;
  /** How Java joins a date `{1}` and a time `{0}`. */
  readonly dateTimeFormats: DateStyles;
  /** How ICU joins them. */
  readonly atTimeFormats: DateStyles;
  /** The patterns of an offset east and west of Greenwich, such as `+HH:mm;-HH:mm`. */
  readonly hourFormat: string;
  /** The text round an offset `{0}`. */
  readonly gmtFormat: string;
  /** The names of UTC, where the locale has them. */
  readonly utc: { readonly short?: string; readonly long?: string };
}

/** A locale of `@isoform/locale-data` with its `dates` part. */
export interface DateLocale {
  readonly tag: string;
  readonly numbers: { readonly numberingSystem?: string; readonly digits?: string; readonly minusSign: string };
  /** `XXX` marks a locale that was asked for without a region. */
  readonly currency?: string;
  readonly week?: Week;
  readonly dates?: DatesData;
}
