// Time zones as java.util.TimeZone and SimpleDateFormat have them.
import { syntaxError } from '@isoform/support';
import { DAY, dayNumberOf } from '../calendar.ts';
import type { Context } from '../context.ts';
import type { Field } from '../fields.ts';
import { isoOffset, readOffset } from '../offsets.ts';
import type { Pattern, Run } from '../pattern.ts';
import { isUtc, type TimeZone } from '../time-zone.ts';
import { hostNamer, type ZoneNamer, zoneNameField } from '../zone-fields.ts';

const START_OF_1900 = -2_208_988_800_000;

/** Java has no rules for the time before 1900, and takes the zone's present standard offset there. */
export function javaZone(zone: TimeZone): TimeZone {
  const { offsetAt } = zone;
  const standardOffset = (): number => Math.min(...[1, 7].map((month) => offsetAt(dayNumberOf(2037, month) * DAY)));
  return zone.isNamed
    ? { ...zone, offsetAt: (time) => (time < START_OF_1900 ? standardOffset() : offsetAt(time)) }
    : zone;
}

function namer(context: Context, width: 'short' | 'long'): ZoneNamer {
  const { zone, dates } = context;
  if (zone.isNamed) return hostNamer(context, width);
  const name = isUtc(zone.id)
    ? (dates.utc[width] ?? 'Coordinated Universal Time')
    : `GMT${isoOffset(zone.offsetAt(0), 2, 2, ':')}`;
  return () => name;
}

const GENERAL_OFFSET = /^(?:GMT(?=.\d\d?:)|(?=.\d{4}))([+-])([01]\d|2[0-3]|\d):?([0-5]\d)|^(?:GMT(?![+-])|UTC)/i;
/** For `X`, `XX` and `XXX`. */
const ISO_OFFSETS = [
  /^([+-])([01]\d|2[0-3])|^Z/,
  /^([+-])([01]\d|2[0-3])([0-5]\d)|^Z/,
  /^([+-])([01]\d|2[0-3]):([0-5]\d)|^Z/,
];

export function zoneField({ letter, count, offset }: Run, context: Context, { source }: Pattern): Field {
  if (letter === 'X') {
    const syntax = ISO_OFFSETS[count - 1];
    if (!syntax) throw syntaxError('An ISO 8601 offset is X, XX or XXX', source, offset);
    const numbers = Math.min(count, 2);
    return {
      format: ({ offset }) => (offset ? isoOffset(offset, numbers, numbers, count > 2 ? ':' : '') : 'Z'),
      read: (scanner) => readOffset(scanner, context, syntax),
    };
  }
  const name = zoneNameField(context, namer(context, count > 3 ? 'long' : 'short'), (scanner) =>
    readOffset(scanner, context, GENERAL_OFFSET),
  );
  return letter === 'z' ? name : { ...name, format: ({ offset }) => isoOffset(offset, 2, 2) };
}
