import { quote, rangeError, wrongType } from '@isoform/support/internal';
import { DAY, MAX_TIME } from './calendar.ts';

export interface TimeZone {
  /** A fixed offset is spelled `GMT+05:30`. */
  readonly id: string;
  /** Whether the host's `Intl` has the rules and names. If not, the zone is UTC or a fixed offset. */
  readonly isNamed?: boolean;
  /** The milliseconds by which the zone is ahead of UTC at an instant. */
  readonly offsetAt: (time: number) => number;
}

/** 1 January and 1 July 2025: between them they show a zone's standard and summer time. */
export const SEASONS = [1_735_689_600_000, 1_751_328_000_000];

export const isUtc = (id: string): boolean => /^(Etc\/)?UTC$/.test(id);

/** The one door to the host's `Intl`. English stands in for a locale that it lacks, or else `LANG` would. */
export function hostFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  if (typeof Intl === 'undefined') {
    throw rangeError(
      'Named time zones and date skeletons need Intl; use UTC or an offset such as GMT+01:00, and a pattern',
      'unsupported',
    );
  }
  try {
    return new Intl.DateTimeFormat([tag, 'en'], { calendar: 'gregory', ...options });
  } catch {
    throw rangeError(
      `Unknown time zone ${quote(`${options.timeZone}`)}; use a name such as Europe/Paris, or GMT+01:00`,
      'invalid-option',
    );
  }
}

/** The milliseconds of an offset, from the captures of a regular expression. */
export function offsetOf([, sign, hours = '', minutes = '', seconds = '']: readonly (string | undefined)[]): number {
  return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
}

/** A host format is dear to build, and formatters made in a row mostly share their zone. */
let lastNamedZone: TimeZone | undefined;

function namedZone(id: string): TimeZone {
  const host = hostFormat('en', { timeZone: id, timeZoneName: 'longOffset', year: 'numeric' });
  const offsetAt = (time: number): number =>
    offsetOf(/GMT(.)(\d+):(\d+):?(\d+)?/.exec(host.format(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)))) ?? []);
  return { id, isNamed: true, offsetAt };
}

export function timeZoneOf(id = 'UTC'): TimeZone {
  if (typeof id !== 'string') throw wrongType('timeZone', 'a string', id);
  const fixed = isUtc(id) ? [] : /^(?:GMT)?([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$|^GMT$/.exec(id);
  if (fixed) {
    const offset = offsetOf(fixed);
    const [, sign, hours, minutes = '00'] = fixed;
    return { id: hours ? `GMT${sign}${hours.padStart(2, '0')}:${minutes}` : id, offsetAt: () => offset };
  }
  if (lastNamedZone?.id !== id) lastNamedZone = namedZone(id);
  return lastNamedZone;
}

/** The instant at which a zone's clocks show a time: the later of two, and for a skipped time, one after the gap. */
export function instantOf(wallTime: number, { offsetAt }: TimeZone): number {
  const later = offsetAt(wallTime + DAY);
  return wallTime - (offsetAt(wallTime - later) === later ? later : offsetAt(wallTime - DAY));
}
