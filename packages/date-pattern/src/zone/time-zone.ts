import { localOffset, quote, rangeError, wrongType } from '@isoform/support/internal';
import { DAY, SECOND } from '../calendar/calendar.ts';
import { bySpans } from './spans.ts';

export interface TimeZone {
  /** As it was given, but `local` is replaced by the host's ID where it has one. */
  readonly id: string;
  /** Whether the host's `Intl` has the rules and names. */
  readonly isNamed?: boolean;
  /** The milliseconds by which the zone is ahead of UTC at an instant. */
  readonly offsetAt: (time: number) => number;
}

/** 1 January and 1 July 2025: between them they show a zone's standard and summer time. */
export const SEASONS = [1_735_689_600_000, 1_751_328_000_000];

export const isUtc = (id: string): boolean => /^(Z|(Etc\/)?UTC)$/.test(id);

/** The IDs without rules that `java.time.ZoneId` or `java.util.TimeZone` accepts: `Z`, `GMT`, `UTC+7`, `-08:00`. */
const FIXED_ID = /^(?:GMT|UTC?)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?::?([0-5]\d))?$|^(?:Z|GMT|UT|(?:Etc\/)?UTC)$/;

/** The milliseconds of an offset, from the captures of a regular expression. */
export function offsetOf([, sign, hours = '', minutes = '', seconds = '']: readonly (string | undefined)[]): number {
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * SECOND;
  return sign === '+' ? size : 0 - size;
}

const hasIntl = (): boolean => typeof Intl !== 'undefined' && Intl.DateTimeFormat !== undefined;

/** The one door to the host's zones. English stands in for a locale that it lacks, or else `LANG` would. */
export function hostFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  if (!hasIntl()) throw rangeError('A named time zone needs Intl; use local, UTC or GMT+01:00', 'unsupported');
  try {
    return new Intl.DateTimeFormat([tag, 'en'], options);
  } catch {
    throw rangeError(
      `Unknown time zone ${quote(`${options.timeZone}`)}; use a name such as Europe/Paris, or GMT+01:00`,
      'invalid-option',
    );
  }
}

/** Formatters share the zones last asked for, because the host's format and the spans are dear to build. */
const namedZones = new Map<string, TimeZone>();
const MAX_NAMED_ZONES = 32;

function namedZone(id: string): TimeZone {
  let zone = namedZones.get(id);
  if (!zone) {
    const host = hostFormat('en', { timeZone: id, timeZoneName: 'longOffset', year: 'numeric' });
    const offsetAt = bySpans((time) => offsetOf(/GMT(.)(\d+):(\d+):?(\d+)?/.exec(host.format(time)) ?? []));
    zone = { id, isNamed: true, offsetAt };
    if (namedZones.size === MAX_NAMED_ZONES) namedZones.clear();
    namedZones.set(id, zone);
  }
  return zone;
}

function localZone(): TimeZone {
  const id = hasIntl() && new Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (id && id !== 'Etc/Unknown') return timeZoneOf(id);
  return { id: 'local', offsetAt: bySpans(localOffset) };
}

export function timeZoneOf(id = 'UTC'): TimeZone {
  if (typeof id !== 'string') throw wrongType('timeZone', 'a string', id);
  if (id === 'local') return localZone();
  const fixed = FIXED_ID.exec(id);
  if (!fixed) return namedZone(id);
  const offset = offsetOf(fixed);
  return { id, offsetAt: () => offset };
}

/** The instant at which a zone's clocks show a time: the later of two, and for a skipped time, one after the gap. */
export function instantOf(wallTime: number, { offsetAt }: TimeZone): number {
  const later = offsetAt(wallTime + DAY);
  return wallTime - (offsetAt(wallTime - later) === later ? later : offsetAt(wallTime - DAY));
}
