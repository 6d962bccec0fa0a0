// The letters `z` and `v`: a zone by its name (UTS #35, part 4, "Using Time Zone Names").
import type { Context, Feature, FieldFormat } from '../engine/context.ts';
import { type GmtFormats, gmtOffset, offsetFormat } from '../engine/offsets.ts';
import { type HostNameStyle, hostNamer } from '../zone/host-names.ts';
import { bySpans } from '../zone/spans.ts';
import { isUtc } from '../zone/time-zone.ts';

/** A zone without a name shows its offset. */
export interface ZoneNameField extends HostNameStyle, GmtFormats {
  readonly type: 'zoneName';
  /** The names of UTC and of Greenwich Mean Time, where they have one in this style. */
  readonly utc?: string;
  readonly gmt?: string;
}

/** CLDR's names for groups of zones hold from 1970 until the last minute of 9999. */
const END_OF_NAMES = 253_402_300_740_000;

/** The host cannot be asked about these, since `Intl` takes them for UTC. ICU counts an offset of zero among them. */
export const isGmt = (id: string): boolean =>
  /^(Etc\/)?(GMT0?|Greenwich)$|^UT$|^(Etc\/GMT|GMT|UTC?)?[+-][0:]+$/i.test(id);

function zoneNameFormat(field: ZoneNameField, context: Context): FieldFormat {
  const { zone } = context;
  const { timeZoneName, utc, gmt } = field;
  const style = { ...field, isLong: timeZoneName.startsWith('long') };
  const byOffset = offsetFormat((offset) => gmtOffset(offset, style, context));
  if (isGmt(zone.id))
    return (moment) => (gmt && moment.time >= 0 && moment.time < END_OF_NAMES ? gmt : byOffset(moment));
  if (!zone.isNamed) return utc && isUtc(zone.id) ? () => utc : byOffset;
  const hostName = hostNamer(zone, field);
  // A generic name can change for an hour, while the zone's clocks differ from those of the zone that it is named for.
  const nameAt = timeZoneName.endsWith('Generic') ? hostName : bySpans(hostName);
  return ({ time }) => nameAt(time);
}

export const withZoneNames: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, zoneName: zoneNameFormat },
});
