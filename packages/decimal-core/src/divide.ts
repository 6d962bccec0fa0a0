// Quotients, powers and roots: the results that may never end.
import { checkDigits, integerOption, rangeError } from '@isoform/support/internal';
import type { PrecisionContext, RoundingContext } from './context.ts';
import { bigPowerOfTen, digitCount, integerRoot, log10, signOf, toBig } from './integer.ts';
import { round, toScale } from './round.ts';
import { multiply, type Scaled, stripZeros } from './scaled.ts';

const ONE: Scaled = { units: 1, scale: 0 };

/** Rounds a result that was cut off. One more digit, of the rest's sign, keeps it from being taken for a tie. */
function roundCut(units: bigint, scale: number, isNegative: boolean, context: RoundingContext): Scaled {
  if (context.precision === 0) throw rangeError('The result never ends; pass a precision', 'inexact');
  return round({ units: units * 10n + (isNegative ? -1n : 1n), scale: scale + 1 }, context);
}

/** How many zeros the dividend needs so that the quotient has a digit beyond those that the context keeps. */
function zerosToDivide(a: Scaled, b: Scaled, { precision, scale }: RoundingContext): number {
  const divisorDigits = digitCount(b.units);
  // A quotient that ends needs fewer than four more places for each digit of the divisor.
  if (precision === 0) return 4 * divisorDigits;
  const quotientDigits = digitCount(a.units) - divisorDigits;
  const places = precision === undefined ? scale - (a.scale - b.scale) : precision - quotientDigits;
  checkDigits(quotientDigits + places);
  return Math.max(places + 1, 0);
}

/** `a / b`. An exact quotient takes the scale nearest to `a.scale - b.scale`, which BigDecimal calls preferred. */
export function divide(a: Scaled, b: Scaled, context: RoundingContext = { precision: 0 }): Scaled {
  if (!b.units) throw rangeError('Division by zero');
  const preferred = a.scale - b.scale;
  if (!a.units) return round({ units: 0, scale: preferred }, context);
  const zeros = zerosToDivide(a, b, context);
  const dividend = toBig(a.units) * bigPowerOfTen(zeros);
  const divisor = toBig(b.units);
  const units = dividend / divisor;
  if (units * divisor === dividend) return round(stripZeros({ units, scale: preferred + zeros }, preferred), context);
  return roundCut(units, preferred + zeros, signOf(a.units) !== signOf(b.units), context);
}

export function divideToIntegral(a: Scaled, b: Scaled): Scaled {
  const preferred = a.scale - b.scale;
  const quotient = divide(a, b, { scale: 0, roundingMode: 'trunc' });
  return quotient.units && preferred < 0 ? stripZeros(quotient, preferred) : toScale(quotient, preferred);
}

function exactPower({ units, scale }: Scaled, exponent: number): Scaled {
  if (exponent < 0)
    throw rangeError('A negative exponent needs a precision, as in pow(-2, { precision: 16 })', 'invalid-option');
  if (units) checkDigits(Math.floor(exponent * log10(units)) + 1);
  return { units: toBig(units) ** BigInt(exponent), scale: scale * exponent };
}

/** BigDecimal's bound on the exponent of a rounded power. */
const MAX_EXPONENT_DIGITS = 9;

/**
 * With a precision, this follows ANSI X3.274, as BigDecimal does: it squares and multiplies with a few more digits,
 * so the last digit of the result can differ from that of the exact power.
 */
export function power(base: Scaled, exponent: number, context: PrecisionContext): Scaled {
  integerOption('The exponent', exponent, -Infinity);
  const { precision, roundingMode } = context;
  if (precision === 0) return exactPower(base, exponent);
  checkDigits(precision);
  const count = Math.abs(exponent);
  const mostDigits = Math.min(precision, MAX_EXPONENT_DIGITS);
  if (count >= 10 ** mostDigits) {
    throw rangeError(
      `With a precision of ${precision}, the exponent can have at most ${mostDigits} digits`,
      'invalid-option',
    );
  }
  const working = { precision: precision + digitCount(count) + 1, roundingMode };
  let result = ONE;
  for (const bit of count.toString(2)) {
    result = round(multiply(result, result), working);
    if (bit === '1') result = round(multiply(result, base), working);
  }
  return round(exponent < 0 ? divide(ONE, result, working) : result, context);
}

/** The root, exact or not, takes the scale nearest to half of the value's. */
export function squareRoot(value: Scaled, context: PrecisionContext): Scaled {
  if (value.units < 0) throw rangeError('A negative number has no square root');
  checkDigits(context.precision);
  const preferred = Math.trunc(value.scale / 2);
  // Enough places for every digit of an exact root, and for one more than the precision.
  const scale = preferred + context.precision + 2;
  const square = toBig(value.units) * bigPowerOfTen(2 * scale - value.scale);
  const units = integerRoot(square);
  const root = units * units === square ? round({ units, scale }, context) : roundCut(units, scale, false, context);
  return stripZeros(root, preferred);
}
