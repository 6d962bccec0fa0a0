// What ICU's letters V, VVV and VVVV need (UTS #35, part 4, "Time Zone Format Terminology").
import type { ZonePlaces } from '../../../../../packages/locale-data/src/parts/dates.ts';
import { sharedTable } from '../../modules/literal.ts';
import { cldr, localeFile, supplemental } from '../cldr.ts';

interface ZoneTree {
  readonly [segment: string]: ZoneTree | string | undefined;
}

type Keyword = { _alias?: string; _region?: string };
const keywords = cldr<{ keyword: { u: { tz: Record<string, Keyword> } } }>('cldr-bcp47/bcp47/timezone.json').keyword.u
  .tz;
const { primaryZones } = supplemental<{ primaryZones: Record<string, string> }>('primaryZones');

/** The first of a zone's IDs is CLDR's canonical one. A short ID starts with its region unless it names another. */
const zones = Object.entries(keywords).flatMap(([shortId, { _alias, _region }]) => {
  if (!_alias || shortId.startsWith('_')) return [];
  const id = _alias.split(' ')[0] as string;
  const region = id.startsWith('Etc/') ? undefined : (_region ?? shortId.slice(0, 2).toUpperCase());
  return [{ shortId, id, aliases: _alias, region }];
});

const standsForRegion = ({ id, region }: (typeof zones)[number]): boolean =>
  region !== undefined && (primaryZones[region] === id || zones.filter((zone) => zone.region === region).length === 1);

const ids = sharedTable(
  'zoneIdsByShortId',
  Object.fromEntries(zones.map(({ shortId, aliases }) => [shortId, aliases])),
);
const regions = sharedTable(
  'zoneRegions',
  Object.fromEntries(zones.filter(standsForRegion).map(({ shortId, region }) => [shortId, region as string])),
);

export function zonePlaces(tag: string): ZonePlaces {
  const { regionFormat, zone: tree } = localeFile<{
    dates: { timeZoneNames: { regionFormat: string; zone?: ZoneTree } };
  }>('dates', tag, 'timeZoneNames').dates.timeZoneNames;
  const cities = zones.flatMap(({ shortId, id }) => {
    const segments = id.split('/');
    const city = segments.reduce((node, segment) => node?.[segment] as ZoneTree | undefined, tree)?.exemplarCity;
    const isImplied = shortId !== 'unk' && city === segments.at(-1)?.replaceAll('_', ' ');
    return city === undefined || isImplied ? [] : [[shortId, city]];
  });
  return { ids, regions, regionFormat, cities: Object.fromEntries(cities) };
}
