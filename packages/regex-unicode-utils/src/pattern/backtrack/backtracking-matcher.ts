import { isInsidePair, type Matcher, type Search } from '../matcher.ts';
import { contains, type Regex } from '../syntax/tree.ts';
import { compile, type Program } from './compile.ts';
import { accept, Run, type Step } from './run.ts';

const atEnd: Step = (run) => (run.position === run.text.length ? accept : undefined);

/** Runs any tree with Java's rules. It compiles on first use, since most patterns never need it. */
export function backtrackingMatcher(regex: Regex): Matcher {
  const programs = new Map<Step, Program>();

  function start(text: string, last: Step): [Run, Step] {
    const program = programs.get(last) ?? compile(regex, last);
    programs.set(last, program);
    return [new Run(text, program.registerCount), program.first];
  }

  function test(text: string, last: Step): boolean {
    const [run, first] = start(text, last);
    return run.attempt(first, 0);
  }

  function searchIn(text: string): Search {
    const [run, first] = start(text, accept);
    // Java tries a start inside a surrogate pair unless some part of the pattern could match half of one.
    const skipsPairs = contains(regex.root, (node) => node.type === 'set' && !node.set.isBasic);
    const groupText = (group: number): string | null =>
      run.read(2 * group) < 0 ? null : text.slice(run.read(2 * group), run.read(2 * group + 1));
    return (from, previousEnd) => {
      run.undo();
      run.previousEnd = previousEnd;
      for (let start = from; start <= text.length; start += skipsPairs && isInsidePair(text, start + 1) ? 2 : 1) {
        if (!run.attempt(first, start)) continue;
        const groups = Array.from({ length: regex.groupCount }, (_, index) => groupText(index + 1));
        return { start, end: run.position, groups: [text.slice(start, run.position), ...groups] };
      }
      return null;
    };
  }

  return { matches: (text) => test(text, atEnd), lookingAt: (text) => test(text, accept), searchIn };
}
