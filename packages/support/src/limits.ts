// The bounds that keep time and memory finite on any input. docs/limits.md states them for users.
import { rangeError, wrongType } from './errors.ts';

export const MAX_PATTERN_LENGTH = 1_000_000;
export const MAX_DIGITS = 1_000_000;
export const MAX_DEPTH = 200;

/** Guards the source of a pattern, message or rule before it is read. */
export function checkPattern(pattern: unknown): asserts pattern is string {
  if (typeof pattern !== 'string') throw wrongType('The pattern', 'a string', pattern);
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw rangeError(`The pattern has more than ${MAX_PATTERN_LENGTH} characters; split it`, 'limit');
  }
}

/** Guards work that would write out `count` digits, before any of it is done. */
export function checkDigits(count: number): void {
  if (count > MAX_DIGITS) {
    throw rangeError(`The number needs more than ${MAX_DIGITS} digits; round it or use scientific notation`, 'limit');
  }
}

/** Guards a reader that is about to enter nesting level `depth` (the outermost is 1) at `offset`. */
export function checkDepth(depth: number, offset: number): void {
  if (depth > MAX_DEPTH) {
    throw Object.assign(rangeError(`Nesting is deeper than ${MAX_DEPTH} at ${offset}; flatten it`, 'limit'), {
      offset,
    });
  }
}
