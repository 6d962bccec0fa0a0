import { checkDigits, integerOption, typeError } from '@isoform/support/internal';
import { BRAND } from './brand.ts';
import { checkContext, type PrecisionContext, type RoundingContext, type ScaleContext } from './context.ts';
import { divide, divideToIntegral, squareRoot } from './divide.ts';
import { digitCount, type Integer, log10, narrow, toBig } from './integer.ts';
import { checkFinite, checkScale } from './numeral.ts';
import { print } from './print.ts';
import { readExact, toScaled } from './read.ts';
import { dropSmall, round, sumToRound, toScale } from './round.ts';
import { add, type Scaled, signOf, smallProduct, smallSum, stripZeros } from './scaled.ts';

/** A number in any of the forms that Isoform reads without losing a digit. */
export type Numeric = number | bigint | string | Decimal;

/**
 * An immutable decimal number, `unscaled × 10^-scale`, with the results of `java.math.BigDecimal`.
 * Without a context, an operation is exact or throws.
 *
 * @example
 * ```ts
 * Decimal.from('19.99').multiply(3).toString(); // => '59.97'
 * Decimal.from(10).divide(3, { scale: 2 }).toString(); // => '3.33'
 * ```
 */
export class Decimal {
  // Own properties rather than #private ones, so that deep equality in tests and reactive proxies work.
  /** @internal A number if and only if it is safe, and never -0. */
  declare readonly units: number | bigint;
  /** The number of digits after the point; negative for a multiple of a power of ten. */
  declare readonly scale: number;

  private constructor(units: Integer, scale: number) {
    this.units = units;
    this.scale = checkScale(scale);
  }

  /** @internal Brings a result into the one form that a Decimal holds. The hottest methods skip this if they can. */
  private static wrap({ units, scale }: Scaled): Decimal {
    return new Decimal(typeof units === 'number' ? units + 0 : narrow(units), scale);
  }

  /** Reads a string as `new BigDecimal` does, and a number by its shortest digits, so that 0.1 is 0.1. */
  static from(value: Numeric): Decimal {
    return value instanceof Decimal ? value : Decimal.wrap(toScaled(value));
  }

  /** The exact binary value of a double, as `new BigDecimal(double)`: 0.1 has 55 digits. */
  static exact(value: number): Decimal {
    return Decimal.wrap(readExact(checkFinite(value)));
  }

  /** The digits without the point. */
  get unscaled(): bigint {
    return toBig(this.units);
  }

  /** The number of digits in `unscaled`. */
  get precision(): number {
    return digitCount(this.units);
  }

  get sign(): -1 | 0 | 1 {
    return signOf(this.units);
  }

  /** The sum. An exact one has the greater of the two scales. */
  add(other: Numeric, context?: RoundingContext): Decimal {
    const addend = operand(other);
    if (context !== undefined) return Decimal.wrap(round(sumToRound(this, addend, checkContext(context)), context));
    const scale = Math.max(this.scale, addend.scale);
    const units = smallSum(this, addend, scale);
    return units < Infinity ? new Decimal(units, scale) : Decimal.wrap(add(this, addend));
  }

  /** The difference. An exact one has the greater of the two scales. */
  subtract(other: Numeric, context?: RoundingContext): Decimal {
    return this.add(operand(other).negate(), context);
  }

  /** The product. An exact one has the sum of the two scales. */
  multiply(other: Numeric, context?: RoundingContext): Decimal {
    const factor = operand(other);
    const x = this.units;
    const y = factor.units;
    // A product of two numbers already has the form that a Decimal holds, and is far from the limit.
    const isNarrow = typeof x === 'number' && typeof y === 'number';
    const units = isNarrow ? smallProduct(x, y) : toBig(x) * toBig(y);
    const scale = this.scale + factor.scale;
    if (context !== undefined) return Decimal.wrap(round({ units, scale }, checkContext(context)));
    return isNarrow ? new Decimal(units, scale) : Decimal.wrap({ units, scale });
  }

  /** The quotient. One that never ends, such as 1 / 3, needs a context. */
  divide(other: Numeric, context?: RoundingContext): Decimal {
    return Decimal.wrap(divide(this, operand(other), context));
  }

  /** The whole part of the quotient. */
  divideToIntegral(other: Numeric): Decimal {
    return Decimal.wrap(divideToIntegral(this, operand(other)));
  }

  /** What `divideToIntegral` leaves over; it has the sign of this number. */
  remainder(other: Numeric): Decimal {
    return this.subtract(this.divideToIntegral(other).multiply(other));
  }

  /** The exact power, for a whole exponent from 0 up. */
  pow(exponent: number): Decimal {
    checkDigits(Math.floor(integerOption('The exponent', exponent) * log10(this.units)) + 1);
    return Decimal.wrap({ units: toBig(this.units) ** BigInt(exponent), scale: this.scale * exponent });
  }

  /** The correctly rounded square root. */
  sqrt(context?: PrecisionContext): Decimal {
    return Decimal.wrap(squareRoot(this, context));
  }

  /** Java's `round` for a precision, and its `setScale` for a scale. */
  round(context: RoundingContext): Decimal {
    const { scale, roundingMode } = checkContext(context) as ScaleContext;
    // NaN for a precision.
    const count = this.scale - scale;
    return typeof this.units === 'number' && count >= 0 && count < 16
      ? new Decimal(dropSmall(this.units, count, roundingMode), scale)
      : Decimal.wrap(round(this, context));
  }

  negate(): Decimal {
    return Decimal.wrap({ units: -this.units, scale: this.scale });
  }

  abs(): Decimal {
    return this.units < 0 ? this.negate() : this;
  }

  /** The same value at its least scale: 1200 becomes 1.2E+3, and any zero 0. */
  stripTrailingZeros(): Decimal {
    return Decimal.wrap(stripZeros(this, this.units ? -Infinity : 0));
  }

  /** Multiplies by `10^exponent` by changing only the scale. */
  scaleByPowerOfTen(exponent: number): Decimal {
    return Decimal.wrap({ units: this.units, scale: this.scale - integerOption('The exponent', exponent, -Infinity) });
  }

  /** Orders by value, so that 2.0 and 2.00 give 0. */
  compare(other: Numeric): -1 | 0 | 1 {
    return signOf(sumToRound(this, operand(other).negate(), { precision: 1 }).units);
  }

  /** Whether value and scale are both the same, as in Java: 2.0 does not equal 2.00. */
  equals(other: Numeric): boolean {
    const { units, scale } = operand(other);
    return units === this.units && scale === this.scale;
  }

  /** A text that `from` reads back exactly. It has an exponent if the scale is negative or the value below 1E-6. */
  toString(): string {
    return print(this, 1);
  }

  /** The text without an exponent. */
  toPlainString(): string {
    return print(this, 0);
  }

  /** As `toString`, with an exponent that is a multiple of three. */
  toEngineeringString(): string {
    return print(this, 3);
  }

  /** A string, since a JSON number would lose digits in most readers. */
  toJSON(): string {
    return print(this, 1);
  }

  /** The nearest double, which may be infinite. */
  toNumber(): number {
    return +`${this.units}e${-this.scale}`;
  }

  /** The whole part. */
  toBigInt(): bigint {
    return toBig(toScale(this, 0, 'trunc').units);
  }

  /** Throws, because `+` and `<` would otherwise join or compare strings. */
  valueOf(): never {
    throw typeError('Operators do not work on a Decimal; use add, toNumber or toString');
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Decimal(${this})`;
  }
}

/** `Decimal.from` for operands: small enough that engines inline it, which they do not with the reader. */
function operand(value: Numeric): Decimal {
  return value instanceof Decimal ? value : Decimal.from(value);
}
