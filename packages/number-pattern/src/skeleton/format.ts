import type { Numeric } from '@isoform/decimal-core';
import { createFastDigits, createFastSignificant } from '../engine/fast-digits.ts';
import { joinParts } from '../engine/parts.ts';
import type { FixedPrecision } from '../engine/types.ts';
import { readRoundingMode } from './precision.ts';
import { type Steps, writeRounded } from './resolve.ts';
import { isZeroUnsigned } from './signs.ts';

type FastFormat = (value: number) => string | undefined;

/** Writes numbers that have the affixes of `sample` or of its negative, and are rounded as `fixed` says. */
function likeSample(steps: Steps, fixed: FixedPrecision, sample: number): FastFormat | undefined {
  const { layout, significant } = steps;
  const [positive, negative] = [1, -1].map((sign): FastFormat | undefined => {
    const digitsOf = significant
      ? createFastSignificant(layout, fixed, significant)
      : createFastDigits(layout, fixed, sign < 0);
    const digits = digitsOf?.(sample);
    if (!digitsOf || !digits) return undefined;
    const [prefix, suffix, more] = joinParts(writeRounded(steps, steps.round(sign * sample))).split(digits);
    if (suffix === undefined || more !== undefined) return undefined;
    return (magnitude) => {
      const text = digitsOf(magnitude);
      return text && prefix + text + suffix;
    };
  });
  return positive && negative && ((value) => (value > 0 || 1 / value > 0 ? positive(value) : negative(-value)));
}

const LARGEST_POINT = 15;

/** Compact notation with its default precision rounds to fixed places within each power of ten. */
function compactFormat(steps: Steps): FastFormat {
  const roundingMode = readRoundingMode(steps.stems['rounding mode']);
  const forPoint = (point: number): FastFormat | undefined => {
    const { exponent = 0, forms = {} } = steps.abbreviations?.(point) ?? {};
    if (Object.keys(forms).length > 1 || roundingMode === 'halfOdd') return undefined;
    const width = point - exponent;
    // A number that rounds up to the next power of ten passes the integer limit, and is left to the exact path.
    const digits = {
      minimumIntegerDigits: 1,
      maximumIntegerDigits: width,
      minimumFractionDigits: 0,
      maximumFractionDigits: width > 1 ? 0 : 1,
    };
    return likeSample(steps, { multiplier: +`1e${-exponent}`, roundingMode, ...digits }, +`1e${point - 1}`);
  };
  const byPoint: (FastFormat | false)[] = [];
  return (value) => {
    let point = 0;
    for (let power = 1; power <= Math.abs(value) && point <= LARGEST_POINT; power *= 10) point++;
    if (!point || point > LARGEST_POINT) return undefined;
    byPoint[point] ??= forPoint(point) ?? false;
    const format = byPoint[point];
    return format ? format(value) : undefined;
  };
}

function fastFormat(steps: Steps): FastFormat | undefined {
  const { stems, fixed, abbreviations, naming } = steps;
  if (naming || isZeroUnsigned(stems.sign ?? '')) return undefined;
  if (fixed) return likeSample(steps, fixed, 10 ** Math.max(fixed.minimumIntegerDigits - 1, 0) / fixed.multiplier);
  return abbreviations && !(stems.precision ?? stems.scale ?? stems['integer width'])
    ? compactFormat(steps)
    : undefined;
}

/** A function from a value to its text, in integer arithmetic wherever that is sure to be right. */
export function createFormat(steps: Steps): (value: Numeric) => string {
  const fast = fastFormat(steps);
  return (value) => (typeof value === 'number' && fast?.(value)) || joinParts(writeRounded(steps, steps.round(value)));
}
