// What a locale consists of. To add a part, write its reader, give it a type in `LocaleParts`, list it here, and run
// `npm run tables` for the package's `exports`.
import type { ChunkGroup } from '../../../packages/locale-data/src/loaders.ts';
import { core } from './cldr/core.ts';
import { calendars } from './cldr/parts/calendars.ts';
import { compact } from './cldr/parts/compact.ts';
import { currencies, currencyNames } from './cldr/parts/currencies.ts';
import { dates } from './cldr/parts/dates.ts';
import { numberingSystems } from './cldr/parts/numbers.ts';
import { spellout } from './cldr/parts/spellout.ts';
import { units } from './cldr/parts/units.ts';
import { zonePlaces } from './cldr/parts/zone-places.ts';
import { compactWithJdk, coreWithJdk, currenciesWithJdk, datesWithJdk, jdk, jdkLists } from './jdk/parts.ts';

export interface Part {
  /** CLDR's data. It is asked only for the locales that have files: `de`, but not `de-DE`, which has the same data. */
  read?(tag: string): object;
  /** Asked for every locale, with what `read` gave, which it must not change. A part that is not CLDR's has only this. */
  amend?(tag: string, data: object): object;
  /** Keeps the part out of `TAG/all`. `loadLocale` fetches it with the others of this group, when it needs one. */
  readonly onDemand?: Exclude<ChunkGroup, 'all'>;
  /** An on-demand part that has no import path, and so costs no files. */
  readonly isPrivate?: boolean;
  /** The field of a locale that the part is for, where that is not its name. */
  readonly field?: string;
}

/** The default export of `@isoform/locale-data/TAG`. */
export const CORE: Part = { amend: (tag) => coreWithJdk(core(tag)) };

/** Each is the default export of `@isoform/locale-data/TAG/NAME`. */
export const PARTS: Readonly<Record<string, Part>> = {
  calendars: { read: calendars },
  compact: { read: compact, amend: compactWithJdk },
  currencies: { read: currencies, amend: currenciesWithJdk },
  currencyNames: { read: currencyNames },
  dates: { read: dates, amend: datesWithJdk },
  jdk17: { amend: (tag) => jdk(17).data(tag), onDemand: 'jdk17', field: 'jdk' },
  jdk17Variants: { amend: (tag) => jdk(17).variants(tag), onDemand: 'jdk17', isPrivate: true },
  jdk17Zones: { amend: (tag) => jdk(17).zones(tag), onDemand: 'jdk17', field: 'jdkZones' },
  jdk25: { amend: (tag) => jdk(25).data(tag), onDemand: 'variants', isPrivate: true },
  jdk25Variants: { amend: (tag) => jdk(25).variants(tag), onDemand: 'variants', isPrivate: true },
  jdkLists: { amend: jdkLists },
  jdkZones: { amend: (tag) => jdk(25).zones(tag) },
  numberingSystems: { read: numberingSystems },
  spellout: { read: spellout },
  units: { read: units },
  zonePlaces: { read: zonePlaces },
};

export const PUBLIC_PARTS: readonly string[] = Object.keys(PARTS).filter((name) => !PARTS[name]?.isPrivate);

/** The parts that are loaded together. */
export function partsIn(group: ChunkGroup): string[] {
  return Object.keys(PARTS).filter((name) => (PARTS[name]?.onDemand ?? 'all') === group);
}
