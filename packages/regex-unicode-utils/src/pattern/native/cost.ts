// An upper bound on the steps that a plain backtracking engine takes to try a tree at one position.
//
// The bound is worked out back to front. For each point it has one figure for each character that can come next, so a
// choice multiplies the work only where its branches can start alike. Each rule errs upward.
import { COLUMN_COUNT, type Footprint, type Footprints } from '../footprints.ts';
import { canBeEmpty, lengthOf } from '../syntax/length.ts';
import { type Capture, childrenOf, type Node, type Reference, type Repeat } from '../syntax/tree.ts';

/** The most steps from some point until every way on has failed, by the column of the next character. */
type Costs = readonly number[];

interface Mode {
  /** What a step costs. With 0, the figures count only the visits to what follows. */
  readonly step: 0 | 1;
  /** A look-behind reads from right to left. */
  readonly isBackward: boolean;
}

/** A part of the pattern that reads up to `longest` times, and only characters of `footprint`. */
export interface Stretch {
  readonly footprint: Footprint;
  readonly longest: number;
}

/** Up to this many rounds are followed one by one, which is more exact than the rule for loops. */
const MOST_UNROLLED = 4;
/** A loop visits its body three times, so nested loops could make the estimate itself slow. */
const MOST_VISITS = 30_000;

const uniform = (cost: number): Costs => new Array<number>(COLUMN_COUNT).fill(cost);

function highest(costs: Costs, within?: Footprint): number {
  let most = 0;
  for (let column = 0; column < COLUMN_COUNT; column++) {
    if (!within || within[column]) most = Math.max(most, costs[column] as number);
  }
  return most;
}

const sum = (a: Costs, b: Costs): Costs => a.map((cost, column) => cost + (b[column] as number));
const plus = (costs: Costs, extra: number): Costs => costs.map((cost) => cost + extra);

/** `inside` for the characters of the footprint, and `outside` for the rest. */
const split = (footprint: Footprint, inside: number, outside: Costs): Costs =>
  outside.map((cost, column) => (footprint[column] ? inside : cost));

function nodesOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export class CostModel {
  readonly #root: Node;
  readonly #footprints: Footprints;
  readonly #groups = new Map<number, Capture>();
  readonly #costByReach = new Map<number, number>();
  #stretches: readonly Stretch[] | undefined;
  #reach = 0;
  #visitsLeft = 0;

  constructor(root: Node, footprints: Footprints) {
    this.#root = root;
    this.#footprints = footprints;
    for (const node of nodesOf(root)) if (node.type === 'capture') this.#groups.set(node.group, node);
  }

  /** The loops and references, whose cost depends on the text. */
  get stretches(): readonly Stretch[] {
    this.#stretches ??= nodesOf(this.#root).flatMap((node) => {
      if (node.type === 'reference') return [this.#stretchOf(node)];
      return node.type === 'repeat' ? [{ footprint: this.#footprints.consumed(node), longest: node.max }] : [];
    });
    return this.#stretches;
  }

  /** The bound on a text where no stretch reads more than `reach` times. It is infinite if the work can be exponential. */
  costAt(reach: number): number {
    let cost = this.#costByReach.get(reach);
    if (cost === undefined) {
      this.#reach = reach;
      this.#visitsLeft = MOST_VISITS;
      const estimate = this.#alone(this.#root, false);
      // Infinity times 0 is NaN.
      cost = this.#visitsLeft < 0 || Number.isNaN(estimate) ? Infinity : estimate;
      this.#costByReach.set(reach, cost);
    }
    return cost;
  }

  #stretchOf(reference: Reference): Stretch {
    const source = this.#groups.get(reference.group) ?? reference;
    return { footprint: this.#footprints.consumed(source), longest: lengthOf(source).max };
  }

  #alone(node: Node, isBackward: boolean): number {
    return highest(this.#before(node, uniform(1), { step: 1, isBackward }));
  }

  /** The costs before a node, from those after it. */
  #before(node: Node, after: Costs, mode: Mode): Costs {
    if (--this.#visitsLeft < 0) return after;
    const { step, isBackward } = mode;
    switch (node.type) {
      case 'set':
        return split(this.#footprints.first(node), step + highest(after), uniform(step));
      case 'sequence': {
        const add = (rest: Costs, item: Node): Costs => this.#before(item, rest, mode);
        return isBackward ? node.items.reduce(add, after) : node.items.reduceRight(add, after);
      }
      case 'alternatives':
        return node.items.reduce((costs, item) => sum(costs, this.#before(item, after, mode)), uniform(step));
      case 'capture':
        return this.#before(node.body, after, mode);
      case 'look':
        return step ? plus(after, this.#alone(node.body, node.behind !== undefined)) : after;
      case 'atomic':
        return this.#beforeAtomic(node.body, after, mode);
      case 'reference':
        return uniform(step * Math.min(this.#stretchOf(node).longest, this.#reach) + step + highest(after));
      case 'repeat':
        if (node.body.type === 'set') return this.#beforeRun(node, after, mode);
        return node.max <= MOST_UNROLLED ? this.#beforeRounds(node, after, mode) : this.#beforeLoop(node, after, mode);
      default:
        return plus(after, step);
    }
  }

  #opening(node: Node, { isBackward }: Mode): Footprint {
    return isBackward ? this.#footprints.consumed(node) : this.#footprints.first(node);
  }

  /** The body is tried in full and then stepped over, and what follows is tried once. */
  #beforeAtomic(body: Node, after: Costs, mode: Mode): Costs {
    const once = split(this.#opening(body, mode), highest(after), canBeEmpty(body) ? after : uniform(0));
    if (!mode.step) return once;
    const inside = this.#before(body, uniform(1), mode);
    return sum(once, sum(inside, inside));
  }

  /** A run of one set ends once before any character, and each shorter run ends before a member. */
  #beforeRun({ body, min, max }: Repeat, after: Costs, { step }: Mode): Costs {
    const members = this.#footprints.first(body);
    const shorterRuns = Math.min(max - min, this.#reach);
    const cost = step * (1 + Math.min(max, this.#reach)) + shorterRuns * highest(after, members) + highest(after);
    return split(members, cost, min === 0 ? plus(after, step) : uniform(step));
  }

  #beforeRounds({ body, min, max }: Repeat, after: Costs, mode: Mode): Costs {
    let costs = after;
    for (let round = max; round > 0; round--) {
      costs = this.#before(body, costs, mode);
      if (round > min) costs = sum(costs, after);
    }
    return costs;
  }

  /**
   * Let X(k) be the cost of a round with k more to come, at a character that can open one. Then X(k) is at most
   * `perRound + ways × X(k - 1)`, where `ways` counts the ends of a round at which another can open.
   */
  #beforeLoop({ body, min, max }: Repeat, after: Costs, mode: Mode): Costs {
    if (canBeEmpty(body)) return uniform(Infinity);
    const opening = this.#opening(body, mode);
    const ways = highest(this.#before(body, split(opening, 1, uniform(0)), { ...mode, step: 0 }));
    if (!(ways <= 1) && max === Infinity) return uniform(Infinity);
    const refusal = this.#before(body, uniform(0), mode);
    const perRound = mode.step + highest(this.#before(body, sum(after, split(opening, 0, refusal)), mode));
    const rounds = Math.min(max, this.#reach + 1);
    const entry = split(opening, perRound * rounds * Math.max(1, ways) ** (rounds - 1), refusal);
    return min === 0 ? sum(entry, after) : entry;
  }
}

/** The tree without a run at its very end. In a search such a run cannot fail, and costs only the text that it takes. */
export function withoutFinalRun(node: Node): Node {
  switch (node.type) {
    case 'sequence': {
      const last = node.items.length - 1;
      return { ...node, items: node.items.map((item, index) => (index === last ? withoutFinalRun(item) : item)) };
    }
    case 'alternatives':
      return { ...node, items: node.items.map(withoutFinalRun) };
    case 'capture':
      // No reference can follow, so the group's length does not matter.
      return { ...node, body: withoutFinalRun(node.body) };
    case 'repeat':
      return node.body.type === 'set' ? { ...node, max: node.min } : node;
    default:
      return node;
  }
}
