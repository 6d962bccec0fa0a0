// The steps of a repetition.
import { canBeEmpty } from '../syntax/length.ts';
import type { Repeat } from '../syntax/tree.ts';
import type { Branch, Linker, Scope } from './linker.ts';
import type { Step } from './machine.ts';
import { linkRun } from './runs.ts';

/** Links the body of the repetition before a step. */
type LinkBody = (next: Step, scope: Scope) => Step;

const inOrder = (round: Branch, exit: Step, lazy: boolean): Branch[] =>
  lazy ? [{ step: exit }, round] : [round, { step: exit }];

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
      if (!refusesEmptyRound) return exit;
      if (machine.read(counter as number) > min) return undefined;
      // Only a reference can make the rounds that are still due differ from this one.
      return linker.remembers ? exit : decide;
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
