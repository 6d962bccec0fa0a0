// ICU's features. A format gets those that its settings need, whether it is made now or compiled.
import { featuresFor } from '../engine/compiled.ts';
import { withOffsets } from '../engine/offsets.ts';
import { withRareUnits } from '../engine/rare-units.ts';
import type { DateSettings } from '../engine/settings.ts';
import { withCalendar } from './calendar.ts';
import { withFractions, withPeriods } from './fields.ts';
import { withZoneNames } from './zone-names.ts';
import { withZonePlaces } from './zone-places.ts';

export const FEATURES = {
  withCalendar,
  withFractions,
  withOffsets,
  withPeriods,
  withRareUnits,
  withZoneNames,
  withZonePlaces,
};

type FeatureName = keyof typeof FEATURES;

export const FEATURE_BY_TYPE: Readonly<Record<string, FeatureName>> = {
  fraction: 'withFractions',
  period: 'withPeriods',
  isoOffset: 'withOffsets',
  gmtOffset: 'withOffsets',
  zoneName: 'withZoneNames',
  zonePlace: 'withZonePlaces',
};

export function icuFeatureNames(settings: DateSettings): FeatureName[] {
  const names = featuresFor(settings, FEATURE_BY_TYPE);
  return settings.calendar ? [...names, 'withCalendar'] : names;
}
