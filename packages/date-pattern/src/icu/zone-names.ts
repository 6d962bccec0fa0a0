// The names of zones (UTS #35, part 4, "Using Time Zone Names").
import type { Context, Feature, FieldFormat } from '../engine/context.ts';
import { type GmtFormats, gmtId, gmtOffset, offsetFormat } from '../engine/offsets.ts';
import { type HostNameStyle, hostNamer } from '../zone/host-names.ts';
import { bySpans } from '../zone/spans.ts';
import { isUtc } from '../zone/time-zone.ts';

/** `z` and `v`. A zone without a name shows its offset. */
export interface ZoneNameField extends HostNameStyle, GmtFormats {
  readonly type: 'zoneName';
  /** The name of UTC, if it has one in this style. */
  readonly utc?: string;
}

/** `VV`. */
export interface ZoneIdField {
  readonly type: 'zoneId';
}

function zoneNameFormat(field: ZoneNameField, context: Context): FieldFormat {
  const { zone } = context;
  const { timeZoneName, utc } = field;
  if (zone.isNamed) {
    const hostName = hostNamer(zone, field);
    // A generic name can change for an hour, while the zone's clocks differ from those of the zone that it is named for.
    const nameAt = timeZoneName.endsWith('Generic') ? hostName : bySpans(hostName);
    return ({ time }) => nameAt(time);
  }
  if (utc && isUtc(zone.id)) return () => utc;
  const style = { ...field, isLong: timeZoneName.startsWith('long') };
  return offsetFormat((offset) => gmtOffset(offset, style, context));
}

function zoneIdFormat(_: ZoneIdField, { zone }: Context): FieldFormat {
  if (!zone.isNamed && /\d|^local$/.test(zone.id)) return offsetFormat(gmtId);
  const id = { Z: 'UTC', UT: 'GMT' }[zone.id] ?? zone.id;
  return () => id;
}

export const withZoneNames: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, zoneName: zoneNameFormat, zoneId: zoneIdFormat },
});
