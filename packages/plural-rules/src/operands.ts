// The ways in which a number and the digits that it shows reach plural rules.
import type { Numeric } from '@isoform/decimal-core';
import { hasDigits, readNumeral, type Scaled, type Shown, splitDigits, toScaled } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { PluralOperands } from './types.ts';

/** A plain `Scaled` shows as many fraction digits as its scale says, and has no exponent. */
export type Selectable = Scaled & Partial<Shown>;

/** A number that is written with an exponent, from its full value. */
function withExponent({ units, scale }: Scaled, exponent: number): Selectable {
  return { units, scale: scale + exponent, exponent };
}

/** Keeps the trailing zeros of a string or a Decimal, and the compact exponent of a string such as `1.2c6`. */
export function fromValue(value: Numeric): Selectable {
  if (typeof value !== 'string') return toScaled(value);
  const exponentAt = value.search(/[ce]/i);
  if (exponentAt < 0) return readNumeral(value);
  return withExponent(readNumeral(value.replace(/c/i, 'e')), Number(value.slice(exponentAt + 1)));
}

export function fromOperands({ integer, fraction, exponent = 0, special }: PluralOperands): Selectable {
  if (special) return { units: special === 'nan' ? Number.NaN : Infinity, scale: 0 };
  return withExponent(readNumeral(`0${integer}.${fraction}`), exponent);
}

/** The form that users get and give. */
export function toOperands(shown: Selectable): PluralOperands {
  const { units, scale, fractionDigits = scale, exponent = 0 } = shown;
  if (!hasDigits(shown)) return { integer: '', fraction: '', special: Number.isNaN(units) ? 'nan' : 'infinity' };
  const { integer, fraction } = splitDigits({ units, scale: scale - exponent });
  checkDigits(fractionDigits - exponent);
  return { integer, fraction: fraction.padEnd(fractionDigits - exponent, '0'), exponent };
}
