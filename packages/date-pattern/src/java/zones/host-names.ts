// Stands in for the JDK's zone names where a locale lacks the part `jdkZones`, with those of the host's `Intl`.
import { localePart } from '@isoform/support/internal';
import { MINUTE } from '../../calendar/calendar.ts';
import { type GmtFormats, gmtOffset } from '../../engine/offsets.ts';
import { hostNamer, type ZoneNamer } from '../../zone/host-names.ts';
import { bySpans } from '../../zone/spans.ts';
import { SEASONS, type TimeZone } from '../../zone/time-zone.ts';
import type { JavaLocale } from '../locale/locale.ts';
import type { Width } from './jdk-names.ts';

/** What it takes of a locale to name zones without the JDK's names. */
export interface HostNaming extends GmtFormats {
  readonly tag: string;
  readonly numberingSystem: string | undefined;
  readonly digits: string | undefined;
  readonly utc: string;
  readonly gmt: string;
}

export function hostNamingOf({ cldr, digits }: JavaLocale, width: Width): HostNaming {
  const { gmtFormat, hourFormat, utc, gmt } = localePart(cldr, 'dates');
  return {
    tag: cldr.tag,
    numberingSystem: cldr.numbers.numberingSystem,
    digits,
    gmtFormat,
    hourFormat,
    utc: utc[width] ?? (width === 'short' ? 'UTC' : gmtFormat.replace('{0}', '').trim()),
    gmt: gmt?.[width] ?? 'GMT',
  };
}

/** CLDR has an abbreviation only where it is in common use, but Java has English ones for every locale. */
const ABBREVIATING_LOCALES = /* @__PURE__ */ 'en en-GB en-AU en-CA en-IN en-ZA en-HK en-SG ja pt es-AR id'.split(' ');

/** Java names a zone as it is today, whatever the date, and writes the offset in full where it has no name. */
export function javaHostNamer(zone: TimeZone, naming: HostNaming, width: Width, isGeneric: boolean): ZoneNamer {
  const timeZoneName = isGeneric ? (`${width}Generic` as const) : width;
  const tags = width === 'long' ? [naming.tag] : [naming.tag, ...ABBREVIATING_LOCALES];
  const namers = tags.map((tag) => hostNamer(zone, { ...naming, tag, timeZoneName }));
  const digits = naming.digits?.split('');
  return bySpans((time) => {
    const offset = zone.offsetAt(time);
    const sample = SEASONS.find((season) => zone.offsetAt(season) === offset) ?? time;
    for (const nameAt of namers) {
      const name = nameAt(sample);
      // Whatever has `Intl` has Unicode properties too.
      if (!/\p{Nd}/u.test(name)) return name;
    }
    return gmtOffset(offset - (offset % MINUTE), { ...naming, isLong: true }, { digits });
  });
}
