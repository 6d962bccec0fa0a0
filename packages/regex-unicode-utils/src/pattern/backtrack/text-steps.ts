// The steps that read the text.
import { graphemeEnd } from '../../graphemes.ts';
import { fold } from '../../sets/case-folding.ts';
import { isInsidePair } from '../matcher.ts';
import type { Reference } from '../syntax/tree.ts';
import type { Step } from './run.ts';

const unitsOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

export function setStep(isMember: (codePoint: number) => boolean, next: Step): Step {
  return (run) => {
    const codePoint = run.text.codePointAt(run.position);
    if (codePoint === undefined || !isMember(codePoint)) return undefined;
    run.position += unitsOf(codePoint);
    return next;
  };
}

export function anchorStep(sticky: RegExp, insidePair: boolean, next: Step): Step {
  return ({ text, position }) => {
    sticky.lastIndex = position;
    return (isInsidePair(text, position) ? insidePair : sticky.test(text)) ? next : undefined;
  };
}

/** A group's bounds are in the registers `2 × group` and the one after. */
export function referenceStep({ group, folding }: Reference, next: Step): Step {
  return (run) => {
    const [start, end] = [run.read(2 * group), run.read(2 * group + 1)];
    if (start < 0) return undefined;
    for (let index = start; index < end; run.spend(1)) {
      const [wanted, found] = [run.text.codePointAt(index) as number, run.text.codePointAt(run.position)];
      if (found === undefined || (folding ? fold(wanted, folding) !== fold(found, folding) : wanted !== found))
        return undefined;
      index += unitsOf(wanted);
      run.position += unitsOf(found);
    }
    return next;
  };
}

export function graphemeStep(next: Step): Step {
  return (run) => {
    const start = run.position;
    run.position = graphemeEnd(run.text, start);
    run.spend(run.position - start);
    return run.position > start ? next : undefined;
  };
}

const boundariesByRun = /* @__PURE__ */ new WeakMap<object, Set<number>>();

export function graphemeBoundaryStep(next: Step): Step {
  return (run) => {
    let boundaries = boundariesByRun.get(run);
    if (!boundaries) {
      boundaries = new Set([0]);
      for (let end = 0; end < run.text.length; boundaries.add(end)) end = graphemeEnd(run.text, end);
      boundariesByRun.set(run, boundaries);
    }
    return boundaries.has(run.position) ? next : undefined;
  };
}
