import { type CompiledDate, compiled } from '../engine/compiled.ts';
import { localeOf, type Styles } from '../locale/locale.ts';
import type { DateLocale } from '../locale/types.ts';
import { DateFormat } from './date-format.ts';
import { resolveIcu } from './resolve.ts';

const FEATURE_BY_TYPE = {
  fraction: 'withFractions',
  period: 'withPeriods',
  isoOffset: 'withOffsets',
  gmtOffset: 'withOffsets',
  zoneName: 'withZoneNames',
  zoneId: 'withZoneNames',
};

export type IcuDateSource = { readonly pattern: string } | { readonly skeleton: string } | Styles;

/** Resolves a pattern, a skeleton or styles ahead of time, for `createDateFormat`. It throws what `DateFormat` would. */
export function compileIcuDate(source: IcuDateSource, locale?: DateLocale): CompiledDate {
  let pattern: string;
  if ('pattern' in source) pattern = source.pattern;
  else if ('skeleton' in source) pattern = DateFormat.skeleton(source.skeleton, { locale }).toPattern();
  else pattern = DateFormat.styled({ ...source, locale }).toPattern();
  return compiled(resolveIcu(pattern, localeOf(locale)), FEATURE_BY_TYPE);
}
