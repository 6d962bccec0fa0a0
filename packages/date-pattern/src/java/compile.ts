import { type CompiledDate, compiled } from '../engine/compiled.ts';
import { localeOf, type Styles } from '../locale/locale.ts';
import type { DateLocale } from '../locale/types.ts';
import { javaStylePattern, resolveJava } from './resolve.ts';

const FEATURE_BY_TYPE = { isoOffset: 'withOffsets', javaZoneName: 'withJavaZoneNames' };

export type JavaDateSource = { readonly pattern: string } | Styles;

/** Resolves a pattern or styles ahead of time, for `createDateFormat`. It throws what `DateFormat` would. */
export function compileJavaDate(source: JavaDateSource, localeOption?: DateLocale): CompiledDate {
  const locale = localeOf(localeOption);
  const pattern = 'pattern' in source ? source.pattern : javaStylePattern(source, locale);
  const { settings, features } = compiled(resolveJava(pattern, locale), FEATURE_BY_TYPE);
  const weeks = features.includes('withRareUnits') ? ['withJavaWeeks'] : [];
  return { settings, features: [...features, ...weeks, 'withJavaZone'] };
}
