import { numericArgument, toDouble } from './numeric.ts';
import { emitAbsent, interned, readArgument, type Step } from './step.ts';

type Range = readonly [limit: number, exclusive: boolean, step: Step];

/** `{name, choice, …}`: the branch before the first limit that the number does not reach, or else the first. */
export function choice(name: string, ranges: readonly Range[]): Step {
  const key = interned(name);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    if (value === undefined || value === null) return emitAbsent(name, value, parts);
    const number = toDouble(numericArgument(value, name));
    let next = 1;
    while (reaches(number, ranges[next])) next++;
    return (ranges[next - 1] as Range)[2](args, undefined, parts);
  };
}

function reaches(number: number, range: Range | undefined): boolean {
  return !!range && (range[1] ? number > range[0] : number >= range[0]);
}
