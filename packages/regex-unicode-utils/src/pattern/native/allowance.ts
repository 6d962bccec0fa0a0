// Decides for each text whether the host's engine, which nothing can interrupt, is sure to finish soon.
import { columnOf, type Footprint, type Footprints } from '../footprints.ts';
import { isAnchored, sizeOf } from '../syntax/length.ts';
import type { Node } from '../syntax/tree.ts';
import { CostModel } from './cost.ts';

/** For one attempt. It also keeps the engine's stack small, whose overflow some engines report as no match. */
const MOST_STEPS = 1_000_000;
/** What a search may add to that for each start. */
const STEPS_PER_START = 2000;
const STEPS_PER_START_AND_NODE = 4;

const SHORTEST_REACH = 16;

/** Costs are asked for at powers of two, so that there are few to work out and to keep. */
function reachFor(textLength: number): number {
  return textLength <= SHORTEST_REACH ? SHORTEST_REACH : 2 ** (32 - Math.clz32(textLength - 1));
}

/** False only if the text has no `length` characters of the footprint in a row. Such a row would cover a whole block. */
function mayHaveRow(text: string, footprint: Footprint, length: number): boolean {
  const blockSize = length / 2;
  for (let end = blockSize; end <= text.length; end += blockSize) {
    let index = end - blockSize;
    while (index < end && footprint[columnOf(text.charCodeAt(index))]) index++;
    if (index === end) return true;
  }
  return false;
}

export class Allowance {
  readonly #model: CostModel;
  readonly #isAnchored: boolean;
  readonly #stepsPerStart: number;
  /** Texts up to these lengths are known to be allowed. */
  #longestAttempt = -1;
  #longestSearch = -1;
  /** True if not even the shortest texts are. */
  #refusesAll: boolean | undefined;

  constructor(root: Node, footprints: Footprints) {
    this.#model = new CostModel(root, footprints);
    this.#isAnchored = isAnchored(root);
    this.#stepsPerStart = STEPS_PER_START + STEPS_PER_START_AND_NODE * sizeOf(root);
  }

  /** For a match at the start of the text. It goes by the length alone, since the match may read little of it. */
  allowsAttempt({ length }: string): boolean {
    if (length <= this.#longestAttempt) return true;
    if (this.#isHopeless() || this.#model.costAt(reachFor(length)) > MOST_STEPS) return false;
    this.#longestAttempt = reachFor(length);
    return true;
  }

  /** For a match at each start. A long text passes if none of the pattern's loops can run far in it. */
  allowsSearch(text: string): boolean {
    if (text.length <= this.#longestSearch) return true;
    if (this.#isHopeless()) return false;
    const wholeReach = reachFor(text.length);
    const starts = this.#isAnchored ? 1 : wholeReach + 1;
    const most = Math.min(MOST_STEPS, MOST_STEPS / starts + this.#stepsPerStart);
    if (this.#model.costAt(wholeReach) <= most) {
      this.#longestSearch = wholeReach;
      return true;
    }
    let reach = SHORTEST_REACH;
    if (this.#model.costAt(reach) > most) return false;
    while (reach < wholeReach && this.#model.costAt(2 * reach) <= most) reach *= 2;
    return !this.#model.stretches.some(
      ({ footprint, longest }) => longest > reach && mayHaveRow(text, footprint, reach),
    );
  }

  #isHopeless(): boolean {
    this.#refusesAll ??= this.#model.costAt(SHORTEST_REACH) > MOST_STEPS;
    return this.#refusesAll;
  }
}
