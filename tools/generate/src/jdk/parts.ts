// A JDK's data as locale-data holds it: parts of its own, and JDK 25's changes to CLDR's parts.
import { isDeepStrictEqual } from 'node:util';
import { cldrTimeTexts, textsFromTime } from '../../../../packages/date-pattern/src/java/locale/cldr-texts.ts';
import type {
  JdkCoreChanges,
  JdkData,
  JdkDateTexts,
  JdkLists,
  JdkVariants,
  JdkZones,
} from '../../../../packages/locale-data/src/jdk/types.ts';
import type { Compact } from '../../../../packages/locale-data/src/parts/compact.ts';
import type { Currencies } from '../../../../packages/locale-data/src/parts/currencies.ts';
import type { DatesData } from '../../../../packages/locale-data/src/parts/dates.ts';
import type { PluralRule } from '../../../../packages/locale-data/src/parts/plurals.ts';
import type { LocaleCore } from '../../../../packages/locale-data/src/types.ts';
import { plurals } from '../cldr/parts/plurals.ts';
import { regionOf } from '../cldr/tags.ts';
import { sharedTable } from '../modules/literal.ts';
import { changedEntries } from './changes.ts';
import { dataOf, type Model, type Version } from './model.ts';
import { readStore } from './store.ts';

/** The parts that hold one JDK's data. */
export interface JdkParts {
  modelOf(tag: string): Model;
  data(tag: string): JdkData;
  zones(tag: string): JdkZones;
  variants(tag: string): JdkVariants;
}

function partsOf(version: Version): JdkParts {
  const store = readStore(version);
  const { modelOf } = store;
  const table = sharedTable(`jdk${version}ZoneTable`, store.zones.table);
  const zonesByTag = new Map<string, JdkZones>();
  for (const { tags, names } of store.zones.sets) {
    const zones = { table, ...names };
    for (const tag of tags) zonesByTag.set(tag, zones);
  }
  // Bengali has digits of its own, so ASCII digits in its names are no work of the JDK's offset format.
  const shortNames = Object.entries((zonesByTag.get('bn') as JdkZones).short);
  const asciiZoneGroups = shortNames.filter(([, row = '']) => /\d\d:\d\d/.test(row)).map(([group]) => group);
  const tables = sharedTable(`jdk${version}Tags`, { ...store.tables, asciiZoneGroups });
  return {
    modelOf,
    data: (tag) => dataOf(modelOf(tag)),
    zones: (tag) => zonesByTag.get(tag) as JdkZones,
    variants: (tag) => ({ tables, numberings: modelOf(tag).numberings, calendars: modelOf(tag).calendars }),
  };
}

const read = new Map<Version, JdkParts>();

export function jdk(version: Version): JdkParts {
  if (!read.has(version)) read.set(version, partsOf(version));
  return read.get(version) as JdkParts;
}

const modelOf = (tag: string): Model => jdk(25).modelOf(tag);

export const jdkLists = (tag: string): JdkLists => modelOf(tag).lists as JdkLists;

/** `data` with the changes as its `jdk`, if there are any. */
function carrying<Data extends object>(data: Data, changes: object): Data {
  const entries = Object.entries(changes).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? { ...data, jdk: Object.fromEntries(entries) } : data;
}

function withSymbols(currencies: Currencies, codes: readonly string[], model: Model): Currencies {
  const symbolOf = (code: string): string => model.currencies[code] ?? code;
  const changed = codes.filter((code) => code !== 'XXX' && symbolOf(code) !== (currencies[code]?.symbol ?? code));
  const entries = changed.map((code) => [code, { ...currencies[code], jdk: symbolOf(code) }]);
  return entries.length > 0 ? { ...currencies, ...Object.fromEntries(entries) } : currencies;
}

export function currenciesWithJdk(tag: string, currencies: Currencies): Currencies {
  const model = modelOf(tag);
  return withSymbols(currencies, Object.keys({ ...currencies, ...model.currencies }), model);
}

/** Java has one grouping size, the last. */
const withOneGroup = (pattern: string): string => pattern.replaceAll('#,##,##0', '#,##0');

export function coreWithJdk(core: LocaleCore): LocaleCore {
  const model = modelOf(core.tag);
  const { numbers, ownCurrencies } = core;
  const { decimal, group } = model.symbols;
  const assumed = { digits: '', list: ';', currencyDecimal: decimal, currencyGroup: group, ...numbers };
  const patterns = Object.entries(numbers.patterns).map(([style, pattern]) => [style, withOneGroup(pattern)]);
  // Only a tag's keyword asks for the accounting pattern, and then the locale gets the JDK's data whole.
  const { accounting: _, ...ownPatterns } = model.patterns;
  const assumedWeek = regionOf(core.tag) ? core.week : { firstDay: 7, minimalDays: 1 };
  const changes: JdkCoreChanges = {
    symbols: changedEntries(model.symbols, assumed),
    patterns: changedEntries(ownPatterns, Object.fromEntries(patterns)),
    currency: model.currency === core.currency ? undefined : model.currency,
    week: isDeepStrictEqual(model.week, assumedWeek) ? undefined : model.week,
  };
  const codes = [...Object.keys(ownCurrencies), model.currency];
  const own = { [model.currency]: {}, ...ownCurrencies };
  return carrying({ ...core, ownCurrencies: withSymbols(own, codes, model) }, changes);
}

const conditionsOf = (rules: readonly PluralRule[]): object =>
  rules
    .filter(({ keyword }) => keyword !== 'other')
    .map(({ keyword, condition }) => JSON.stringify([keyword, condition]));

export function compactWithJdk(tag: string, compact: Compact): Compact {
  const { compact: patterns, pluralRules } = modelOf(tag);
  const hasSameRules = isDeepStrictEqual(conditionsOf(pluralRules), conditionsOf(plurals(tag).cardinal));
  return carrying(compact, {
    ...changedEntries(patterns, compact),
    pluralRules: hasSameRules ? undefined : pluralRules,
  });
}

export function datesWithJdk(tag: string, dates: DatesData): DatesData {
  const { calendar, time, text } = modelOf(tag);
  const differing = (texts: JdkDateTexts, assumed: (key: string) => readonly string[]): JdkDateTexts | undefined =>
    changedEntries(texts, Object.fromEntries(Object.keys(texts).map((key) => [key, assumed(key)])));
  return carrying(dates, {
    ...changedEntries(calendar, { calendar: 'gregory', firstYear: '' }),
    time: differing(time, (key) => cldrTimeTexts(dates, key)),
    text: differing(text, (key) => textsFromTime((other) => time[other] ?? [], key)),
  });
}
