// The letter `V`: a zone by its ID or its place (UTS #35, part 4, "Using Time Zone Names").
import { localePart, rangeError } from '@isoform/support/internal';
import type { Context, Feature, FieldFormat } from '../engine/context.ts';
import { type GmtFormats, gmtId, gmtOffset, offsetFormat } from '../engine/offsets.ts';
import { fillIn } from '../locale/locale.ts';
import type { ZonePlaces } from '../locale/types.ts';
import { isUtc, type TimeZone } from '../zone/time-zone.ts';
import { isGmt } from './zone-names.ts';

export interface ZonePlaceField extends GmtFormats {
  readonly type: 'zonePlace';
  /** `uslax`, `America/Los_Angeles`, `Los Angeles` or `Los Angeles Time`. */
  readonly form: 'shortId' | 'id' | 'city' | 'location';
  readonly tag: string;
  /** Only some forms and zones need this part, and the zone is not known before the format is made. */
  readonly zonePlaces?: ZonePlaces;
}

const UNKNOWN = 'unk';

function idFormat(zone: TimeZone): FieldFormat {
  if (zone.isNamed) return () => zone.id;
  if (isUtc(zone.id)) return () => (zone.id === 'Z' ? 'UTC' : zone.id);
  return offsetFormat((offset) => (offset === 0 ? 'GMT' : gmtId(offset)));
}

function shortIdOf(zone: TimeZone, field: ZonePlaceField): string {
  if (isUtc(zone.id)) return 'utc';
  if (isGmt(zone.id)) return /[+-]00|[+-]0:/.test(zone.id) ? UNKNOWN : 'gmt';
  if (!zone.isNamed) return UNKNOWN;
  const { ids } = localePart(field, 'zonePlaces');
  const shortIdFor = (id: string): string | undefined =>
    Object.keys(ids).find((shortId) => ids[shortId]?.toLowerCase().split(' ').includes(id.toLowerCase()));
  // The host knows a few aliases that CLDR lacks, such as `PST`.
  const hostId = (): string => new Intl.DateTimeFormat('en', { timeZone: zone.id }).resolvedOptions().timeZone;
  return shortIdFor(zone.id) ?? shortIdFor(hostId()) ?? UNKNOWN;
}

/** UTC, GMT and the zones of the open sea are in no place. */
const hasPlace = (shortId: string): boolean => !/^(unk|gmt|utc.*)$/.test(shortId);

function cityOf(shortId: string, { ids, cities }: ZonePlaces): string {
  if (!hasPlace(shortId)) return cities[UNKNOWN] ?? 'Unknown';
  const [id = ''] = (ids[shortId] as string).split(' ');
  return cities[shortId] ?? id.slice(id.lastIndexOf('/') + 1).replace(/_/g, ' ');
}

function regionName(region: string, tag: string): string {
  if (!Intl.DisplayNames) throw rangeError("VVVV needs Intl.DisplayNames for a country's name; use VVV", 'unsupported');
  return new Intl.DisplayNames([tag, 'en'], { type: 'region' }).of(region) ?? region;
}

function locationOf(shortId: string, field: ZonePlaceField): string {
  const places = localePart(field, 'zonePlaces');
  const region = places.regions[shortId];
  return fillIn(places.regionFormat, region ? regionName(region, field.tag) : cityOf(shortId, places));
}

function zonePlaceFormat(field: ZonePlaceField, context: Context): FieldFormat {
  if (field.form === 'id') return idFormat(context.zone);
  const shortId = shortIdOf(context.zone, field);
  if (field.form === 'location' && !hasPlace(shortId)) {
    return offsetFormat((offset) => gmtOffset(offset, { ...field, isLong: true }, context));
  }
  let text = shortId;
  if (field.form === 'city') text = cityOf(shortId, localePart(field, 'zonePlaces'));
  if (field.form === 'location') text = locationOf(shortId, field);
  return () => text;
}

export const withZonePlaces: Feature = (context) => ({
  ...context,
  formats: { ...context.formats, zonePlace: zonePlaceFormat },
});
