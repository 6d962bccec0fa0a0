// Without references, whether the rest of a pattern matches depends only on a state: the point in the pattern, the
// position in the text, and a context of loop counters. So no state needs to be explored twice.
import { SparseArray } from './storage.ts';

/** A list of group bounds to set. */
export interface Writes {
  readonly register: number;
  readonly value: number;
  readonly rest: Writes | undefined;
}

/** How a look-around or an atomic group ends from some state. */
export interface Success {
  readonly end: number;
  readonly writes: Writes | undefined;
}

/** A cell of failures has a bit for each of this many positions. */
export const BLOCK_SIZE = 32;
const ALL_BITS = -1;

const BASE_CELLS = 2 ** 24;
const CELLS_PER_UNIT = 16;
const MOST_SUCCESSES = 2 ** 19;

export class Memo {
  readonly #pointCount: number;
  readonly #positionCount: number;
  /** The cells of all points for one block lie together. */
  readonly #failures: SparseArray;
  /** Indices into `#successes`, counted from 1. */
  readonly #successIndices: SparseArray;
  #successes: Success[] = [];
  /** A match that goes well is mostly ahead of its failures, and then needs no look-up. */
  #farthestFailure = -1;

  constructor(pointCount: number, textLength: number) {
    this.#pointCount = pointCount;
    this.#positionCount = textLength + 1;
    this.#failures = new SparseArray(BASE_CELLS + CELLS_PER_UNIT * textLength);
    this.#successIndices = new SparseArray(BASE_CELLS + CELLS_PER_UNIT * textLength);
  }

  hasFailed(point: number, context: number, position: number): boolean {
    if (position > this.#farthestFailure) return false;
    return (this.#failures.get(this.#failureCell(point, context, position)) & (1 << (position & 31))) !== 0;
  }

  /** Whether all of the `BLOCK_SIZE` positions of the block that holds `position` have failed. */
  hasBlockFailed(point: number, context: number, position: number): boolean {
    return this.#failures.get(this.#failureCell(point, context, position)) === ALL_BITS;
  }

  addFailure(point: number, context: number, position: number): void {
    this.#farthestFailure = Math.max(this.#farthestFailure, position);
    const cell = this.#failureCell(point, context, position);
    this.#failures.set(cell, this.#failures.get(cell) | (1 << (position & 31)));
  }

  successOf(point: number, context: number, position: number): Success | undefined {
    if (this.#successes.length === 0) return undefined;
    const index = this.#successIndices.get(this.#successCell(point, context, position));
    return index === 0 ? undefined : this.#successes[index - 1];
  }

  addSuccess(point: number, context: number, position: number, success: Success): void {
    if (this.#successes.length === MOST_SUCCESSES) this.#forgetSuccesses();
    if (this.#successes[this.#successes.length - 1] !== success) this.#successes.push(success);
    this.#successIndices.set(this.#successCell(point, context, position), this.#successes.length);
  }

  forget(): void {
    this.#failures.clear();
    this.#forgetSuccesses();
  }

  #forgetSuccesses(): void {
    this.#successIndices.clear();
    this.#successes = [];
  }

  #failureCell(point: number, context: number, position: number): number {
    const blockCount = (this.#positionCount >>> 5) + 1;
    return (context * blockCount + (position >>> 5)) * this.#pointCount + point;
  }

  #successCell(point: number, context: number, position: number): number {
    return (context * this.#pointCount + point) * this.#positionCount + position;
  }
}
