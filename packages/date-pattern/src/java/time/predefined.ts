// The constants of java.time.format.DateTimeFormatter, which Java's MessageFormat takes by name. They know no locale.
import { oneOf, rangeError } from '@isoform/support/internal';
import { weekdayOf } from '../../calendar/calendar.ts';
import { pad } from '../../engine/format.ts';
import { isoOffset } from '../../engine/offsets.ts';
import { timeZoneOf } from '../../zone/time-zone.ts';
import { offsetId, zoneIdAt } from '../zones/rules.ts';
import { dayOfYear, type Print, signed, weekOfYear, weekYear } from './fields.ts';
import { missingField } from './resolve.ts';
import {
  type DateTimeValue,
  HAS_DATE,
  HAS_OFFSET,
  HAS_TIME,
  HAS_ZONE,
  instantOf,
  inZone,
  type Temporal,
  temporalOf,
} from './value.ts';

const ISO_WEEK = { firstDay: 1, minimalDays: 4 };
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const isoYear = (year: number): string => (year > 9999 ? `+${year}` : signed(year, 4));

function fourDigitYear({ date: { year } }: Temporal): string {
  if (year < 0 || year > 9999) throw rangeError(`This format has no room for the year ${year}; use ISO_DATE`);
  return pad(year, 4);
}

const localDate: Print = ({ date }) => `${isoYear(date.year)}-${pad(date.month, 2)}-${pad(date.day, 2)}`;

const clock: Print = ({ secondOfDay }) =>
  [secondOfDay / 3600, (secondOfDay / 60) % 60, secondOfDay % 60].map((part) => pad(Math.floor(part), 2)).join(':');

/** `zeros` matches those that are dropped. */
const fraction = ({ nanosecond }: Temporal, zeros: RegExp): string =>
  nanosecond ? `.${pad(nanosecond, 9).replace(zeros, '')}` : '';

const localTime: Print = (value) => clock(value) + fraction(value, /0+$/);

const localDateTime: Print = (value) => `${localDate(value)}T${localTime(value)}`;

const withOffset =
  (print: Print): Print =>
  (value) =>
    value.has & HAS_OFFSET ? print(value) + offsetId(value.offset) : print(value);

const zonedDateTime: Print = (value) => {
  const id = value.has & HAS_ZONE ? zoneIdAt(value.zone, instantOf(value)) : 'Z';
  return withOffset(localDateTime)(value) + (/^(Z$|[+-])/.test(id) ? '' : `[${id}]`);
};

const ordinalDate: Print = (value) => `${isoYear(value.date.year)}-${pad(dayOfYear(value), 3)}`;

const weekDate: Print = (value) =>
  `${isoYear(weekYear(value, ISO_WEEK))}-W${pad(weekOfYear(value, ISO_WEEK), 2)}-${weekdayOf(value.dayNumber)}`;

const instant: Print = (value) => {
  const utc = inZone(value, timeZoneOf('UTC'));
  return `${localDate(utc)}T${clock(utc)}${fraction(utc, /(000)+$/)}Z`;
};

const basicDate: Print = (value) => {
  const offset = value.has & HAS_OFFSET ? isoOffset(value.offset, { least: 2, most: 3, zero: 'Z' }) : '';
  return fourDigitYear(value) + pad(value.date.month, 2) + pad(value.date.day, 2) + offset;
};

const rfc1123: Print = (value) => {
  const { dayNumber, date, offset } = value;
  const day = `${WEEKDAYS[weekdayOf(dayNumber) - 1]}, ${date.day} ${MONTHS[date.month - 1]} ${fourDigitYear(value)}`;
  return `${day} ${clock(value)} ${isoOffset(offset, { least: 2, most: 2, zero: 'GMT' })}`;
};

/** The names that `predefinedFormatter` takes. */
export const PREDEFINED_FORMATTERS = [
  'BASIC_ISO_DATE',
  'ISO_LOCAL_DATE',
  'ISO_OFFSET_DATE',
  'ISO_DATE',
  'ISO_LOCAL_TIME',
  'ISO_OFFSET_TIME',
  'ISO_TIME',
  'ISO_LOCAL_DATE_TIME',
  'ISO_OFFSET_DATE_TIME',
  'ISO_ZONED_DATE_TIME',
  'ISO_DATE_TIME',
  'ISO_ORDINAL_DATE',
  'ISO_WEEK_DATE',
  'ISO_INSTANT',
  'RFC_1123_DATE_TIME',
] as const;

export type PredefinedName = (typeof PREDEFINED_FORMATTERS)[number];

/** What a value needs for each, and how it prints. A value with an offset has a date and a time. */
const definitions = (): Record<PredefinedName, readonly [needs: readonly number[], print: Print]> => ({
  BASIC_ISO_DATE: [[HAS_DATE], basicDate],
  ISO_LOCAL_DATE: [[HAS_DATE], localDate],
  ISO_OFFSET_DATE: [[HAS_OFFSET], withOffset(localDate)],
  ISO_DATE: [[HAS_DATE], withOffset(localDate)],
  ISO_LOCAL_TIME: [[HAS_TIME], localTime],
  ISO_OFFSET_TIME: [[HAS_OFFSET], withOffset(localTime)],
  ISO_TIME: [[HAS_TIME], withOffset(localTime)],
  ISO_LOCAL_DATE_TIME: [[HAS_DATE, HAS_TIME], localDateTime],
  ISO_OFFSET_DATE_TIME: [[HAS_OFFSET], withOffset(localDateTime)],
  ISO_ZONED_DATE_TIME: [[HAS_OFFSET], zonedDateTime],
  ISO_DATE_TIME: [[HAS_DATE, HAS_TIME], zonedDateTime],
  ISO_ORDINAL_DATE: [[HAS_DATE], withOffset(ordinalDate)],
  ISO_WEEK_DATE: [[HAS_DATE], withOffset(weekDate)],
  ISO_INSTANT: [[HAS_OFFSET], instant],
  RFC_1123_DATE_TIME: [[HAS_OFFSET], rfc1123],
});

export function predefinedFormatter(
  name: string,
  options?: { readonly timeZone?: string | undefined },
): { format(value: DateTimeValue): string } {
  const [needs, print] = definitions()[oneOf('The formatter', name as PredefinedName, PREDEFINED_FORMATTERS)];
  const zone = timeZoneOf(options?.timeZone);
  return {
    format(value) {
      const temporal = temporalOf(value, zone);
      const missing = needs.find((bit) => !(temporal.has & bit));
      if (missing) throw missingField(name, missing);
      return print(temporal);
    },
  };
}
