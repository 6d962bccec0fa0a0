import type { JdkCoreChanges, JdkData, JdkLists, JdkZones } from './jdk/types.ts';
import type { Compact } from './parts/compact.ts';
import type { Currencies, CurrencyNames } from './parts/currencies.ts';
import type { Calendars, DatesData, ZonePlaces } from './parts/dates.ts';
import type { NumberingSystems, Numbers } from './parts/numbers.ts';
import type { Plurals } from './parts/plurals.ts';
import type { Spellout } from './parts/spellout.ts';
import type { Units } from './parts/units.ts';

/** How a region counts weeks. */
export interface Week {
  /** From 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** The days of a new year that its first week must have. */
  readonly minimalDays: number;
}

/** The fields of a locale that follow its region, whatever the language. */
export type Regional = Pick<LocaleCore, 'region' | 'week'>;

/** A tag's `-u-` extension, in lower case: `{ ca: 'buddhist', hc: 'h23' }`. */
export type Keywords = Readonly<Record<string, string | undefined>>;

// Users may write locale objects themselves, so a field that is added to these types must be optional.

/** The small part of a locale that `@isoform/locale-data/<tag>` exports. */
export interface LocaleCore {
  /** The CLDR locale whose data this is, as in the import's path. */
  readonly tag: string;
  readonly numbers: Numbers;
  /** The ISO 4217 code of the region's currency. As in ICU and Java, it is `XXX` without a region. */
  readonly currency: string;
  /** The symbols of `currency`, and of the currency where the language is most spoken. */
  readonly ownCurrencies: Currencies;
  readonly plurals: Plurals;
  readonly week: Week;
  /** The region whose conventions hold: that of `-u-rg-`, or the tag's own, or where the language is most spoken. */
  readonly region?: string;
  /** The region whose clock holds, where that is not `region`: `-u-sd-` changes the week, but not the clock. */
  readonly clockRegion?: string;
  /** The direction of the script. Absent for left to right. */
  readonly direction?: 'ltr' | 'rtl';
  /** What `loadLocale` was asked for, as a tag without extensions, where that is not `tag`: `zh-TW` or `de-US`. */
  readonly requestedTag?: string;
  /** Those of the tag that `loadLocale` was given, if it had any. */
  readonly keywords?: Keywords;
  /** For the `/java` entries: what JDK 25 has otherwise, or all the data of one JDK, such as the part `jdk17`. */
  readonly jdk?: JdkCoreChanges | JdkData;
}

/** The bulky parts. Each is the default export of `@isoform/locale-data/<tag>/<part>`. */
export interface LocaleParts {
  readonly calendars?: Calendars;
  readonly compact: Compact;
  readonly currencies: Currencies;
  readonly currencyNames: CurrencyNames;
  readonly dates: DatesData;
  readonly jdkLists?: JdkLists;
  readonly jdkZones?: JdkZones;
  readonly numberingSystems: NumberingSystems;
  readonly spellout?: Spellout;
  readonly units: Units;
  readonly zonePlaces?: ZonePlaces;
}

/** A whole locale, as `loadLocale` and `@isoform/locale-data/<tag>/all` give it. */
export interface Locale extends LocaleCore, LocaleParts {}
