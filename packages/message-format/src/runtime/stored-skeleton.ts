import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { icuSkeleton } from '../icu/number.ts';

const PER_UNIT = /\bper-measure-unit\/[a-z]+-(\S+)/;
const UNIT = /(^|[\s:])unit\/\S+/;

/**
 * A skeleton of a compiled module. Those of version 1 can have `unit/meter per-measure-unit/duration-hour`, which ICU
 * and the compiler reject, and they must keep running: it stands for `unit/meter-per-hour`.
 */
export function storedSkeleton(settings: FormatSettings): ValueFormat {
  const { style = '' } = settings;
  const perUnit = PER_UNIT.exec(style)?.[1];
  if (!perUnit || !UNIT.test(style)) return icuSkeleton(settings);
  return icuSkeleton({
    ...settings,
    style: style.replace(PER_UNIT, '').replace(UNIT, (unit) => `${unit}-per-${perUnit}`),
  });
}
