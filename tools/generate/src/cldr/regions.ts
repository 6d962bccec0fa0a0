import type { Regional, Week } from '../../../../packages/locale-data/src/types.ts';
import { supplemental } from './cldr.ts';

type Tenure = Record<string, { _to?: string; _tender?: string }>;
type Fraction = { _digits: string; _cashDigits?: string; _cashRounding?: string };

export const { currencyData } = supplemental<{
  currencyData: { region: Record<string, Tenure[]>; fractions: Record<string, Fraction> };
}>('currencyData');
const { weekData } = supplemental<{ weekData: Record<'firstDay' | 'minDays', Record<string, string>> }>('weekData');

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
export const WORLD = '001';

/** The first of a region's currencies that is still legal tender. */
export function currencyOf(region = ''): string {
  const tenures = (currencyData.region[region] ?? []).flatMap((tenure) => Object.entries(tenure));
  return tenures.find(([, { _to, _tender }]) => !_to && _tender !== 'false')?.[0] ?? 'XXX';
}

function weekOf(region: string): Week {
  const { firstDay, minDays } = weekData;
  return {
    firstDay: DAYS.indexOf(firstDay[region] ?? (firstDay[WORLD] as string)) + 1,
    minimalDays: Number(minDays[region] ?? minDays[WORLD]),
  };
}

/** The fields of a locale's core that follow its region, whatever the language. */
export function regional(region: string): Regional {
  return { region, week: weekOf(region) };
}
