/** Every `code` that an error can have. Codes are released API; docs/errors.md explains each. */
export type ErrorCode =
  | 'invalid-pattern'
  | 'invalid-text'
  | 'unsupported'
  | 'limit'
  | 'invalid-value'
  | 'invalid-option'
  | 'invalid-type'
  | 'inexact'
  | 'missing-argument'
  | 'missing-locale-data'
  | 'unknown-locale';

const EXCERPT_RADIUS = 40;

/** Quotes a user's text for a message: cut to the part around `offset`, with C0 control characters escaped. */
export function quote(text: string, offset = 0): string {
  const start = Math.max(0, offset - EXCERPT_RADIUS);
  const end = start + 2 * EXCERPT_RADIUS;
  return JSON.stringify((start ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : ''));
}

/** A fault at `offset` in a pattern or a text. The message reads `${problem}, at ${offset} in "${source}"`. */
export function syntaxError(
  problem: string,
  source: string,
  offset: number,
  code: ErrorCode = 'invalid-pattern',
): SyntaxError {
  return Object.assign(new SyntaxError(`${problem}, at ${offset} in ${quote(source, offset)}`), { code, offset });
}

export function rangeError(message: string, code: ErrorCode = 'invalid-value'): RangeError {
  return Object.assign(new RangeError(message), { code });
}

export function typeError(message: string, code: ErrorCode = 'invalid-type'): TypeError {
  return Object.assign(new TypeError(message), { code });
}

/** The error for a value of the wrong type, such as `wrongType('The pattern', 'a string', 5)`. */
export function wrongType(subject: string, expected: string, value: unknown): TypeError {
  return typeError(`${subject} must be ${expected}, not ${value === null ? 'null' : typeof value}`);
}
