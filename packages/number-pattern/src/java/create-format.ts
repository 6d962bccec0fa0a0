import type { Numeric } from '@isoform/decimal-core';
import { formatWith } from '../engine/format.ts';
import type { DecimalFormatOptions } from './options.ts';
import { resolveJavaPattern } from './resolve.ts';

/**
 * `DecimalFormat`'s `format` as a plain function. A bundle that uses only this holds no parser, `Decimal` or `toPattern`.
 *
 * @throws SyntaxError `invalid-pattern`, with the `offset` of the fault.
 * @example
 * ```ts
 * const money = createFormat('#,##0.00');
 * [2.675, '2.675'].map(money); // => ['2.67', '2.68']
 * ```
 */
export function createFormat(pattern: string, options?: DecimalFormatOptions): (value: Numeric) => string {
  const steps = resolveJavaPattern(pattern, options);
  return (value) => formatWith(steps, value);
}
