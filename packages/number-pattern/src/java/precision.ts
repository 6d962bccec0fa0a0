import { toDigits } from '@isoform/decimal-core/internal';
import { engineeringExponent, multiplyDigits, shiftDigits } from '../engine/arithmetic.ts';
import { showDigits, showSpecial } from '../engine/show.ts';
import type { FixedPrecision, Numeric, Shown } from '../engine/types.ts';
import { roundAsJava } from './rounding.ts';

/** Makes the rounding step. A double is multiplied as a double, so 0.285 is 28.499999999999996%. */
export function createJavaRounding(precision: FixedPrecision, isScientific: boolean): (value: Numeric) => Shown {
  const { multiplier, roundingMode, minimumFractionDigits, maximumFractionDigits } = precision;
  const { minimumIntegerDigits, maximumIntegerDigits } = precision;
  const isEngineering = maximumIntegerDigits > Math.max(minimumIntegerDigits, 1);

  return (given) => {
    const value = typeof given === 'number' ? given * multiplier : given;
    const special = showSpecial(value);
    if (special) return special;
    const exact = multiplyDigits(toDigits(value), typeof value === 'number' ? 1 : multiplier);

    if (!isScientific) {
      const rounded = roundAsJava(value, exact, maximumFractionDigits, roundingMode);
      const { negative, integer, fraction } = showDigits(rounded, minimumIntegerDigits, minimumFractionDigits);
      const kept = integer.slice(Math.max(integer.length - maximumIntegerDigits, 0));
      return { negative, integer: kept || (fraction ? '' : '0'), fraction };
    }
    // The digits on both sides of the point count together, for the maximum and for the minimum.
    const count = maximumIntegerDigits + maximumFractionDigits || Infinity;
    const rounded = roundAsJava(value, exact, count - exact.point, roundingMode);
    const { point } = rounded;
    const exponent = isEngineering ? engineeringExponent(point, maximumIntegerDigits) : point - minimumIntegerDigits;
    const integerDigits = rounded.digits ? point - exponent : isEngineering ? 1 : minimumIntegerDigits;
    const minimumFraction = minimumIntegerDigits + minimumFractionDigits - integerDigits;
    const mantissa = showDigits(shiftDigits(rounded, -exponent), integerDigits, minimumFraction);
    return { ...mantissa, exponent: rounded.digits ? exponent : 0 };
  };
}
