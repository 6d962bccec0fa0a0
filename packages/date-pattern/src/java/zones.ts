// Time zones as java.util.TimeZone and SimpleDateFormat have them.
import { syntaxError } from '@isoform/support/internal';
import type { Context } from '../context.ts';
import type { Field } from '../fields.ts';
import { gmtOffset, isoOffset, readOffset } from '../offsets.ts';
import type { Pattern, Run } from '../pattern.ts';
import { isUtc, SEASONS, type TimeZone } from '../time-zone.ts';
import { hostNamer, type ZoneNamer, zoneNameField } from '../zone-fields.ts';

const START_OF_1900 = -2_208_988_800_000;

/** Java has no rules for the time before 1900, and takes the zone's present standard offset there. */
export function javaZone(zone: TimeZone): TimeZone {
  const { offsetAt } = zone;
  const standardOffset = (): number => Math.min(...SEASONS.map(offsetAt));
  return zone.isNamed
    ? { ...zone, offsetAt: (time) => (time < START_OF_1900 ? standardOffset() : offsetAt(time)) }
    : zone;
}

function fixedName({ zone, dates }: Context, width: 'short' | 'long'): string {
  return isUtc(zone.id) ? (dates.utc[width] ?? dates.gmtFormat.replace('{0}', '').trim()) : zone.id;
}

/** CLDR has an abbreviation only where it is in common use, but Java has English ones for every locale. */
const ABBREVIATING_LOCALES = [
  'en',
  'en-GB',
  'en-AU',
  'en-CA',
  'en-IN',
  'en-ZA',
  'en-HK',
  'en-SG',
  'ja',
  'pt',
  'es-AR',
  'id',
];

/** Java names a zone as it is today, whatever the date, and writes the offset in full where it has no name. */
function namer(context: Context, width: 'short' | 'long'): ZoneNamer {
  const { zone, locale } = context;
  if (!zone.isNamed) return () => fixedName(context, width);
  const tags = width === 'long' ? [locale.tag] : [locale.tag, ...ABBREVIATING_LOCALES];
  const namers = tags.map((tag) => hostNamer(context, width, tag));
  return (time) => {
    const offset = zone.offsetAt(time);
    const sample = SEASONS.find((season) => zone.offsetAt(season) === offset) ?? time;
    for (const nameAt of namers) {
      const name = nameAt(sample);
      if (!/\p{Nd}/u.test(name)) return name;
    }
    return gmtOffset(offset - (offset % 60_000), context, true);
  };
}

const GENERAL_OFFSET =
  /^(?:GMT(?=.\d\d?:)|(?=.(?:[01]\d|2[0-3])[0-5]\d))([+-])([01]\d|2[0-3]|\d):?([0-5]\d)|^(?:GMT(?![+-])|UTC)/i;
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
    readOffset(scanner, context, GENERAL_OFFSET, true),
  );
  return letter === 'z' ? name : { ...name, format: ({ offset }) => isoOffset(offset, 2, 2) };
}
