import { interned, type Step } from './step.ts';

/** Looks up the first branch with a key. A message has few branches, and a scan of them is faster than a Map. */
export function branchFinder(
  branches: readonly (readonly [key: string | number, step: Step])[],
): (key: string | number) => Step | undefined {
  const keys = branches.map(([key]) => (typeof key === 'string' ? interned(key) : key));
  return (key) => {
    for (let index = 0; index < keys.length; index++) if (keys[index] === key) return branches[index]?.[1];
    return undefined;
  };
}
