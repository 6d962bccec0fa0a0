// A greedy repetition of one set, which needs no counter and only one frame.
import { indexBefore, isInsidePair, unitsOf } from '../../code-points.ts';
import type { CompiledSet } from '../footprints.ts';
import type { Repeat } from '../syntax/tree.ts';
import { contextOf, type Join, type Linker, type Scope } from './linker.ts';
import { accept, type Machine, type Step } from './machine.ts';
import { BLOCK_SIZE } from './memo.ts';
import { setStep } from './text-steps.ts';

/** Steps over up to `most` members of the set, and says how many there were. */
function readMembers(machine: Machine, { has }: CompiledSet, most: number): number {
  let count = 0;
  for (; count < most; count++) {
    const codePoint = machine.text.codePointAt(machine.position);
    if (codePoint === undefined || !has(codePoint)) break;
    machine.position += unitsOf(codePoint);
  }
  machine.spend(count);
  return count;
}

/** As `readMembers`, but a search that moves along a long row does not read it again from each start. */
function takeMembers(machine: Machine, set: CompiledSet, most: number): number {
  if (most <= BLOCK_SIZE) return readMembers(machine, set, most);
  const start = machine.position;
  machine.rows ??= new Map();
  const last = machine.rows.get(set);
  const row = last && last.start <= start && start <= last.end ? last : { start, end: start };
  const known = Math.min(row.end - start, most);
  machine.position += known;
  const count = known + readMembers(machine, set, most - known);
  const isOfSingleUnits = machine.position - start === count;
  if (isOfSingleUnits && machine.position > row.end) machine.rows.set(set, { start: row.start, end: machine.position });
  return count;
}

/** Moves back toward `start` over whole blocks of positions at which the join has failed. */
function skipFailures(machine: Machine, { point, scope }: Join, start: number): void {
  const context = contextOf(scope, machine);
  while (machine.position - start > BLOCK_SIZE && machine.memo.hasBlockFailed(point, context, machine.position)) {
    machine.position -= (machine.position % BLOCK_SIZE) + 1;
    machine.spend(1);
  }
  if (isInsidePair(machine.text, machine.position) && machine.position > start) machine.position--;
}

/** Takes up to `most` members, and gives them back one by one. One frame serves them all; its detail is the start. */
function boundedRun(set: CompiledSet, most: number, next: Step, linker: Linker): Step {
  const join = most > BLOCK_SIZE ? linker.joinOf(next) : undefined;
  const goOn = (machine: Machine, start: number): Step => {
    if (join) skipFailures(machine, join, start);
    if (machine.position > start) machine.push(frame, start);
    return next;
  };
  const frame = linker.addFrame({
    resume: (machine, start) => {
      machine.position = Math.max(start, indexBefore(machine.text, machine.position));
      return goOn(machine, start);
    },
  });
  return (machine) => {
    const start = machine.position;
    takeMembers(machine, set, most);
    return goOn(machine, start);
  };
}

/**
 * Takes all members, and treats each position of the run as a state, so that a second visit stops where the first has
 * been. It must follow a step that took a character: then no round around it is empty, and all its states share a context.
 */
function rememberedRun({ has }: CompiledSet, next: Step, scope: Scope, linker: Linker): Step {
  const point = linker.pointCount++;
  const frame = linker.addFrame({
    resume: (machine, start) => {
      machine.memo.addFailure(point, contextOf(scope, machine), machine.position);
      if (machine.position === start) return undefined;
      machine.position = indexBefore(machine.text, machine.position);
      machine.push(frame, start);
      return next;
    },
    settle: (machine, start, success) => {
      const context = contextOf(scope, machine);
      for (let at = start; at <= machine.position; at++) machine.memo.addSuccess(point, context, at, success);
    },
  });
  return (machine) => {
    const { text, memo, position: start } = machine;
    const context = contextOf(scope, machine);
    if (memo.hasFailed(point, context, start)) return undefined;
    let end = start;
    let success = memo.successOf(point, context, end);
    while (!success && end < text.length) {
      const codePoint = text.codePointAt(end) as number;
      if (!has(codePoint) || memo.hasFailed(point, context, end + unitsOf(codePoint))) break;
      end += unitsOf(codePoint);
      success = memo.successOf(point, context, end);
    }
    machine.spend(end - start);
    machine.position = end;
    machine.push(frame, start);
    if (!success) return next;
    machine.replay(success);
    return accept;
  };
}

export function linkRun(set: CompiledSet, { min, max }: Repeat, next: Step, scope: Scope, linker: Linker): Step {
  const after = (count: number, rest: Step): Step =>
    count === 0 ? rest : (machine) => (takeMembers(machine, set, count) === count ? rest : undefined);
  if (min === max) return after(min, next);
  const exit = min > 0 && max === Infinity ? next : linker.join(next, scope);
  const bounded = after(min, boundedRun(set, max - min, exit, linker));
  if (!linker.remembers) return bounded;
  const some = setStep(set, rememberedRun(set, exit, scope, linker));
  const unbounded =
    min > 0 ? after(min - 1, some) : linker.choice([{ step: some, guard: set.footprint }, { step: exit }]);
  return max === Infinity ? unbounded : (machine) => (max < machine.text.length ? bounded : unbounded);
}
