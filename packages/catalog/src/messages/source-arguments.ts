import type { Catalog } from '../catalog.ts';
import type { MessageOptions } from '../types.ts';
import { type Arguments, argumentsOf } from './arguments.ts';
import { parseOrFault } from './parse.ts';

/** Looks up the arguments of the source locale's message for a key: `undefined` if it has none, or a broken one. */
export function sourceArguments({ source }: Catalog, options: MessageOptions): (key: string) => Arguments | undefined {
  const byKey = new Map<string, Arguments | undefined>();
  return (key) => {
    const found = source.get(key);
    if (found && !byKey.has(key)) {
      const parsed = parseOrFault(found.entry.message, found.file.dialect, options);
      byKey.set(key, parsed.fault ? undefined : argumentsOf(parsed.tree));
    }
    return byKey.get(key);
  };
}
