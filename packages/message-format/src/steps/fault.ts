import type { Step } from './step.ts';

/** A branch whose pattern is broken. As in the references, it throws only when it is chosen. */
export function fault(problem: string, offset: number): Step {
  return () => {
    throw Object.assign(new SyntaxError(problem), { code: 'invalid-pattern', offset });
  };
}
