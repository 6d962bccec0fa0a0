// Links a tree into steps, back to front, so that each step knows the one after it.
import { isInsidePair } from '../matcher.ts';
import { lengthOf } from '../syntax/length.ts';
import type { Look, Node, Regex, Repeat } from '../syntax/tree.ts';
import { accept, type Run, type Step } from './run.ts';
import { anchorStep, graphemeBoundaryStep, graphemeStep, referenceStep, setStep } from './text-steps.ts';

export interface Program {
  readonly first: Step;
  readonly registerCount: number;
}

interface Linker {
  readonly groupCount: number;
  registerCount: number;
  /** A long pattern repeats few sets and anchors, so each is compiled once. */
  readonly regExps: Map<string, RegExp>;
}

function stickyRegExp(source: string, { regExps }: Linker): RegExp {
  const regExp = regExps.get(source) ?? new RegExp(source, 'uy');
  regExps.set(source, regExp);
  return regExp;
}

function memberTest(sticky: RegExp): (codePoint: number) => boolean {
  return (codePoint) => {
    sticky.lastIndex = 0;
    return sticky.test(String.fromCodePoint(codePoint));
  };
}

function writing(register: number, value: (run: Run) => number, next: Step): Step {
  return (run) => {
    run.write(register, value(run));
    return next;
  };
}

const position = (run: Run): number => run.position;

/** A group's bounds change only when it closes, so a reference inside it sees its last round. */
function linkCapture(body: Node, group: number, next: Step, linker: Linker): Step {
  const opening = linker.registerCount++;
  const close = writing(2 * group, (run) => run.read(opening), writing(2 * group + 1, position, next));
  return writing(opening, position, link(body, close, linker));
}

function linkRepeat({ body, min, max, lazy }: Repeat, next: Step, linker: Linker): Step {
  const [rounds, roundStart] = [linker.registerCount++, linker.registerCount++];
  // In Java an empty round counts, and ends the loop.
  const inner = link(body, (run) => (run.position === run.read(roundStart) ? next : decide), linker);
  const round: Step = (run) => {
    run.write(rounds, run.read(rounds) + 1);
    run.write(roundStart, run.position);
    return inner;
  };
  const decide: Step = (run) => {
    if (run.read(rounds) < min) return round;
    if (run.read(rounds) >= max) return next;
    return lazy ? run.either(next, round) : run.either(round, next);
  };
  return writing(rounds, () => 0, decide);
}

/** Java matches a look-behind forward, from each start that its length allows, the nearest first. */
function lookBehindTest({ body, behind }: Look, linker: Linker): (run: Run, end: number) => boolean {
  const target = linker.registerCount++;
  const inner = link(body, (run) => (run.position === run.read(target) ? accept : undefined), linker);
  const [min, max] = lengthOf(body);
  return (run, end) => {
    run.write(target, end);
    for (let start = end, length = 0; start >= 0 && length <= max; length++) {
      if (length >= min && run.attempt(inner, start)) return true;
      start -= behind === 'codePoints' && isInsidePair(run.text, start - 1) ? 2 : 1;
      run.spend(1);
    }
    return false;
  };
}

function linkLook(node: Look, next: Step, linker: Linker): Step {
  const ahead = node.behind ? accept : link(node.body, accept, linker);
  const holds = node.behind ? lookBehindTest(node, linker) : (run: Run, start: number) => run.attempt(ahead, start);
  return (run) => {
    const start = run.position;
    if (holds(run, start) === node.negated) return undefined;
    run.position = start;
    return next;
  };
}

function link(node: Node, next: Step, linker: Linker): Step {
  switch (node.type) {
    case 'set':
      return setStep(memberTest(stickyRegExp(node.set.source, linker)), next);
    case 'anchor':
      return anchorStep(stickyRegExp(node.source, linker), node.insidePair ?? false, next);
    case 'previousEnd':
      return (run) => (run.position === run.previousEnd ? next : undefined);
    case 'grapheme':
      return graphemeStep(next);
    case 'graphemeBoundary':
      return graphemeBoundaryStep(next);
    case 'reference':
      return node.group > linker.groupCount ? () => undefined : referenceStep(node, next);
    case 'sequence':
      return node.items.reduceRight((rest: Step, item) => link(item, rest, linker), next);
    case 'alternatives':
      return node.items
        .map((item) => link(item, next, linker))
        .reduceRight((rest, first) => (run) => run.either(first, rest));
    case 'capture':
      return linkCapture(node.body, node.group, next, linker);
    case 'repeat':
      return linkRepeat(node, next, linker);
    case 'look':
      return linkLook(node, next, linker);
    case 'atomic': {
      const inner = link(node.body, accept, linker);
      return (run) => (run.attempt(inner, run.position) ? next : undefined);
    }
  }
}

/** `last` is the step after the pattern. */
export function compile({ root, groupCount }: Regex, last: Step): Program {
  const linker: Linker = { groupCount, registerCount: 2 * (groupCount + 1), regExps: new Map() };
  return { first: link(root, last, linker), registerCount: linker.registerCount };
}
