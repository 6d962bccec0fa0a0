import { rangeError } from './errors.ts';

/** Returns an option's value if it is one of `allowed`. */
export function oneOf<Value extends string>(name: string, value: Value, allowed: readonly Value[]): Value {
  if (!allowed.includes(value)) {
    throw rangeError(`${name} must be one of ${allowed.join(', ')}, not ${String(value)}`, 'invalid-option');
  }
  return value;
}

/** Returns an option's value if it is an integer of at least `minimum`. */
export function integerOption(name: string, value: number, minimum = 0): number {
  if (!Number.isInteger(value) || value < minimum) {
    throw rangeError(`${name} must be an integer from ${minimum} up, not ${String(value)}`, 'invalid-option');
  }
  return value;
}
