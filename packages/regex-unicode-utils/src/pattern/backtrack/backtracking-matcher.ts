import { isInsidePair } from '../../code-points.ts';
import { columnOf, type Footprint, type Footprints } from '../footprints.ts';
import { type Match, type Search, skipsPairs, startAfter } from '../matcher.ts';
import { canBeEmpty, isAnchored } from '../syntax/length.ts';
import { contains, type Regex } from '../syntax/tree.ts';
import { compile } from './compile.ts';
import { Machine, type Program, type Stacks } from './machine.ts';
import { Stack } from './storage.ts';

/** Runs any tree with Java's rules. */
export class BacktrackingMatcher {
  readonly #program: Program;
  readonly #stacks: Stacks = { trail: new Stack(), stack: new Stack() };
  readonly #groupCount: number;
  /** What a match can start with, unless it can be empty. */
  readonly #guard: Footprint | undefined;
  readonly #isAnchored: boolean;
  readonly #skipsPairs: boolean;
  readonly #readsPreviousEnd: boolean;

  constructor(regex: Regex, footprints: Footprints, program = compile(regex, footprints)) {
    const { root } = regex;
    this.#program = program;
    this.#groupCount = regex.groupCount;
    this.#guard = canBeEmpty(root) ? undefined : footprints.first(root);
    this.#isAnchored = isAnchored(root);
    this.#skipsPairs = skipsPairs(root);
    this.#readsPreviousEnd = contains(root, ({ type }) => type === 'previousEnd');
  }

  /** Whether a match starts the text, and with `mustReachEnd` also ends it. */
  test(text: string, mustReachEnd: boolean): boolean {
    const machine = new Machine(this.#program, text, this.#stacks);
    machine.mustReachEnd = mustReachEnd;
    machine.beginCall();
    try {
      return machine.matchAt(0);
    } finally {
      machine.reset();
    }
  }

  /** `steps` tells how many the search has taken so far. */
  searchIn(text: string): Search & { readonly steps: () => number } {
    const machine = new Machine(this.#program, text, this.#stacks);
    return {
      find: (from) => {
        machine.beginCall();
        return this.#search(machine, from, from);
      },
      next: (previous) => this.#search(machine, startAfter(previous), previous.end),
      steps: () => machine.steps,
    };
  }

  #search(machine: Machine, from: number, previousEnd: number): Match | null {
    const { text } = machine;
    const guard = this.#guard;
    // A failure holds for every start and every later search, but only for one place of `\G`.
    if (this.#readsPreviousEnd) machine.memo.forget();
    machine.previousEnd = previousEnd;
    const lastStart = this.#isAnchored ? 0 : text.length;
    try {
      for (let start = from; start <= lastStart; start += this.#skipsPairs && isInsidePair(text, start + 1) ? 2 : 1) {
        const canStart = !guard || (start < text.length && guard[columnOf(text.charCodeAt(start))]);
        if (canStart && machine.matchAt(start)) return this.#matchOf(machine, start);
      }
      return null;
    } finally {
      machine.reset();
    }
  }

  #matchOf(machine: Machine, start: number): Match {
    const { text, position: end } = machine;
    const groups: (string | null)[] = [text.slice(start, end)];
    for (let group = 1; group <= this.#groupCount; group++) {
      const groupStart = machine.read(2 * group);
      groups.push(groupStart < 0 ? null : text.slice(groupStart, machine.read(2 * group + 1)));
    }
    return { start, end, groups };
  }
}
