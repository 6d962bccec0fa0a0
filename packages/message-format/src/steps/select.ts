import { emitAbsent, readArgument, type Step, wrongArgument } from './step.ts';

/** `{name, select, …}`. One key must be `other`; of equal keys, the first counts. */
export function select(name: string, branches: readonly (readonly [key: string, step: Step])[]): Step {
  const steps = new Map(branches.toReversed());
  const other = steps.get('other') as Step;
  return (args, _count, parts) => {
    const value = readArgument(args, name);
    if (typeof value === 'string') return (steps.get(value) ?? other)(args, undefined, parts);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    throw wrongArgument(name, 'a string', value);
  };
}
