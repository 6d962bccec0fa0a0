import { rangeError, wrongType } from './errors.ts';

/**
 * The one way to read options. As in `Intl`, each of `names` is read once, as an ordinary property, so inherited values
 * and getters count, and `undefined` means absent. A method keeps its `this`. The result is a plain object, which may
 * be spread and kept: the user's object may not, since a spread drops what it inherits and the user can change it.
 */
export function readOptions<Options extends object, Name extends keyof Options>(
  options: Options | null | undefined,
  names: readonly Name[],
): Partial<Pick<Options, Name>> {
  const read: Partial<Pick<Options, Name>> = {};
  if (options === undefined || options === null) return read;
  if (typeof options !== 'object') throw wrongType('The options', 'an object', options);
  for (const name of names) {
    const value = options[name];
    if (value !== undefined) read[name] = typeof value === 'function' ? value.bind(options) : value;
  }
  return read;
}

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
