// Packs a JVM's zone names into the shape of the part `jdkZones`. Nothing is lost.
import type { Locale } from '@isoform/locale-data';
import type { Sections } from './sections.ts';

export type JdkZones = NonNullable<Locale['jdkZones']>;
export type ZoneTable = JdkZones['table'];
type Names = Sections['zones'];

/** Zones for which CLDR has no name, so that a JDK makes one of the city. */
const UNNAMED_ZONES = ['America/Punta_Arenas', 'Asia/Barnaul', 'Asia/Urumqi', 'Europe/Saratov', 'Pacific/Bougainville'];

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

const inMinutes = (seconds: number): string => Math.round(seconds / 60).toString(36);

/** The table for the names of some locales. The first is the model for which groups usually have the same names. */
export function zoneTableOf(
  locales: readonly [Names, ...Names[]],
  { zoneOrder, standardOffsets }: Pick<Sections, 'zoneOrder' | 'standardOffsets'>,
): ZoneTable {
  const [model] = locales;
  const ids = [...new Set([...zoneOrder, ...Object.keys(model)])].filter((id) => id in model);
  const groups = [...groupBy(ids, (id) => locales.map((names) => names[id]).join()).values()];
  const modelRows = groups.map(([id = '']) => String(model[id]));
  const historyOf = (id: string): string => (standardOffsets[id] ?? []).map((pair) => pair.map(inMinutes)).join(' ');
  const histories = [...groupBy(ids.toSorted(), historyOf)].filter(([history]) => history);
  return {
    groups: groups.map((group) => group.join(' ')),
    heads: modelRows.map((row) => modelRows.indexOf(row)),
    standardOffsets: Object.fromEntries(histories.map(([history, zones]) => [zones.join(' '), history])),
  };
}

type Affixes = readonly [prefix: string, suffix: string];

function commonAffixes(texts: readonly string[]): Affixes {
  let prefix = [...(texts[0] ?? '')];
  while (!texts.every((text) => text.startsWith(prefix.join('')))) prefix = prefix.slice(0, -1);
  let suffix = [...(texts[0] ?? '')].slice(prefix.length);
  while (!texts.every((text) => text.endsWith(suffix.join('')))) suffix = suffix.slice(1);
  return [prefix.join(''), suffix.join('')];
}

const rowOf = (names: readonly string[]): string => names.join('|').replace(/\|+$/, '');

function longRow(id: string, names: readonly string[], formats: readonly Affixes[]): string {
  const usualCity = id.slice(id.lastIndexOf('/') + 1).replaceAll('_', ' ');
  const cities = formats.map(([prefix, suffix], slot) => {
    const name = names[slot] as string;
    return name.slice(prefix.length, name.length - suffix.length);
  });
  const rows = [usualCity, ...cities.filter(Boolean)].map((city) => {
    const own = formats.map(([prefix, suffix], slot) => (names[slot] === prefix + city + suffix ? '' : names[slot]));
    return rowOf([...(own as string[]), city === usualCity ? '' : city]);
  });
  return rows.reduce((shortest, row) => (row.length < shortest.length ? row : shortest));
}

const shortRow = ([standard = '', ...others]: readonly string[]): string =>
  rowOf([standard, ...others.map((name) => (name === standard ? '' : name))]);

export function packZones(names: Names, table: ZoneTable): JdkZones {
  const namesOf = (id: string): readonly string[] => names[id] ?? [];
  const samples = UNNAMED_ZONES.filter((id) => id in names).map(namesOf);
  const formats = [0, 1, 2].map((slot) => commonAffixes(samples.map((sample) => sample[slot] as string)));
  function byGroup(rowFor: (id: string) => string): JdkZones['long'] {
    const rows = table.groups.map((group) => rowFor(group.split(' ')[0] as string));
    const isImplied = ([group, row]: [number, string]): boolean => {
      const head = table.heads[group] as number;
      return row === (head === group ? '' : rows[head]);
    };
    return Object.fromEntries([...rows.entries()].filter((entry) => !isImplied(entry)));
  }
  return {
    table,
    long: byGroup((id) => longRow(id, namesOf(id), formats)),
    cityFormats: formats.map((affixes) => affixes.join('{0}')).join('|'),
    short: byGroup((id) => shortRow(namesOf(id).slice(3))),
  };
}
