import { roundsAway } from '@isoform/decimal-core/internal';
import { createWriter, writeFraction, writeInteger } from './fast-write.ts';
import type { FastDigits, FixedPrecision, Layout } from './types.ts';

/** A double holds every integer of this many digits, and no two decimals so short share a double. */
const EXACT_DIGITS = 15;

/**
 * A bound on the relative gap between a scaled double and any dialect's scaled decimal digits of it: each step on the
 * way is off by at most 2^-53. A value further than this from where rounding turns is rounded alike by all of them.
 */
const RELATIVE_ERROR = 1e-15;

const isNearInteger = (value: number, gap: number): boolean => 0.5 - Math.abs(value - Math.floor(value) - 0.5) <= gap;

/** What to add before cutting digits off. A mode that is not a half mode can be served only for a known sign. */
function roundingBias({ roundingMode }: FixedPrecision, negative?: boolean): number | undefined {
  if (roundingMode.startsWith('half')) return 0.5;
  return negative === undefined || roundingMode === 'unnecessary'
    ? undefined
    : +roundsAway(roundingMode, negative, 1, false);
}

/** Rounds to fixed places in double arithmetic. There is no function for settings that it cannot serve. */
export function createFastDigits(layout: Layout, fixed: FixedPrecision, negative?: boolean): FastDigits | undefined {
  const { multiplier, minimumIntegerDigits, maximumFractionDigits } = fixed;
  const bias = roundingBias(fixed, negative);
  const writer =
    multiplier > 0 && maximumFractionDigits < EXACT_DIGITS && createWriter(layout, fixed.minimumFractionDigits);
  if (!writer || bias === undefined) return undefined;
  const scale = 10 ** maximumFractionDigits;
  const errorPerUnit = scale * RELATIVE_ERROR;
  // Integer parts outside this range have zeros added or digits cut.
  const lowest = minimumIntegerDigits === 1 ? 0 : 10 ** (minimumIntegerDigits - 1);
  const limit = 10 ** Math.min(fixed.maximumIntegerDigits, EXACT_DIGITS);
  // The dialects differ on rounding up what lies wholly past the last place.
  const smallest = bias === 1 ? 1 / scale : 0;

  const needsNoRounding = (magnitude: number, units: number): boolean =>
    multiplier === 1 && (Number.isInteger(magnitude) || (units < 10 ** EXACT_DIGITS && units / scale === magnitude));

  return (magnitude) => {
    const value = magnitude * multiplier;
    let integer = Math.floor(value);
    const scaled = (value - integer) * scale;
    let fraction = Math.floor(scaled + bias);
    if (value < smallest || isNearInteger(scaled + bias, (value + 1) * errorPerUnit)) {
      fraction = Math.round(scaled);
      if (!needsNoRounding(magnitude, integer * scale + fraction)) return undefined;
    }
    if (fraction === scale) {
      integer++;
      fraction = 0;
    }
    return integer >= lowest && integer < limit
      ? writeInteger(writer, integer, writeFraction(writer, scale + fraction))
      : undefined;
  };
}

/** The same for significant digits in a half mode, which are fixed places within each power of ten. */
export function createFastSignificant(
  layout: Layout,
  fixed: FixedPrecision,
  [minimum, maximum]: readonly [number, number],
): FastDigits | undefined {
  if (roundingBias(fixed) === undefined || maximum > EXACT_DIGITS - 3) return undefined;
  const limit = 10 ** maximum;
  const byPoint = new Map<number, [unit: number, write: FastDigits | undefined]>();

  function prepare(point: number): [number, FastDigits | undefined] {
    const [minimumFractionDigits, maximumFractionDigits] = [Math.max(minimum - point, 0), Math.max(maximum - point, 0)];
    const places = { ...fixed, multiplier: 1, minimumFractionDigits, maximumFractionDigits };
    const entry: [number, FastDigits | undefined] = [+`1e${point - maximum}`, createFastDigits(layout, places)];
    byPoint.set(point, entry);
    return entry;
  }

  return (magnitude) => {
    const value = magnitude * fixed.multiplier;
    const point = Math.floor(Math.log10(value)) + 1;
    if (!(Math.abs(point) < EXACT_DIGITS)) return undefined;
    const [unit, write] = byPoint.get(point) ?? prepare(point);
    const shifted = value / unit + 0.5;
    const isSure = shifted < limit && !isNearInteger(shifted, limit * RELATIVE_ERROR);
    return isSure ? write?.(Math.floor(shifted) * unit) : undefined;
  };
}
