// What the steps of a program share while it is built, and the two steps that use the stack: a choice and a join.
import { BEYOND_ASCII, columnOf, type Footprint, type Footprints } from '../footprints.ts';
import { canBeEmpty } from '../syntax/length.ts';
import type { Node } from '../syntax/tree.ts';
import { accept, type Frame, type Machine, type Step } from './machine.ts';

/** The registers around a point that bear on what can follow it. A look-around or an atomic group starts afresh. */
export interface Scope {
  /** Of each loop that counts its rounds. */
  readonly counters: readonly { readonly register: number; readonly min: number; readonly max: number }[];
  /** Where the round started, for each loop whose rounds can be empty. */
  readonly roundStarts: readonly number[];
  /** Where a look-behind must end. */
  readonly target?: number;
}

export const NO_SCOPE: Scope = { counters: [], roundStarts: [] };

/** The registers of a scope as one number, which is equal wherever the same can follow. */
export function contextOf({ counters, roundStarts, target }: Scope, machine: Machine): number {
  const { length } = machine.text;
  let context = target === undefined ? 0 : machine.read(target);
  for (const { register, min, max } of counters) {
    // Every round but the last takes a character. Where that keeps `max` out of reach, all counts from `min` are alike.
    const highest = Math.min(max > length + 1 ? min : max, length + 1);
    context = context * (highest + 1) + Math.min(machine.read(register), highest);
  }
  // The rounds that are still empty are always the innermost, so their number tells which they are.
  let emptyRounds = 0;
  for (const register of roundStarts) if (machine.read(register) === machine.position) emptyRounds++;
  return context * (roundStarts.length + 1) + emptyRounds;
}

export interface Branch {
  readonly step: Step;
  /** What the next character must be for the branch to be worth trying. */
  readonly guard?: Footprint | undefined;
}

export interface Join {
  readonly point: number;
  readonly scope: Scope;
}

const END_COLUMN = BEYOND_ASCII + 1;

export class Linker {
  readonly footprints: Footprints;
  /** False for a pattern with references, where what follows a state depends on the groups too. */
  readonly remembers: boolean;
  readonly frames: Frame[] = [];
  readonly boundCount: number;
  registerCount: number;
  pointCount = 0;
  readonly #joins = new Map<Step, Join>();

  constructor(footprints: Footprints, remembers: boolean, boundCount: number) {
    this.footprints = footprints;
    this.remembers = remembers;
    this.boundCount = boundCount;
    this.registerCount = boundCount;
  }

  addFrame(frame: Frame): number {
    return this.frames.push(frame) - 1;
  }

  guardOf(node: Node): Footprint | undefined {
    return canBeEmpty(node) ? undefined : this.footprints.first(node);
  }

  /** Tries the branches in order. */
  choice(branches: readonly Branch[]): Step {
    const stepsByColumn: (readonly Step[] | undefined)[] = [];
    const take = (machine: Machine, index: number): Step | undefined => {
      const { text, position } = machine;
      const column = position < text.length ? columnOf(text.charCodeAt(position)) : END_COLUMN;
      stepsByColumn[column] ??= branches.filter(({ guard }) => !guard || guard[column]).map(({ step }) => step);
      const steps = stepsByColumn[column];
      if (index + 1 < steps.length) machine.push(frame, index + 1);
      return steps[index];
    };
    const frame = this.addFrame({ resume: take });
    return (machine) => take(machine, 0);
  }

  /** Where a step that `join` has made keeps its failures. */
  joinOf(step: Step): Join | undefined {
    return this.#joins.get(step);
  }

  /** Stands before a step that several paths lead to, and lets only the first of them explore it. */
  join(next: Step, scope: Scope): Step {
    if (!this.remembers || next === accept || this.#joins.has(next)) return next;
    const point = this.pointCount++;
    const frame = this.addFrame({
      resume: (machine) => {
        machine.memo.addFailure(point, contextOf(scope, machine), machine.position);
        return undefined;
      },
      settle: (machine, _, success) =>
        machine.memo.addSuccess(point, contextOf(scope, machine), machine.position, success),
    });
    const step: Step = (machine) => {
      const context = contextOf(scope, machine);
      if (machine.memo.hasFailed(point, context, machine.position)) return undefined;
      const success = machine.memo.successOf(point, context, machine.position);
      if (success) {
        machine.replay(success);
        return accept;
      }
      machine.push(frame, 0);
      return next;
    };
    this.#joins.set(step, { point, scope });
    return step;
  }
}
