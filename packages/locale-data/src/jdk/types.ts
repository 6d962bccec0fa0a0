// A JDK's locale data, which the `/java` entries read in place of CLDR's. It reaches them in two forms:
// - What JDK 25 has otherwise rides on the core and on the parts `compact`, `currencies` and `dates`, each as `jdk`.
// - A `JdkData` in the core's `jdk` replaces all of that. `isoform locale` prints one, so its format is frozen.
import type { JdkCompact } from '../parts/compact.ts';

type Table<Value> = Readonly<Record<string, Value>>;

/** Those of `DecimalFormatSymbols`. `digits` is empty for ASCII digits. */
export type JdkSymbols = Readonly<
  Record<
    | 'digits'
    | 'decimal'
    | 'group'
    | 'currencyDecimal'
    | 'currencyGroup'
    | 'minusSign'
    | 'percentSign'
    | 'perMille'
    | 'exponential'
    | 'infinity'
    | 'nan'
    | 'list',
    string
  >
>;

export type JdkPatterns = Readonly<Record<'decimal' | 'percent' | 'currency' | 'accounting', string>>;

/**
 * Names by the pattern letters that print them, such as `MMMM`, from the first era, January or Monday on. `B` has the
 * 24 hours, then midnight and noon, and `O` the word for GMT. `dateFormats`, `timeFormats` and `dateTimeFormats` have
 * the styles from full to short, or the last has all 16 pairs of them, by date and then time. Whatever is absent is CLDR's.
 */
export type JdkDateTexts = Table<readonly string[] | undefined>;

export interface JdkDates {
  /** That of `SimpleDateFormat`, by default `gregory`. */
  readonly calendar?: string;
  /** The word for year 1 of a Japanese era, if the locale has one. */
  readonly firstYear?: string;
  /** For `DateTimeFormatter`. */
  readonly time?: JdkDateTexts;
  /** For `SimpleDateFormat`. Whatever is absent is as in `time`. */
  readonly text?: JdkDateTexts;
}

export interface JdkWeek {
  readonly firstDay: number;
  readonly minimalDays: number;
}

/** A locale as one JDK has it, but for the names of zones and the patterns of lists. */
export interface JdkData {
  /** The version of this shape. */
  readonly format: 1;
  readonly symbols: JdkSymbols;
  readonly patterns: JdkPatterns;
  readonly currency: string;
  /** For `-u-rg-` in a tag without a region: the currency whose fraction digits count, though `¤` is printed. */
  readonly digitsCurrency?: string;
  /** The symbols that are not the ISO code. */
  readonly currencies: Table<string>;
  /** Absent before Java 12. */
  readonly compact?: JdkCompact;
  readonly week: JdkWeek;
  readonly dates: JdkDates;
}

/** What JDK 25 has in place of a core's values. */
export interface JdkCoreChanges {
  readonly symbols?: Partial<JdkSymbols>;
  readonly patterns?: Partial<JdkPatterns>;
  readonly currency?: string;
  readonly week?: JdkWeek;
}

/** What the zone names of all of a JDK's locales share. */
export interface JdkZoneTable {
  /** The IDs that have the same names, joined by spaces. A parse tries the groups in this order. */
  readonly groups: readonly string[];
  /** For each group, the one whose names it has unless it has its own. */
  readonly heads: readonly number[];
  /**
   * For the zones that ever had daylight time: their IDs, and from then on each standard offset as `since,offset`, both
   * in minutes in base 36. Spaces join the IDs and the offsets.
   */
  readonly standardOffsets: Table<string>;
}

/** A row is `standard|daylight|generic`, without the empty names at its end. */
export interface JdkZones {
  readonly table: JdkZoneTable;
  /** By group. A fourth item is the city, by default that in the group's first ID. */
  readonly long: Readonly<Record<number, string | undefined>>;
  /** A row of the patterns that make an empty long name of the city `{0}`. */
  readonly cityFormats: string;
  /** By group. An empty name is the standard one. */
  readonly short: Readonly<Record<number, string | undefined>>;
  /** The groups that a parse tries before the table's order, where the locale lists its zones otherwise. */
  readonly triedFirst?: readonly number[];
}

/** The patterns of `ListFormat`. */
export type JdkLists = Readonly<
  Record<'standard' | 'or' | 'unit', Readonly<Record<'start' | 'middle' | 'end' | 'two' | 'three', string>>>
>;

/** Whatever is absent is as in the locale's own numbering system. */
export interface JdkNumbering {
  readonly symbols?: JdkSymbols;
  readonly patterns?: JdkPatterns;
}

/** A tag that CLDR matches to one locale, and a JDK perhaps to another. */
export interface JdkOtherTag {
  /** The locale with the most similar data. */
  readonly like: string;
  readonly changes?: Partial<JdkData>;
  readonly zones?: Omit<JdkZones, 'table'>;
}

/** What the variants of all of a JDK's locales share. */
export interface JdkTagTables {
  readonly numberings: Table<JdkNumbering>;
  /** `ZZ` stands for any other. */
  readonly regions: Table<Pick<JdkData, 'currency' | 'week'>>;
  readonly otherTags: Table<JdkOtherTag>;
  /** The groups of zones whose short name only looks like an offset, and keeps its ASCII digits in every locale. */
  readonly asciiZoneGroups?: readonly string[];
}

/** What `loadLocale` needs for the tags that name more than one of CLDR's locales. */
export interface JdkVariants {
  readonly tables: JdkTagTables;
  /** Where the locale has others than the tables. */
  readonly numberings: Table<JdkNumbering>;
  /** What each calendar changes in the locale's own. */
  readonly calendars: Table<JdkDates>;
}
