import { isNumber } from './numeric.ts';
import { emitAbsent, emitArgument, interned, readArgument, type Step, wrongArgument } from './step.ts';
import type { ObjectFormat, ValueFormat } from './value-format.ts';

/**
 * `{name}`. A string prints as it is, and a number by `numbers`. Dates and amounts need `objects`, which is apart
 * because it is large. In parts, a value that has no text is passed through.
 */
export function plain(name: string, numbers: ValueFormat, objects?: ObjectFormat): Step {
  const key = interned(name);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    if (typeof value === 'string') return emitArgument(name, value, parts);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    const text = isNumber(value) ? numbers.format(value, name) : objects?.(value, name);
    if (text !== undefined) return emitArgument(name, text, parts);
    if (!parts) {
      const others = objects ? ', a Date or an amount' : ' (a Date or an amount needs an argument type)';
      throw wrongArgument(name, `a string or a number${others}, unless you call formatToParts`, value);
    }
    parts.push({ type: 'argument', name, value });
    return '';
  };
}
