// The meaning of the pattern letters of java.time.format.DateTimeFormatter.
import { modulo, weekdayOf } from '../../calendar/calendar.ts';
import { PROLEPTIC_GREGORIAN } from '../../calendar/gregorian.ts';
import { type Week, weekNumber, weekYearOf } from '../../calendar/weeks.ts';
import { pad } from '../../engine/format.ts';
import { gmtOffset, type IsoOffsetField, isoOffset } from '../../engine/offsets.ts';
import type { ZoneNamer } from '../../zone/host-names.ts';
import type { TimeZone } from '../../zone/time-zone.ts';
import type { JavaLocale } from '../locale/locale.ts';
import { zoneNamer, zoneNamingOf } from '../zones/names.ts';
import { zoneIdAt } from '../zones/rules.ts';
import { HAS_DATE, HAS_OFFSET, HAS_TIME, HAS_ZONE, instantOf, type Temporal } from './value.ts';

export type Print = (value: Temporal) => string;
type Measure = (value: Temporal, week: Week) => number;

export interface Letter {
  /** One of the `HAS_` bits. */
  readonly needs: number;
  /** How often the letter may be repeated: up to a number, or as listed. */
  readonly counts: number | readonly number[];
  readonly print: (count: number, locale: JavaLocale) => Print;
}

/** The digits of a long. */
const ANY_WIDTH = 19;
const MODIFIED_JULIAN_DAY_OF_EPOCH = 40_587;
/** Each formatter remembers the names of so many zones. Values choose the zones, hence the bound. */
const MOST_ZONES = 64;

export const signed = (value: number, width: number): string =>
  value < 0 ? `-${pad(-value, width)}` : pad(value, width);

let twoDigitTexts: readonly string[] | undefined;

/** Most fields are numbers under 100, which are looked up. */
function twoDigits(value: number): string {
  twoDigitTexts ??= Array.from({ length: 100 }, (_, each) => pad(each, 2));
  return twoDigitTexts[value] ?? signed(value, 2);
}

function number(measure: Measure): Letter['print'] {
  return (count, { week }) => {
    if (count === 1) return (value) => `${measure(value, week)}`;
    if (count === 2) return (value) => twoDigits(measure(value, week));
    return (value) => signed(measure(value, week), count);
  };
}

/** From four letters on, a year that has more digits than letters gets a plus sign, as in ISO 8601. */
function year(measure: Measure): Letter['print'] {
  return (count, { week }) => {
    if (count === 2) return (value) => twoDigits(Math.abs(measure(value, week)) % 100);
    const tooWide = count < 4 ? Infinity : 10 ** count;
    return (value) => {
      const measured = measure(value, week);
      return measured >= tooWide ? `+${measured}` : signed(measured, count);
    };
  };
}

const fraction: Letter['print'] = (count, locale) => {
  const unit = 10 ** (9 - count);
  return number(({ nanosecond }) => Math.floor(nanosecond / unit))(count, locale);
};

/** `indexOf` counts from 0. Fewer letters than `leastCount` print what that many do. */
function name(letter: string, indexOf: (value: Temporal) => number, leastCount = 3): Letter['print'] {
  return (count, locale) => {
    const names = locale.timeTexts(letter.repeat(Math.max(count, leastCount)));
    return (value) => names[indexOf(value)] as string;
  };
}

function numberOrName(asNumber: Letter['print'], asName: Letter['print']): Letter['print'] {
  return (count, locale) => (count < 3 ? asNumber : asName)(count, locale);
}

const hourOf = ({ secondOfDay }: Temporal): number => Math.floor(secondOfDay / 3600);
const quarterOf = ({ date }: Temporal): number => Math.ceil(date.month / 3);
const weekdayIndex = ({ dayNumber }: Temporal): number => weekdayOf(dayNumber) - 1;
const yearStart = (someYear: number): number => PROLEPTIC_GREGORIAN.dayNumberOf(someYear, 1, 1);

export const dayOfYear = ({ dayNumber, date }: Temporal): number => dayNumber - yearStart(date.year) + 1;
export const weekYear: Measure = (value, week) => weekYearOf(value, PROLEPTIC_GREGORIAN, week);
export const weekOfYear: Measure = (value, week) => weekNumber(value.dayNumber, yearStart(weekYear(value, week)), week);
const localWeekday: Measure = ({ dayNumber }, { firstDay }) => modulo(weekdayOf(dayNumber) - firstDay, 7) + 1;

/** Midnight and noon last a minute, and come after the 24 hours. */
function periodIndex(value: Temporal): number {
  const minuteOfDay = Math.floor(value.secondOfDay / 60);
  return minuteOfDay % 720 === 0 ? 24 + minuteOfDay / 720 : hourOf(value);
}

const quarter = (letter: string): Letter['print'] =>
  numberOrName(
    number(quarterOf),
    name(letter, (value) => quarterOf(value) - 1),
  );

const month = (letter: string): Letter['print'] =>
  numberOrName(
    number(({ date }) => date.month),
    name(letter, ({ date }) => date.month - 1),
  );

/** Values in a row mostly have the same offset. */
function byOffset(spell: (offset: number) => string): Print {
  let lastOffset: number | undefined;
  let text = '';
  return ({ offset }) => {
    if (offset !== lastOffset) text = spell(offset);
    lastOffset = offset;
    return text;
  };
}

/** For one to five letters: `+01[30]`, `+0130`, `+01:30`, `+0130[15]`, `+01:30[:15]`. */
function iso(count: number, zero?: string): Print {
  const separator = count === 3 || count === 5 ? ':' : '';
  const layout: Omit<IsoOffsetField, 'type'> = { least: count === 1 ? 1 : 2, most: count > 3 ? 3 : 2, separator, zero };
  return byOffset((offset) => isoOffset(offset, layout));
}

/** The locale's word for GMT, and an offset in ASCII. */
function gmt(count: number, locale: JavaLocale): Print {
  const [word = ''] = locale.timeTexts('O');
  const formats = { gmtFormat: '{0}', hourFormat: '+HH:mm;-HH:mm', isLong: count === 4 };
  return byOffset((offset) => (offset === 0 ? word : word + gmtOffset(offset, formats, { digits: undefined })));
}

function zoneName(isGeneric: boolean): Letter['print'] {
  return (count, locale) => {
    const naming = { ...zoneNamingOf(locale, count === 4 ? 'long' : 'short'), isGeneric };
    const namers = new Map<TimeZone['id'], ZoneNamer>();
    return (value) => {
      let nameAt = namers.get(value.zone.id);
      if (!nameAt) {
        if (namers.size === MOST_ZONES) namers.clear();
        nameAt = zoneNamer(value.zone, naming, zoneIdAt);
        namers.set(value.zone.id, nameAt);
      }
      return nameAt(instantOf(value));
    };
  };
}

const ofDate = (counts: Letter['counts'], print: Letter['print']): Letter => ({ needs: HAS_DATE, counts, print });
const ofTime = (counts: Letter['counts'], print: Letter['print']): Letter => ({ needs: HAS_TIME, counts, print });
const ofOffset = (counts: Letter['counts'], print: Letter['print']): Letter => ({ needs: HAS_OFFSET, counts, print });
const ofZone = (counts: Letter['counts'], print: Letter['print']): Letter => ({ needs: HAS_ZONE, counts, print });

/** A function, so that nothing is built at import. */
// biome-ignore format: a table with a row for each letter
export const createLetters = (): Readonly<Record<string, Letter | undefined>> => ({
  G: ofDate(5, name('G', ({ date }) => date.era)),
  u: ofDate(ANY_WIDTH, year(({ date }) => date.year)),
  y: ofDate(ANY_WIDTH, year(({ date }) => date.yearOfEra)),
  Y: ofDate(Infinity, year(weekYear)),
  Q: ofDate(5, quarter('Q')),
  q: ofDate(5, quarter('q')),
  M: ofDate(5, month('M')),
  L: ofDate(5, month('L')),
  w: ofDate(2, number(weekOfYear)),
  W: ofDate(1, number(({ dayNumber, date }, week) => weekNumber(dayNumber, dayNumber - date.day + 1, week))),
  d: ofDate(2, number(({ date }) => date.day)),
  D: ofDate(3, number(dayOfYear)),
  F: ofDate(1, number(({ date }) => Math.ceil(date.day / 7))),
  g: ofDate(ANY_WIDTH, number(({ dayNumber }) => dayNumber + MODIFIED_JULIAN_DAY_OF_EPOCH)),
  E: ofDate(5, name('E', weekdayIndex)),
  e: ofDate(5, numberOrName(number(localWeekday), name('E', weekdayIndex))),
  c: ofDate([1, 3, 4, 5], numberOrName(number(localWeekday), name('c', weekdayIndex))),
  a: ofTime(1, name('a', (value) => (hourOf(value) < 12 ? 0 : 1), 1)),
  B: ofTime([1, 4, 5], name('B', periodIndex, 1)),
  h: ofTime(2, number((value) => hourOf(value) % 12 || 12)),
  K: ofTime(2, number((value) => hourOf(value) % 12)),
  k: ofTime(2, number((value) => hourOf(value) || 24)),
  H: ofTime(2, number(hourOf)),
  m: ofTime(2, number(({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60)),
  s: ofTime(2, number(({ secondOfDay }) => secondOfDay % 60)),
  S: ofTime(9, fraction),
  A: ofTime(ANY_WIDTH, number(({ secondOfDay, nanosecond }) => secondOfDay * 1000 + Math.floor(nanosecond / 1e6))),
  n: ofTime(ANY_WIDTH, number(({ nanosecond }) => nanosecond)),
  N: ofTime(ANY_WIDTH, number(({ secondOfDay, nanosecond }) => secondOfDay * 1e9 + nanosecond)),
  O: ofOffset([1, 4], gmt),
  X: ofOffset(5, (count) => iso(count, 'Z')),
  x: ofOffset(5, (count) => iso(count)),
  Z: ofOffset(5, (count, locale) => (count === 4 ? gmt(count, locale) : count === 5 ? iso(count, 'Z') : iso(2))),
  V: ofZone([2], () => (value) => zoneIdAt(value.zone, instantOf(value))),
  v: ofZone([1, 4], zoneName(true)),
  z: ofZone(4, zoneName(false)),
});
