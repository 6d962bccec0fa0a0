// Quotients and roots. Where one is exact, it takes the scale nearest to BigDecimal's "preferred scale".
import { checkDigits, integerOption, rangeError } from '@isoform/support';
import { modeOf, type PrecisionContext, type RoundingContext } from './context.ts';
import { integerRoot, LOG_ERROR, log10, magnitude, powerOfTen, removeFactor, toBig } from './integer.ts';
import { roundQuotient, toPrecision, toScale } from './round.ts';
import type { RoundingMode } from './rounding.ts';
import { pointOf, type Scaled, signOf, stripZeros } from './scaled.ts';

const EXACT = { precision: 0 };

/** The logarithm of the quotient's magnitude. */
function sizeOf(a: Scaled, b: Scaled): number {
  if (!b.units) throw rangeError('Division by zero');
  return log10(a.units) - log10(b.units) - a.scale + b.scale;
}

/** The quotient at `scale`; an exact one loses its trailing zeros down to `leastScale`. */
function quotientAt(a: Scaled, b: Scaled, scale: number, mode: RoundingMode, leastScale: number): Scaled {
  const shift = scale - a.scale + b.scale;
  let dividend = toBig(signOf(b.units) < 0 ? -a.units : a.units);
  let divisor = magnitude(toBig(b.units));
  if (shift < 0) divisor *= powerOfTen(-shift);
  else dividend *= powerOfTen(shift);
  const remainder = dividend % divisor;
  const quotient = { units: roundQuotient(dividend / divisor, remainder, divisor, mode), scale };
  return remainder ? quotient : stripZeros(quotient, leastScale);
}

function divideToScale(a: Scaled, b: Scaled, scale: number, mode: RoundingMode): Scaled {
  const digits = sizeOf(a, b) + scale;
  checkDigits(digits);
  if (digits > -2) return quotientAt(a, b, scale, mode, scale);
  // Any quotient this small, zero included, rounds as a tenth of the last place does.
  return toScale({ units: signOf(a.units) * signOf(b.units), scale: scale + 1 }, scale, mode);
}

/** `a / b` rounded by the context, or exact without one. */
export function divide(a: Scaled, b: Scaled, context: RoundingContext = EXACT): Scaled {
  const mode = modeOf(context);
  if (context.scale !== undefined) return divideToScale(a, b, context.scale, mode);
  const size = sizeOf(a, b);
  const preferred = a.scale - b.scale;
  if (!a.units) return { units: 0, scale: preferred };
  const { precision } = context;
  if (!precision) {
    // A quotient that ends needs at most as many more places as the divisor has twos or fives.
    const [twos, fives] = [2n, 5n].map((prime) => removeFactor(toBig(b.units), prime)[1]) as [number, number];
    return quotientAt(a, b, preferred + Math.max(twos, fives), 'unnecessary', preferred);
  }
  checkDigits(precision);
  // Next to a power of ten this scale can be one too fine, which shows as one digit too many.
  const scale = precision - Math.ceil(size - 10 * LOG_ERROR);
  const quotient = quotientAt(a, b, scale, mode, preferred);
  const fits = magnitude(toBig(quotient.units)) < powerOfTen(precision);
  return fits ? quotient : quotientAt(a, b, scale - 1, mode, preferred);
}

export function divideToIntegral(a: Scaled, b: Scaled): Scaled {
  const preferred = a.scale - b.scale;
  const quotient = divideToScale(a, b, 0, 'trunc');
  return quotient.units && preferred < 0 ? stripZeros(quotient, preferred) : toScale(quotient, preferred, 'trunc');
}

export function squareRoot(value: Scaled, context: PrecisionContext = EXACT): Scaled {
  const mode = modeOf(context);
  const precision = integerOption('precision', context.precision);
  if (value.units < 0) throw rangeError('A negative number has no square root');
  checkDigits(precision);
  const preferred = Math.trunc(value.scale / 2);
  if (!value.units) return { units: 0, scale: preferred };
  // Enough places for every digit of an exact root, and for one more than the precision.
  const scale = Math.max(value.scale >> 1, precision - (pointOf(value) >> 1)) + 1;
  const square = toBig(value.units) * powerOfTen(2 * scale - value.scale);
  const root = integerRoot(square);
  const exact = root * root === square;
  // A last 1 stands for the endless rest, so that it is never taken for a tie.
  const result = { units: root * 10n + (exact ? 0n : 1n), scale: scale + 1 };
  return stripZeros(
    precision ? toPrecision(result, precision, mode) : toScale(result, scale, 'unnecessary'),
    preferred,
  );
}
