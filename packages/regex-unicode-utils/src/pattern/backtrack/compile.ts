// Links a tree into steps, back to front, so that each step knows the one after it.
import { indexBefore } from '../../code-points.ts';
import { ofMembers } from '../../sets/char-set.ts';
import { columnOf, type Footprints } from '../footprints.ts';
import { lengthOf, sizeOf, writtenOutSize } from '../syntax/length.ts';
import { type Capture, contains, type Look, type Node, type Regex } from '../syntax/tree.ts';
import { anchorTest } from './boundaries.ts';
import { Linker, NO_SCOPE, type Scope } from './linker.ts';
import { linkRepeat } from './loops.ts';
import { accept, type Machine, type Program, type Step } from './machine.ts';
import { graphemeStep, referenceStep, setStep } from './text-steps.ts';

// docs/regex.md states the step limit that these make.
const BASE_STEPS_WITH_REFERENCES = 30_000_000;
const BASE_STEPS = 100_000_000;
const STEPS_PER_UNIT = 100;
const STEPS_PER_UNIT_AND_NODE = 8;
/** Counts let a short pattern stand for a vast one, which must not earn a vast limit. */
const MOST_NODES_FROM_COUNTS = 1000;

function stepLimitOf(root: Node, hasReferences: boolean): Program['stepLimit'] {
  const base = hasReferences ? BASE_STEPS_WITH_REFERENCES : BASE_STEPS;
  const size = hasReferences ? sizeOf(root) : Math.min(writtenOutSize(root), sizeOf(root) + MOST_NODES_FROM_COUNTS);
  return (textLength) => base + (STEPS_PER_UNIT + STEPS_PER_UNIT_AND_NODE * size) * textLength;
}

const provided =
  (holds: (machine: Machine) => boolean, next: Step): Step =>
  (machine) =>
    holds(machine) ? next : undefined;

const savingPosition =
  (register: number, next: Step): Step =>
  (machine) => {
    machine.write(register, machine.position);
    return next;
  };

function linkCapture({ body, group }: Capture, next: Step, scope: Scope, linker: Linker): Step {
  const close = savingPosition(2 * group + 1, next);
  if (linker.remembers) return savingPosition(2 * group, link(body, close, scope, linker));
  // A reference inside its own group sees the last round, so the bounds change only when the group closes.
  const opening = linker.registerCount++;
  const commit: Step = (machine) => {
    machine.write(2 * group, machine.read(opening));
    return close;
  };
  return savingPosition(opening, link(body, commit, scope, linker));
}

/** Matches from `first` apart from the rest of the pattern, and says whether that worked. */
function apart(first: Step, linker: Linker): (machine: Machine) => boolean {
  if (!linker.remembers) return (machine) => machine.matchBody(first, machine.position);
  return (machine) => machine.matchBodyOnce(first, machine.position);
}

/** Java matches a look-behind forward, from each start that its length allows, the nearest first. */
function linkBehind({ body, behind }: Look, linker: Linker): Step {
  const target = linker.registerCount++;
  const atTarget = provided((machine) => machine.position === machine.read(target), accept);
  const inner = link(body, atTarget, { ...NO_SCOPE, target }, linker);
  const { min, max } = lengthOf(body);
  const consumed = linker.footprints.consumed(body);
  return (machine) => {
    const { text } = machine;
    let start = machine.position;
    machine.write(target, start);
    for (let length = 0; length <= max; length++) {
      if (length >= min && machine.matchBody(inner, start)) return accept;
      if (start === 0 || !consumed[columnOf(text.charCodeAt(start - 1))]) break;
      start = behind === 'codePoints' ? indexBefore(text, start) : start - 1;
      machine.spend(1);
    }
    return undefined;
  };
}

function linkLook(node: Look, next: Step, linker: Linker): Step {
  const first = node.behind ? linkBehind(node, linker) : link(node.body, accept, NO_SCOPE, linker);
  // A look-behind comes to each position from many starts, so one that can take long remembers its answers.
  const isSlow = node.behind && (lengthOf(node.body).max > 1 || contains(node.body, ({ type }) => type === 'look'));
  const matches = apart(isSlow ? linker.join(first, NO_SCOPE) : first, linker);
  return (machine) => {
    const start = machine.position;
    if (matches(machine) === node.negated) return undefined;
    machine.position = start;
    return next;
  };
}

function link(node: Node, next: Step, scope: Scope, linker: Linker): Step {
  switch (node.type) {
    case 'set':
      return setStep(linker.footprints.compiled(node.set), next);
    case 'anchor': {
      const holds = anchorTest(node);
      return (machine) => (holds(machine.text, machine.position) ? next : undefined);
    }
    case 'wordBoundary': {
      const { has } = linker.footprints.compiled(node.unicodeWord ?? ofMembers('\\w'));
      return ({ boundaries, position }) =>
        boundaries.isWordBoundary(position, has) === node.negated ? undefined : next;
    }
    case 'previousEnd':
      return provided(({ position, previousEnd }) => position === previousEnd, next);
    case 'graphemeBoundary':
      return provided(({ boundaries, position }) => boundaries.isGraphemeBoundary(position), next);
    case 'grapheme':
      return graphemeStep(linker.join(next, scope));
    case 'reference':
      return 2 * node.group < linker.boundCount ? referenceStep(node, next) : () => undefined;
    case 'sequence':
      return node.items.reduceRight((rest: Step, item) => link(item, rest, scope, linker), next);
    case 'alternatives': {
      const exit = linker.join(next, scope);
      return linker.choice(
        node.items.map((item) => ({ step: link(item, exit, scope, linker), guard: linker.guardOf(item) })),
      );
    }
    case 'capture':
      return linkCapture(node, next, scope, linker);
    case 'repeat':
      return linkRepeat(node, (after, within) => link(node.body, after, within, linker), next, scope, linker);
    case 'look':
      return linkLook(node, next, linker);
    case 'atomic':
      // Many starts can lead to one end.
      return provided(apart(link(node.body, accept, NO_SCOPE, linker), linker), linker.join(next, scope));
  }
}

export function compile({ root, groupCount }: Regex, footprints: Footprints): Program {
  const hasReferences = contains(root, ({ type }) => type === 'reference');
  const linker = new Linker(footprints, !hasReferences, 2 * (groupCount + 1));
  const last = provided(({ mustReachEnd, position, text }) => !mustReachEnd || position === text.length, accept);
  const first = link(root, last, NO_SCOPE, linker);
  const { frames, boundCount, registerCount, pointCount } = linker;
  return { first, frames, boundCount, registerCount, pointCount, stepLimit: stepLimitOf(root, hasReferences) };
}
