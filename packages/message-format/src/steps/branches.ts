// A message has few branches, and a scan of them is faster than a Map. There is one scan for each type of key,
// because engines compare much faster where they have only ever seen one type.
import { interned, type Step } from './step.ts';

export type Branches = readonly (readonly [key: string | number, step: Step])[];

/** Looks up the first branch with a keyword. */
export function keywordFinder(branches: Branches): (keyword: string) => Step | undefined {
  const named = branches.filter(([key]) => typeof key === 'string');
  const keys = named.map(([key]) => interned(key as string));
  return (keyword) => {
    for (let index = 0; index < keys.length; index++) if (keys[index] === keyword) return named[index]?.[1];
    return undefined;
  };
}

/** Looks up the first branch with an exact value. */
export function valueFinder(branches: Branches): (value: number) => Step | undefined {
  const exact = branches.filter(([key]) => typeof key === 'number');
  const keys = exact.map(([key]) => key);
  return (value) => {
    for (let index = 0; index < keys.length; index++) if (keys[index] === value) return exact[index]?.[1];
    return undefined;
  };
}
