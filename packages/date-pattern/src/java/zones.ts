// Time zones as java.util.TimeZone and SimpleDateFormat have them.
import { localePart } from '@isoform/support/internal';
import { MINUTE } from '../calendar/calendar.ts';
import type { Context, Feature, FieldFormat } from '../engine/context.ts';
import { type GmtFormats, gmtId, gmtOffset } from '../engine/offsets.ts';
import type { DateLocale } from '../locale/types.ts';
import { type HostNameStyle, hostNamer, type ZoneNamer } from '../zone/host-names.ts';
import { bySpans } from '../zone/spans.ts';
import { isUtc, SEASONS } from '../zone/time-zone.ts';

const START_OF_1900 = -2_208_988_800_000;

/** Java has no rules for the time before 1900, and takes the zone's present standard offset there. */
export const withJavaZone: Feature = (context) => {
  const { zone } = context;
  if (!zone.isNamed) return context;
  const offsetAt = (time: number): number =>
    time < START_OF_1900 ? Math.min(...SEASONS.map(zone.offsetAt)) : zone.offsetAt(time);
  return { ...context, zone: { ...zone, offsetAt } };
};

export interface JavaZoneNameField extends HostNameStyle, GmtFormats {
  readonly type: 'javaZoneName';
  readonly utc: string;
}

export function zoneNameField(locale: DateLocale, width: 'short' | 'long'): JavaZoneNameField {
  const { gmtFormat, hourFormat, utc } = localePart(locale, 'dates');
  return {
    type: 'javaZoneName',
    tag: locale.tag,
    numberingSystem: locale.numbers.numberingSystem,
    timeZoneName: width,
    gmtFormat,
    hourFormat,
    utc: utc[width] ?? gmtFormat.replace('{0}', '').trim(),
  };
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
export function javaNamer(field: JavaZoneNameField, context: Context): ZoneNamer {
  const { zone } = context;
  if (isUtc(zone.id)) return () => field.utc;
  if (!zone.isNamed) return (time) => (/^(GMT|UT)$/.test(zone.id) ? 'GMT' : gmtId(zone.offsetAt(time)));
  const tags = field.timeZoneName === 'long' ? [field.tag] : [field.tag, ...ABBREVIATING_LOCALES];
  const namers = tags.map((tag) => hostNamer(zone, { ...field, tag }));
  return bySpans((time) => {
    const offset = zone.offsetAt(time);
    const sample = SEASONS.find((season) => zone.offsetAt(season) === offset) ?? time;
    for (const nameAt of namers) {
      const name = nameAt(sample);
      // Whatever has `Intl` has Unicode properties too.
      if (!/\p{Nd}/u.test(name)) return name;
    }
    return gmtOffset(offset - (offset % MINUTE), { ...field, isLong: true }, context);
  });
}

function zoneNameFormat(field: JavaZoneNameField, context: Context): FieldFormat {
  const nameAt = javaNamer(field, context);
  return ({ time }) => nameAt(time);
}

export const withJavaZoneNames: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, javaZoneName: zoneNameFormat },
});
