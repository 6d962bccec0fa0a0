import { checkDigits, integerOption, typeError } from '@isoform/support/internal';
import { type PrecisionContext, type RoundingContext, readContext, readPrecisionContext } from './context.ts';
import { divide, divideToIntegral, power, squareRoot } from './divide.ts';
import {
  BIG_UNSAFE,
  bigPowerOfTen,
  digitCount,
  type Integer,
  magnitude,
  multiplyIntegers,
  narrow,
  signOf,
  toBig,
} from './integer.ts';
import { checkScale, readNumeralOfAnyScript } from './numeral.ts';
import { toDouble, toExponentString, toPlainString } from './print.ts';
import { BRAND, checkFinite, readExact, toScaled } from './read.ts';
import { compare, dropDigits, round, sumToRound, toScale } from './round.ts';
import { bigSum, multiply, type Scaled, smallSum, stripZeros } from './scaled.ts';

/** A number in any of the forms that Isoform reads without losing a digit. */
export type Numeric = number | bigint | string | Decimal;

/** Below this, digits are not worth counting against the limit. */
const HUGE = /* @__PURE__ */ bigPowerOfTen(2000);

function checkAndNarrow(units: bigint): Integer {
  if (magnitude(units) >= HUGE) checkDigits(digitCount(units));
  return narrow(units);
}

/** The one form in which a Decimal holds these units. The rare work stands apart, so that engines inline the rest. */
function withinLimit(units: bigint): Integer {
  return units >= BIG_UNSAFE && units < HUGE ? units : checkAndNarrow(units);
}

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

  /** `units` is in the one form that a Decimal holds. */
  private constructor(units: Integer, scale: number) {
    // Adding 0 turns -0 into 0.
    this.units = typeof units === 'number' ? units + 0 : units;
    this.scale = checkScale(scale);
  }

  /** @internal */
  private static of({ units, scale }: Scaled): Decimal {
    return new Decimal(typeof units === 'number' ? units : withinLimit(units), scale);
  }

  /** Reads a string as `new BigDecimal` does, and a number by its shortest digits, so that 0.1 is 0.1. */
  static from(value: Numeric): Decimal {
    if (value instanceof Decimal) return value;
    return Decimal.of(typeof value === 'string' ? readNumeralOfAnyScript(value) : toScaled(value));
  }

  /** The exact binary value of a double, as `new BigDecimal(double)`: 0.1 has 55 digits. */
  static exact(value: number): Decimal {
    return Decimal.of(readExact(checkFinite(value)));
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
    if (context === undefined) {
      const scale = Math.max(this.scale, addend.scale);
      return new Decimal(smallSum(this, addend, scale) ?? withinLimit(bigSum(this, addend, scale)), scale);
    }
    const rounding = readContext(context);
    return Decimal.of(round(sumToRound(this, addend, rounding), rounding));
  }

  /** The difference. An exact one has the greater of the two scales. */
  subtract(other: Numeric, context?: RoundingContext): Decimal {
    return this.add(operand(other).negate(), context);
  }

  /** The product. An exact one has the sum of the two scales. */
  multiply(other: Numeric, context?: RoundingContext): Decimal {
    const factor = operand(other);
    if (context !== undefined) return Decimal.of(round(multiply(this, factor), readContext(context)));
    const scale = this.scale + factor.scale;
    if (typeof this.units === 'number' && typeof factor.units === 'number') {
      // This product is a number if it is safe, and far from the limit if it is not.
      return new Decimal(multiplyIntegers(this.units, factor.units), scale);
    }
    return new Decimal(withinLimit(toBig(this.units) * toBig(factor.units)), scale);
  }

  /** The quotient. One that never ends, such as 1 / 3, needs a context. */
  divide(other: Numeric, context?: RoundingContext): Decimal {
    return Decimal.of(divide(this, operand(other), context === undefined ? undefined : readContext(context)));
  }

  /** The whole part of the quotient. */
  divideToIntegral(other: Numeric): Decimal {
    return Decimal.of(divideToIntegral(this, operand(other)));
  }

  /** What `divideToIntegral` leaves over; it has the sign of this number. */
  remainder(other: Numeric): Decimal {
    return this.subtract(this.divideToIntegral(other).multiply(other));
  }

  /**
   * The power for a whole exponent. It is exact without a precision, and the exponent must then not be negative.
   *
   * @example
   * ```ts
   * Decimal.from('1.05').pow(2).toString(); // => '1.1025'
   * Decimal.from('1.05').pow(-12, { precision: 16 }).toString(); // => '0.5568374181775595'
   * ```
   */
  pow(exponent: number, context?: PrecisionContext): Decimal {
    return Decimal.of(power(this, exponent, readPrecisionContext(context)));
  }

  /** The correctly rounded square root. */
  sqrt(context?: PrecisionContext): Decimal {
    return Decimal.of(squareRoot(this, readPrecisionContext(context)));
  }

  /** Java's `round` for a precision, and its `setScale` for a scale. */
  round(context: RoundingContext): Decimal {
    const rounding = readContext(context);
    const { scale, roundingMode } = rounding;
    if (scale === this.scale) return this;
    if (scale === undefined || scale > this.scale) return Decimal.of(round(this, rounding));
    // The commonest case, such as money to cents, is spared the steps between.
    const units = dropDigits(this.units, this.scale - scale, roundingMode);
    return new Decimal(typeof units === 'number' ? units : narrow(units), scale);
  }

  negate(): Decimal {
    return Decimal.of({ units: -this.units, scale: this.scale });
  }

  abs(): Decimal {
    return this.units < 0 ? this.negate() : this;
  }

  /** The lesser of the two, or this one if their values are equal. */
  min(other: Numeric): Decimal {
    const rival = operand(other);
    return compare(this, rival) <= 0 ? this : rival;
  }

  /** The greater of the two, or this one if their values are equal. */
  max(other: Numeric): Decimal {
    const rival = operand(other);
    return compare(this, rival) >= 0 ? this : rival;
  }

  /** One unit in the last place: 0.01 for 2.50. */
  ulp(): Decimal {
    return Decimal.of({ units: 1, scale: this.scale });
  }

  /** The same value at its least scale: 1200 becomes 1.2E+3, and any zero 0. */
  stripTrailingZeros(): Decimal {
    return Decimal.of(stripZeros(this, this.units ? -Infinity : 0));
  }

  /** Multiplies by `10^exponent` by changing only the scale. */
  scaleByPowerOfTen(exponent: number): Decimal {
    return Decimal.of({ units: this.units, scale: this.scale - integerOption('The exponent', exponent, -Infinity) });
  }

  /**
   * Divides by `10^places`. The scale of the result is not negative.
   *
   * @example
   * ```ts
   * Decimal.from(1999).movePointLeft(2).toString(); // => '19.99'
   * ```
   */
  movePointLeft(places: number): Decimal {
    const scale = checkScale(this.scale + integerOption('The number of places', places, -Infinity));
    return Decimal.of(toScale({ units: this.units, scale }, Math.max(scale, 0)));
  }

  /** Multiplies by `10^places`. The scale of the result is not negative: 1.5 by three places is 1500, not 1.5E+3. */
  movePointRight(places: number): Decimal {
    return this.movePointLeft(-integerOption('The number of places', places, -Infinity));
  }

  /** Orders by value, so that 2.0 and 2.00 give 0. */
  compare(other: Numeric): -1 | 0 | 1 {
    return compare(this, operand(other));
  }

  /** Whether value and scale are both the same, as in Java: 2.0 does not equal 2.00. */
  equals(other: Numeric): boolean {
    const { units, scale } = operand(other);
    return units === this.units && scale === this.scale;
  }

  /** A text that `from` reads back exactly. It has an exponent if the scale is negative or the value below 1E-6. */
  toString(): string {
    return toExponentString(this, 1);
  }

  /** The text without an exponent. */
  toPlainString(): string {
    return toPlainString(this);
  }

  /** As `toString`, with an exponent that is a multiple of three. */
  toEngineeringString(): string {
    return toExponentString(this, 3);
  }

  /** A string, since a JSON number would lose digits in most readers. */
  toJSON(): string {
    return this.toString();
  }

  /** The nearest double, which may be infinite. */
  toNumber(): number {
    return toDouble(this);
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
