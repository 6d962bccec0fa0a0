// What the letters `z` and `v` print, in both of Java's formats.
import type { ZoneNamer } from '../../zone/host-names.ts';
import { isUtc, type TimeZone } from '../../zone/time-zone.ts';
import type { JavaLocale } from '../locale/locale.ts';
import { type HostNaming, hostNamingOf, javaHostNamer } from './host-names.ts';
import { groupOf, type JdkZones, namesOf, savingsOf, type Width } from './jdk-names.ts';

/** Plain data. */
export interface ZoneNaming {
  readonly width: Width;
  /** For a name that holds all year, such as `Pacific Time`. */
  readonly isGeneric?: boolean;
  readonly zones?: JdkZones | undefined;
  /** For a zone that `zones` lacks. Absent if the locale has no `dates` part beside them. */
  readonly host?: HostNaming | undefined;
}

export function zoneNamingOf(locale: JavaLocale, width: Width): ZoneNaming {
  const { zones, cldr } = locale;
  return { width, zones, host: zones && !cldr.dates ? undefined : hostNamingOf(locale, width) };
}

/** `idAt` gives the zone's ID as the format spells it, which is also the name of a zone that has no other. */
export function zoneNamer(
  zone: TimeZone,
  naming: ZoneNaming,
  idAt: (zone: TimeZone, time: number) => string,
): ZoneNamer {
  const { width, isGeneric = false, zones, host } = naming;
  // Only the host's own zone, where there is no `Intl`, changes its ID.
  if (zone.id === 'local') return (time) => idAt(zone, time);
  const id = idAt(zone, 0);
  const group = zones ? groupOf(zones, id) : -1;
  if (zones && group >= 0) {
    const { standard, daylight, generic } = namesOf(zones, group, width);
    if (isGeneric) return () => generic;
    const savingAt = savingsOf(zones, zone);
    return (time) => (savingAt(time) === 0 ? standard : daylight);
  }
  if (!host) return () => id;
  if (zone.isNamed) return javaHostNamer(zone, host, width, isGeneric);
  const name = id === 'GMT' ? host.gmt : id !== 'Z' && isUtc(id) ? host.utc : id;
  return () => name;
}
