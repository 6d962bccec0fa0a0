import { branchFinder } from './branches.ts';
import { emitAbsent, interned, readArgument, type Step, wrongArgument } from './step.ts';

/** `{name, select, …}`. One key must be `other`; of equal keys, the first counts. */
export function select(name: string, branches: readonly (readonly [key: string, step: Step])[]): Step {
  const key = interned(name);
  const find = branchFinder(branches);
  const other = find('other') as Step;
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    if (typeof value === 'string') return (find(value) ?? other)(args, undefined, parts);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    throw wrongArgument(name, 'a string', value);
  };
}
