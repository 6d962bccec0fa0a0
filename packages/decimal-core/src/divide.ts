// Quotients and roots. Each is cut off beyond the last digit wanted, and then rounded as any other value is.
import { checkDigits, integerOption, rangeError } from '@isoform/support/internal';
import { checkContext, type PrecisionContext, type RoundingContext } from './context.ts';
import { integerRoot, log10, powerOfTen, toBig } from './integer.ts';
import { round, toScale } from './round.ts';
import { type Scaled, signOf, stripZeros } from './scaled.ts';

/** Rounds a result that was cut off. One more digit, of the rest's sign, keeps it from being taken for a tie. */
function roundCut(units: bigint, scale: number, restSign: number, context: RoundingContext): Scaled {
  if (context.precision === 0) throw rangeError('The result never ends; pass a precision', 'inexact');
  return round({ units: units * 10n + toBig(restSign), scale: scale + 1 }, context);
}

/** `a / b`. An exact quotient takes the scale nearest to `a.scale - b.scale`, which BigDecimal calls preferred. */
export function divide(a: Scaled, b: Scaled, context: RoundingContext = { precision: 0 }): Scaled {
  const { precision, scale } = checkContext(context);
  if (!b.units) throw rangeError('Division by zero');
  const preferred = a.scale - b.scale;
  const size = log10(a.units) - log10(b.units);
  // A quotient that ends needs fewer than four more places for each digit of the divisor.
  const places = precision ? precision - size : precision === 0 ? 4 * log10(b.units) : (scale as number) - preferred;
  checkDigits(precision ?? size + places);
  const shift = a.units ? Math.max(0, Math.ceil(places) + 1) : 0;
  const dividend = toBig(a.units) * powerOfTen(shift);
  const divisor = toBig(b.units);
  const units = dividend / divisor;
  if (units * divisor === dividend) return round(stripZeros({ units, scale: preferred + shift }, preferred), context);
  return roundCut(units, preferred + shift, signOf(a.units) * signOf(b.units), context);
}

export function divideToIntegral(a: Scaled, b: Scaled): Scaled {
  const preferred = a.scale - b.scale;
  const quotient = divide(a, b, { scale: 0, roundingMode: 'trunc' });
  return quotient.units && preferred < 0 ? stripZeros(quotient, preferred) : toScale(quotient, preferred);
}

/** The root, exact or not, takes the scale nearest to half of the value's. */
export function squareRoot(value: Scaled, context: PrecisionContext = { precision: 0 }): Scaled {
  const precision = integerOption('precision', checkContext(context).precision);
  if (value.units < 0) throw rangeError('A negative number has no square root');
  checkDigits(precision);
  const preferred = Math.trunc(value.scale / 2);
  // Enough places for every digit of an exact root, and for one more than the precision.
  const scale = preferred + precision + 2;
  const square = toBig(value.units) * powerOfTen(2 * scale - value.scale);
  const units = integerRoot(square);
  const root = units * units === square ? round({ units, scale }, context) : roundCut(units, scale, 1, context);
  return stripZeros(root, preferred);
}
