const ERROR_CODES = [
  'invalid-pattern',
  'invalid-text',
  'unsupported',
  'limit',
  'invalid-value',
  'invalid-option',
  'invalid-type',
  'inexact',
  'missing-argument',
  'missing-locale-data',
  'unknown-locale',
] as const;

/** Every `code` that an error can have. Codes are stable; docs/errors.md explains each. */
export type ErrorCode = (typeof ERROR_CODES)[number];

/** What Isoform throws: a `SyntaxError`, `RangeError` or `TypeError` with a stable `code`. */
export interface IsoformError extends Error {
  readonly code: ErrorCode;
  /** Where the fault is in the pattern or the text, in UTF-16 units, if it has a place. */
  readonly offset?: number;
}

/**
 * Tells whether a caught value has the shape of Isoform's errors.
 *
 * @example
 * ```ts
 * import { Decimal } from '@isoform/decimal-core';
 *
 * try {
 *   Decimal.from('1,5');
 * } catch (error) {
 *   if (!isIsoformError(error)) throw error;
 *   error.code; // => 'invalid-text'
 * }
 * ```
 */
export function isIsoformError(error: unknown): error is IsoformError {
  return error instanceof Error && ERROR_CODES.includes((error as IsoformError).code);
}

const EXCERPT_RADIUS = 40;
const SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;

/** Quotes a user's text for a message: cut to the part around `offset`, with C0 control characters escaped. */
export function quote(text: string, offset = 0): string {
  const start = Math.max(0, offset - EXCERPT_RADIUS);
  const end = start + 2 * EXCERPT_RADIUS;
  const quoted = JSON.stringify((start ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : ''));
  // Hermes leaves half a surrogate pair unescaped, and the cut can make one.
  return quoted.replace(SURROGATES, (units) => (units[1] ? units : `\\u${units.charCodeAt(0).toString(16)}`));
}

/** A fault at `offset` in a pattern or a text. The message reads `${problem}, at ${offset} in "${source}"`. */
export function syntaxError(
  problem: string,
  source: string,
  offset: number,
  code: ErrorCode = 'invalid-pattern',
): IsoformError {
  return Object.assign(new SyntaxError(`${problem}, at ${offset} in ${quote(source, offset)}`), { code, offset });
}

export function rangeError(message: string, code: ErrorCode = 'invalid-value'): IsoformError {
  return Object.assign(new RangeError(message), { code });
}

export function typeError(message: string, code: ErrorCode = 'invalid-type'): IsoformError {
  return Object.assign(new TypeError(message), { code });
}

/** The error for a value of the wrong type, such as `wrongType('The pattern', 'a string', 5)`. */
export function wrongType(subject: string, expected: string, value: unknown): IsoformError {
  return typeError(`${subject} must be ${expected}, not ${value === null ? 'null' : typeof value}`);
}
