import { wrongType } from '@isoform/support/internal';

export function checkNumber(value: number): number {
  if (typeof value !== 'number') throw wrongType('The value', 'a number', value);
  return value;
}

/**
 * The least double above `value`, as Java's `Math.nextUp`.
 *
 * @example
 * ```ts
 * nextUp(1); // => 1.0000000000000002
 * ```
 */
export function nextUp(value: number): number {
  if (!(checkNumber(value) < Infinity)) return value;
  // Doubles of one sign are ordered as their bit patterns are.
  const bits = new BigInt64Array(new Float64Array([value || 0]).buffer);
  bits[0] = (bits[0] as bigint) + (value < 0 ? -1n : 1n);
  return new Float64Array(bits.buffer)[0] as number;
}

/**
 * The greatest double below `value`, as Java's `Math.nextDown`.
 *
 * @example
 * ```ts
 * nextDown(0.5); // => 0.49999999999999994
 * ```
 */
export function nextDown(value: number): number {
  return -nextUp(-checkNumber(value));
}
