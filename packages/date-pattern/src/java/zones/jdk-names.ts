// Reads the locale part `jdkZones`, whose shape @isoform/locale-data documents.
import { HOUR, MINUTE } from '../../calendar/calendar.ts';
import type { TimeZone } from '../../zone/time-zone.ts';

type Rows = Readonly<Record<number, string | undefined>>;

export interface JdkZones {
  readonly table: {
    readonly groups: readonly string[];
    readonly heads: readonly number[];
    readonly standardOffsets: Readonly<Record<string, string>>;
  };
  readonly long: Rows;
  readonly cityFormats: string;
  readonly short: Rows;
  readonly triedFirst?: readonly number[];
}

export type Width = 'short' | 'long';

export interface ZoneNames {
  readonly standard: string;
  readonly daylight: string;
  readonly generic: string;
}

/** No daylight time has been further ahead. */
const MOST_SAVING = 2 * HOUR;

const holds = (ids: string, id: string): boolean => ids.includes(id) && ids.split(' ').includes(id);

/** The index of a zone's group, or -1 if the JDK lacks the zone. */
export const groupOf = ({ table }: JdkZones, id: string): number => table.groups.findIndex((ids) => holds(ids, id));

export const firstIdOf = ({ table }: JdkZones, group: number): string => table.groups[group]?.split(' ')[0] as string;

export function namesOf(zones: JdkZones, group: number, width: Width): ZoneNames {
  const rows = zones[width];
  const row = rows[group] ?? rows[zones.table.heads[group] as number] ?? '';
  const [standard = '', daylight, generic, ownCity] = row.split('|');
  if (width === 'short') return { standard, daylight: daylight || standard, generic: generic || standard };
  const city = ownCity ?? firstIdOf(zones, group).replace(/.*\//, '').replace(/_/g, ' ');
  const ofCity = zones.cityFormats.split('|').map((format) => format.split('{0}').join(city)) as [
    string,
    string,
    string,
  ];
  return { standard: standard || ofCity[0], daylight: daylight || ofCity[1], generic: generic || ofCity[2] };
}

/** Gives by how much a zone's clocks are ahead of its standard time at an instant. The host does not tell that. */
export function savingsOf({ table }: JdkZones, zone: TimeZone): (time: number) => number {
  const ids = Object.keys(table.standardOffsets).find((each) => holds(each, zone.id));
  if (ids === undefined) return () => 0;
  const latestFirst = (table.standardOffsets[ids] as string)
    .split(' ')
    .map((change) => change.split(',').map((minutes) => Number.parseInt(minutes, 36) * MINUTE) as [number, number])
    .map(([since, standard]) => ({ since, standard }))
    .reverse();
  return (time) => {
    for (const { since, standard } of latestFirst) {
      if (time < since) continue;
      const saving = zone.offsetAt(time) - standard;
      const rounded = Math.round(saving / MINUTE) * MINUTE;
      // Less than a minute is the table's rounding, and too much means that the host has other rules than the JDK.
      return saving >= MINUTE && rounded <= MOST_SAVING ? rounded : 0;
    }
    return 0;
  };
}
