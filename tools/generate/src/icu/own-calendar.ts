// The shape of calendars.generated.ts.

export const CALENDAR_NAMES = ['buddhist', 'japanese', 'roc', 'persian'] as const;

/** CLDR's number for Meiji. Japan had another calendar until then, so the earlier eras are left out. */
export const FIRST_MODERN_ERA = 232;

/** What one locale says about one calendar, without what it inherits. Styles go from full to short. */
export interface OwnCalendar {
  /** By width, then by era. */
  readonly eras?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** By context, then by width. */
  readonly months?: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  readonly timeFormats?: readonly string[];
  readonly dateFormats?: readonly string[];
  readonly dateTimeFormats?: readonly string[];
  readonly atTimeFormats?: readonly string[];
  readonly skeletons?: Readonly<Record<string, string>>;
}
