import { createFastDigits } from '../../engine/fast-digits.ts';
import { createFormatting } from '../../engine/format.ts';
import { joinParts } from '../../engine/parts.ts';
import type { FixedPrecision, Layout, Settings } from '../../engine/types.ts';
import type { Scale, Scales } from './scales.ts';

type FastFormat = (value: number) => string | undefined;

function createScaleFormat(scale: Scale, point: number, layout: Layout, precision: FixedPrecision): FastFormat {
  const { soleForm, exponent } = scale;
  // With this maximum, a quotient that rounds up to the next size is left to the exact path.
  const fastDigits = createFastDigits(layout, { ...precision, maximumIntegerDigits: point - exponent });
  if (!fastDigits || !soleForm?.[0].hasDigits) return () => undefined;
  const divisor = 10 ** exponent;
  const [prefix, suffix, negativePrefix, negativeSuffix] = soleForm
    .flatMap((affixes) => [affixes.prefix, affixes.suffix])
    .map(joinParts);
  return (value) => {
    const digits = fastDigits(Math.abs(value) / divisor);
    return digits && (value > 0 ? prefix + digits + suffix : negativePrefix + digits + negativeSuffix);
  };
}

/** Formats the doubles for which it can prove that the exact path would write the same, and no others. */
export function createFastFormat(
  scales: Scales,
  layout: Layout,
  precision: FixedPrecision,
  plain: Settings,
): FastFormat {
  const formatPlainly = createFormatting(plain).format;
  const byPoint: FastFormat[] = [];
  return (value) => {
    const magnitude = Math.abs(value);
    if (!(magnitude < 1e15) || precision.roundingMode === 'unnecessary') return undefined;
    let point = 1;
    let limit = 10;
    for (; magnitude >= limit; limit *= 10) point++;
    if (magnitude > limit - 1) return undefined;
    const scale = scales[Math.min(point, scales.length - 1)];
    if (!scale) return formatPlainly(value);
    byPoint[point] ??= createScaleFormat(scale, point, layout, precision);
    return byPoint[point]?.(value);
  };
}
