// The steps of a repetition.
import { indexBefore, unitsOf } from '../../code-points.ts';
import type { CompiledSet } from '../footprints.ts';
import { canBeEmpty } from '../syntax/length.ts';
import type { Repeat } from '../syntax/tree.ts';
import { type Branch, contextOf, type Linker, type Scope } from './linker.ts';
import { accept, type Machine, type Step } from './machine.ts';
import { setStep } from './text-steps.ts';

/** Links the body of the repetition before a step. */
type LinkBody = (next: Step, scope: Scope) => Step;

const inOrder = (round: Branch, exit: Step, lazy: boolean): Branch[] =>
  lazy ? [{ step: exit }, round] : [round, { step: exit }];

/** Steps over up to `most` members of the set, and says how many there were. */
function takeMembers(machine: Machine, { has }: CompiledSet, most: number): number {
  let count = 0;
  for (; count < most; count++) {
    const codePoint = machine.text.codePointAt(machine.position);
    if (codePoint === undefined || !has(codePoint)) break;
    machine.position += unitsOf(codePoint);
  }
  machine.spend(count);
  return count;
}

/** Takes up to `most` members, and gives them back one by one. One frame serves them all; its detail is the start. */
function boundedRun(set: CompiledSet, most: number, next: Step, linker: Linker): Step {
  const goOn = (machine: Machine, start: number): Step => {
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

/** A greedy repetition of one set, which needs no counter and only one frame. */
function linkRun(set: CompiledSet, { min, max }: Repeat, next: Step, scope: Scope, linker: Linker): Step {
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

function linkLoop(node: Repeat, linkBody: LinkBody, next: Step, scope: Scope, linker: Linker): Step {
  const { body, min, max, lazy, refusesEmptyRound } = node;
  const counter = min > 1 || max < Infinity || refusesEmptyRound ? linker.registerCount++ : undefined;
  const roundStart = canBeEmpty(body) ? linker.registerCount++ : undefined;
  const exit = counter === undefined && roundStart === undefined ? next : linker.join(next, scope);
  const between: Scope =
    counter === undefined ? scope : { ...scope, counters: [...scope.counters, { register: counter, min, max }] };
  const within: Scope =
    roundStart === undefined ? between : { ...between, roundStarts: [...between.roundStarts, roundStart] };

  const round: Step = (machine) => {
    if (counter !== undefined) machine.write(counter, machine.read(counter) + 1);
    if (roundStart !== undefined) machine.write(roundStart, machine.position);
    return inner;
  };
  const optionalRound = linker.choice(inOrder({ step: round, guard: linker.guardOf(body) }, exit, lazy));
  const counted =
    (register: number): Step =>
    (machine) => {
      if (machine.read(register) < min) return round;
      return machine.read(register) < max ? optionalRound : exit;
    };
  const decide = linker.join(counter === undefined ? optionalRound : counted(counter), between);
  // In Java an empty round counts, and ends the loop.
  const endRound =
    (register: number): Step =>
    (machine) => {
      if (machine.position !== machine.read(register)) return decide;
      return refusesEmptyRound && machine.read(counter as number) > min ? undefined : exit;
    };
  const inner = linkBody(roundStart === undefined ? decide : endRound(roundStart), within);

  if (counter === undefined) return min === 0 ? decide : round;
  return (machine) => {
    machine.write(counter, 0);
    return decide;
  };
}

export function linkRepeat(node: Repeat, linkBody: LinkBody, next: Step, scope: Scope, linker: Linker): Step {
  const { body, min, max, lazy } = node;
  if (max === 0) return next;
  if (max === 1 && min === 1) return linkBody(next, scope);
  if (max === 1) {
    const exit = linker.join(next, scope);
    return linker.choice(inOrder({ step: linkBody(exit, scope), guard: linker.guardOf(body) }, exit, lazy));
  }
  if (body.type === 'set' && (!lazy || min === max)) {
    return linkRun(linker.footprints.compiled(body.set), node, next, scope, linker);
  }
  return linkLoop(node, linkBody, next, scope, linker);
}
