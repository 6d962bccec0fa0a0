// The tables that date-pattern carries itself. Those that only ICU reads are apart, so that `/java` does not pay for them.
import { supplemental } from './cldr.ts';
import { core } from './core.ts';
import { calendarByRegion } from './parts/calendars.ts';
import { dates } from './parts/dates.ts';

const { timeData } = supplemental<{ timeData: Record<string, { _preferred: string; _allowed: string }> }>('timeData');

/** A locale that is not listed has this one. */
const USUAL_CLOCK = 'H H';

/** By a preferred hour and the first allowed format: the regions, and languages in a region, that have them. */
function clocksByRegion(): Record<string, string> {
  const places: Record<string, string[]> = {};
  for (const [place, { _preferred, _allowed }] of Object.entries(timeData)) {
    const clock = `${_preferred} ${_allowed.split(' ')[0]}`;
    if (clock !== USUAL_CLOCK || place.includes('-')) places[clock] = [...(places[clock] ?? []), place];
  }
  return Object.fromEntries(Object.entries(places).map(([clock, list]) => [clock, list.join(' ')]));
}

export function dateTables(): Record<string, Record<string, unknown>> {
  const { skeletons, ownSkeletons: _, appendItems, gmt, ...shared } = dates('en');
  return {
    'date-pattern/src/locale/en-us': { dates: shared, week: core('en-US').week },
    'date-pattern/src/icu/locale': {
      calendarByRegion,
      clocksByRegion: clocksByRegion(),
      enUsDates: { skeletons, appendItems, gmt },
    },
  };
}
