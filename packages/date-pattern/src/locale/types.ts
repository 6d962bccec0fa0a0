// The slice of a locale that this package reads.
import type { CalendarRules } from '../calendar/rules.ts';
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

/** The patterns of one calendar. A hand-written locale may lack those for skeletons. */
export interface DatePatterns {
  readonly dateFormats: DateStyles;
  readonly timeFormats: DateStyles;
  /** How ICU joins a date `{1}` and a time `{0}`. */
  readonly atTimeFormats: DateStyles;
  /** The months of the short date style, where ICU prints them in other numerals than the locale's. */
  readonly shortMonthNumerals?: readonly string[];
  /** CLDR's `availableFormats`: the pattern for each skeleton. */
  readonly skeletons?: Readonly<Record<string, string>>;
  /** The skeletons that a regional locale has changed or added, before those of its parent. They win a tie. */
  readonly ownSkeletons?: readonly string[];
  /**
   * For each field, how to add it `{1}` to a pattern `{0}` that lacks it. A text without those is the field's name, for
   * the usual form `{0} (name: {1})`.
   */
  readonly appendItems?: Readonly<Record<string, string>>;
}

/** Gregorian names and patterns (UTS #35, part 4). Stand-alone names are absent where they equal the others. */
export interface DatesData extends DatePatterns {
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
  /** How Java joins a date `{1}` and a time `{0}`. */
  readonly dateTimeFormats: DateStyles;
  /** The patterns of an offset east and west of Greenwich, such as `+HH:mm;-HH:mm`. */
  readonly hourFormat: string;
  /** The text round an offset `{0}`. */
  readonly gmtFormat: string;
  /** The names of UTC, where the locale has them. */
  readonly utc: { readonly short?: string; readonly long?: string };
  /** Those of Greenwich Mean Time. */
  readonly gmt?: { readonly short?: string; readonly long?: string };
  /** The locale's own calendar, if that is not the Gregorian. */
  readonly calendars?: Calendars;
  /** What JDK 25 has otherwise. */
  readonly jdk?: object;
}

export type CalendarName = 'buddhist' | 'japanese' | 'roc' | 'persian';

/** A calendar's names, and the patterns in which it differs from the generic one. */
export interface CalendarData extends Partial<DatePatterns> {
  readonly rules: CalendarRules;
  readonly eras: DateNames;
  /** Absent where the months are the Gregorian ones. */
  readonly months?: DateNames;
  readonly standaloneMonths?: DateNames;
}

/** ICU's calendars other than the Gregorian. */
export interface Calendars extends Readonly<Partial<Record<CalendarName, CalendarData>>> {
  readonly generic: DatePatterns;
}

/** The places of time zones, each by its short ID, such as `uslax`. */
export interface ZonePlaces {
  /** A zone's IANA names, with spaces between them. CLDR's own comes first. */
  readonly ids: Readonly<Record<string, string>>;
  /** For a zone that is the only or the main one of its region. */
  readonly regions: Readonly<Record<string, string>>;
  /** Where the city is not the end of the zone's first name. `unk` has the text for a zone without one. */
  readonly cities: Readonly<Record<string, string>>;
  /** The name of the time in a place `{0}`. */
  readonly regionFormat: string;
}

/** A locale of `@isoform/locale-data` with its `dates` part. */
export interface DateLocale {
  readonly tag: string;
  readonly numbers: {
    readonly numberingSystem?: string;
    readonly digits?: string;
    readonly minusSign: string;
    readonly decimal?: string;
  };
  /** `XXX` marks a locale that was asked for without a region. */
  readonly currency?: string;
  readonly week?: Week;
  /** The region whose calendar and clock hold. */
  readonly region?: string;
  /** Takes the place of `region` for the clock. */
  readonly clockRegion?: string;
  /** What was asked for, where `tag` is only the nearest locale that has data. */
  readonly requestedTag?: string;
  /** The tag's `-u-` extension. */
  readonly keywords?: Readonly<Record<string, string | undefined>>;
  readonly dates?: DatesData;
  readonly calendars?: Calendars;
  readonly zonePlaces?: ZonePlaces;
  /** For `/java`: what a JDK has in place of CLDR's data. */
  readonly jdk?: object;
  /** For `/java`: a JDK's names of zones. */
  readonly jdkZones?: object;
}
