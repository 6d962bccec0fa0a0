// Dates of compiled catalogs whose style is code: Gregorian, in ASCII digits, and without a zone's name. That covers most
// styles, so an application carries this and not the engine of date-pattern. A property test holds the two equal.
import { localOffset, rangeError } from '@isoform/support/internal';
import { dateValueFormat } from '../formats/date.ts';
import type { ValueFormat } from '../formats/value-format.ts';

const DAY = 86_400_000;
const MAX_TIME = 8.64e15;

/** The milliseconds by which a time zone is ahead of UTC at an instant. */
export type OffsetAt = (time: number) => number;

/** What the clocks of a time zone show. `days` counts from 1 January 1970. */
export type PrintClock = (days: number, hour: number, minute: number, second: number) => string;

export function codedDate(offsetAt: OffsetAt, print: PrintClock): ValueFormat {
  function format(given: number): string {
    if (!(Math.abs(given) <= MAX_TIME)) throw rangeError(`The date must be within ±8.64e15 ms of 1970, not ${given}`);
    const time = Math.floor(given);
    const wallTime = time + offsetAt(time);
    const days = Math.floor(wallTime / DAY);
    const seconds = Math.floor((wallTime - days * DAY) / 1000);
    return print(days, Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
  }
  return dateValueFormat({ format });
}

export function padded(value: number, width: number): string {
  return `${value}`.padStart(width, '0');
}

/** 15 October 1582. Both references count earlier days in the Julian calendar. */
const FIRST_GREGORIAN_DAY = -141_427;

/** Each calendar repeats after so many days and years. In the 1970s it was `lag` days behind the Gregorian one. */
const GREGORIAN = { days: 146_097, years: 400, lag: 0 };
const JULIAN = { days: 1461, years: 4, lag: 13 };

/** The era is 0 or 1, the weekday runs from 1 for Monday, and the others are as they are printed. */
export function calendarDate(days: number): Record<'era' | 'year' | 'month' | 'day' | 'weekday', number> {
  const cycle = days < FIRST_GREGORIAN_DAY ? JULIAN : GREGORIAN;
  const cycles = Math.floor(days / cycle.days);
  const twin = new Date((days - cycles * cycle.days - cycle.lag) * DAY);
  const year = twin.getUTCFullYear() + cycles * cycle.years;
  return {
    era: year > 0 ? 1 : 0,
    year: year > 0 ? year : 1 - year,
    month: twin.getUTCMonth() + 1,
    day: twin.getUTCDate(),
    weekday: (((days % 7) + 10) % 7) + 1,
  };
}

export const utcOffset: OffsetAt = () => 0;

const START_OF_1900 = -2_208_988_800_000;
const JANUARY_2025 = 1_735_689_600_000;
const JULY_2025 = 1_751_328_000_000;

/** `java.util.TimeZone` has no rules for the time before 1900, and takes the present standard offset there. */
export function javaOffset(offsetAt: OffsetAt): OffsetAt {
  return (time) => (time < START_OF_1900 ? Math.min(offsetAt(JANUARY_2025), offsetAt(JULY_2025)) : offsetAt(time));
}

interface Zones {
  timeZoneOf(id: string): { readonly offsetAt: OffsetAt };
}

/** Looks time zones up. The code for any but UTC and the viewer's own is loaded only when one is asked for. */
export function zoneLoader(loadZones: () => Zones | Promise<Zones>): (id: string | undefined) => Promise<OffsetAt> {
  return async (id = 'UTC') => {
    if (id === 'UTC') return utcOffset;
    return id === 'local' ? localOffset : (await loadZones()).timeZoneOf(id).offsetAt;
  };
}
