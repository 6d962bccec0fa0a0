// Time zones as java.util.TimeZone and java.time.ZoneId have them.
import type { Feature } from '../../engine/context.ts';
import { gmtId, isoOffset } from '../../engine/offsets.ts';
import { SEASONS, type TimeZone } from '../../zone/time-zone.ts';

const START_OF_1900 = -2_208_988_800_000;

/** `TimeZone` has no rules for the time before 1900, and takes the zone's present standard offset there. */
export function asLegacyZone(zone: TimeZone): TimeZone {
  if (!zone.isNamed) return zone;
  const offsetAt = (time: number): number =>
    time < START_OF_1900 ? Math.min(...SEASONS.map(zone.offsetAt)) : zone.offsetAt(time);
  return { ...zone, offsetAt };
}

export const withJavaZone: Feature = (context) => ({ ...context, zone: asLegacyZone(context.zone) });

/** By how much a zone's daylight time is ahead today. */
export function daylightSaving({ offsetAt }: TimeZone): number {
  const offsets = SEASONS.map(offsetAt);
  return Math.max(...offsets) - Math.min(...offsets);
}

/** What `ZoneOffset.getId` gives: `Z`, `+05:30`. */
export const offsetId = (offset: number): string => isoOffset(offset, { least: 2, most: 3, separator: ':', zero: 'Z' });

/** What `ZoneId.getId` gives: `UTC+7` is `UTC+07:00`, and `GMT+0` is `GMT`. */
export function zoneIdAt(zone: TimeZone, time: number): string {
  if (zone.isNamed || zone.id === 'Etc/UTC') return zone.id;
  const offset = zone.offsetAt(time);
  const prefix = /^(GMT|UTC?)/.exec(zone.id)?.[0] ?? '';
  return prefix && offset === 0 ? prefix : prefix + offsetId(offset);
}

/** What `TimeZone.getID` gives: every fixed offset is `GMT+07:00`. */
export function legacyIdAt(zone: TimeZone, time: number): string {
  const id = zoneIdAt(zone, time);
  if (zone.isNamed) return id;
  const offset = zone.offsetAt(time);
  if (offset !== 0) return gmtId(offset);
  return id === 'GMT' || id === 'UT' ? 'GMT' : 'UTC';
}
