import { type CompiledDate, compiled } from '../../engine/compiled.ts';
import type { Styles } from '../../locale/locale.ts';
import type { DateLocale } from '../../locale/types.ts';
import { javaLocaleOf, javaStylePattern } from '../locale/locale.ts';
import { resolveJava } from './resolve.ts';

const FEATURE_BY_TYPE = { isoOffset: 'withOffsets', javaZoneName: 'withJavaZoneNames' };
const FEATURE_BY_CALENDAR: Readonly<Record<string, string>> = {
  buddhist: 'withBuddhistYears',
  japanese: 'withImperialYears',
};

export type JavaDateSource = { readonly pattern: string } | Styles;

/**
 * Resolves a pattern or styles ahead of time, for `createDateFormat`. It throws what `DateFormat` would. A zone's name
 * brings the locale's part `jdkZones` into the settings.
 */
export function compileJavaDate(source: JavaDateSource, localeOption?: DateLocale): CompiledDate {
  const locale = javaLocaleOf(localeOption);
  const pattern = 'pattern' in source ? source.pattern : javaStylePattern(source, locale.texts);
  const { settings, features } = compiled(resolveJava(pattern, locale), FEATURE_BY_TYPE);
  const weeks = features.includes('withRareUnits') ? ['withJavaWeeks'] : [];
  return {
    settings,
    features: [...features, ...weeks].concat(FEATURE_BY_CALENDAR[locale.calendar] ?? [], 'withJavaZone'),
  };
}
