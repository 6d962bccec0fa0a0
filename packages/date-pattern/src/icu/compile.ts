import { type CompiledDate, compiled } from '../engine/compiled.ts';
import type { DateSettings } from '../engine/settings.ts';
import type { Styles } from '../locale/locale.ts';
import type { DateLocale } from '../locale/types.ts';
import { FEATURE_BY_TYPE, icuFeatureNames } from './features.ts';
import { type IcuLocale, icuLocale } from './locale.ts';
import { resolveIcu } from './resolve.ts';
import { skeletonPattern } from './skeleton/resolve.ts';
import { icuStylePattern, monthNumeralsOf } from './styles.ts';

export type IcuDateSource = { readonly pattern: string } | { readonly skeleton: string } | Styles;

function settingsOf(source: IcuDateSource, locale: IcuLocale): DateSettings {
  if ('pattern' in source) return resolveIcu(source.pattern, locale);
  if ('skeleton' in source) return resolveIcu(skeletonPattern(source.skeleton, locale), locale);
  return resolveIcu(icuStylePattern(source, locale), locale, monthNumeralsOf(source, locale));
}

/** Resolves a pattern, a skeleton or styles ahead of time, for `createDateFormat`. It throws what `DateFormat` would. */
export function compileIcuDate(source: IcuDateSource, locale?: DateLocale): CompiledDate {
  const settings = settingsOf(source, icuLocale(locale));
  return { ...compiled(settings, FEATURE_BY_TYPE), features: icuFeatureNames(settings) };
}
