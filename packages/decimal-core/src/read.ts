// Every kind of value as a `Scaled`.
import { checkDigits, rangeError, wrongType } from '@isoform/support/internal';
import { MAX_EXACT_POWER, narrow, powerOfTen } from './integer.ts';
import { readNumeral } from './numeral.ts';
import type { Scaled } from './scaled.ts';

/**
 * Marks an object whose `units` and `scale` are those of a `Scaled`. It is a registered symbol, so that all copies of
 * the package, such as its ESM and CommonJS builds, take each other's instances.
 */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('isoform.Decimal');

export function isBranded(value: unknown): boolean {
  return (value as { [BRAND]?: true } | undefined)?.[BRAND] === true;
}

/** Below this, an integer has at most 15 digits, and no two decimals so short share a double. */
export const SHORT_LIMIT = 1e15;

export function checkFinite(value: unknown): number {
  if (typeof value !== 'number') throw wrongType('The value', 'a number', value);
  if (!Number.isFinite(value)) throw rangeError(`The value must be finite, not ${value}`);
  return value;
}

/** The shortest digits that identify a finite double, as `String` has them. */
function readDouble(value: number): Scaled {
  for (let scale = 0; scale <= MAX_EXACT_POWER; scale++) {
    const units = Math.round(value * powerOfTen(scale));
    if (Math.abs(units) >= SHORT_LIMIT) break;
    if (units / powerOfTen(scale) === value) return { units, scale };
  }
  return readNumeral(`${value}`);
}

function readBigInt(value: bigint): Scaled {
  const units = narrow(value);
  // Hexadecimal takes linear time, so an oversized value is refused before any dear work.
  if (typeof units === 'bigint') checkDigits(units.toString(16).length * 1.2);
  return { units, scale: 0 };
}

/** The exact value of a finite number, a bigint, a numeric string or a `Decimal`. Anything else is an error. */
export function toScaled(value: unknown): Scaled {
  if (typeof value === 'string') return readNumeral(value);
  if (typeof value === 'bigint') return readBigInt(value);
  if (!isBranded(value)) return readDouble(checkFinite(value));
  const { units, scale } = value as Scaled;
  return { units, scale };
}

/** Every digit of the binary value of a finite double. */
export function readExact(value: number): Scaled {
  let whole = value;
  let scale = 0;
  // Doubling is exact, and m / 2^k is m × 5^k / 10^k.
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return { units: BigInt(whole) * 5n ** BigInt(scale), scale };
}
