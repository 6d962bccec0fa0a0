// Java's parse takes the first zone that has a name at the start of the text, and each locale lists its zones in an order
// of its own: `IST` is India's time in en-IN, and Israel's in en-US. Only the departures that show are stored.
import type { Sections } from '../../../../packages/cli/src/jdk/sections.ts';
import type { JdkZoneTable } from '../../../../packages/locale-data/src/jdk/types.ts';

/** The long and short names of standard and daylight time. A parse reads no generic one. */
const PARSED_SLOTS = [0, 1, 3, 4];

/** For each name, the groups that have it or a beginning of it. */
function rivalsOf(names: Sections['zones'], groups: readonly (readonly string[])[]): number[][] {
  const groupsByName = new Map<string, number[]>();
  for (const [group, [id = '']] of groups.entries()) {
    for (const slot of PARSED_SLOTS) {
      const name = names[id]?.[slot]?.toUpperCase();
      if (name) groupsByName.set(name, [...(groupsByName.get(name) ?? []), group]);
    }
  }
  return [...groupsByName.keys()].map((name) =>
    Array.from({ length: name.length }, (_, last) => groupsByName.get(name.slice(0, last + 1)) ?? []).flat(),
  );
}

/** The groups to try before the table's order, so that every text finds the group that `order` gives it. */
export function groupsTriedFirst(names: Sections['zones'], order: readonly string[], table: JdkZoneTable): number[] {
  const groups = table.groups.map((ids) => ids.split(' '));
  const places = groups.map((ids, group) =>
    Math.min(order.length + group, ...ids.map((id) => order.indexOf(id)).filter((place) => place >= 0)),
  );
  const inLocale = (a: number, b: number): number => (places[a] as number) - (places[b] as number);
  const contests = rivalsOf(names, groups).map((rivals) => ({
    rivals,
    winner: rivals.toSorted(inLocale)[0] as number,
  }));
  const first = new Set<number>();
  const isLost = ({ rivals, winner }: (typeof contests)[number]): boolean =>
    !first.has(winner) && rivals.some((rival) => rival < winner || first.has(rival));
  // A group that moves to the front can take another name from its winner, which must then move too.
  for (let lost = contests.filter(isLost); lost.length > 0; lost = contests.filter(isLost)) {
    for (const { winner } of lost) first.add(winner);
  }
  return [...first].sort(inLocale);
}
