import { emitAbsent, emitArgument, interned, readArgument, type Step } from './step.ts';
import type { ValueFormat } from './value-format.ts';

/** `{name, type, style}`, printed by `format`. */
export function argument(name: string, format: ValueFormat): Step {
  const key = interned(name);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    return emitArgument(name, format.format(value, name), parts);
  };
}
