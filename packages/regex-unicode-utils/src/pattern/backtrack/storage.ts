// Containers of integers. They lie outside the script's heap, and each has a greatest size.
import { rangeError } from '@isoform/support/internal';

const tooMuchMemory = (): Error => rangeError('The match needs too much memory; give it a shorter text', 'limit');

/** Up to this many cells, allocating is dearer than the memory. */
const SMALL_SIZE = 8192;
/** Engines keep an array of this size among their ordinary objects, where it costs far less to make. */
const FIRST_SIZE = 16;

function grown(cells: Int32Array, most: number): Int32Array {
  if (cells.length >= most) throw tooMuchMemory();
  const size = Math.max(FIRST_SIZE, cells.length * (cells.length < SMALL_SIZE ? 8 : 2));
  try {
    const larger = new Int32Array(Math.min(size, most));
    larger.set(cells);
    return larger;
  } catch {
    throw tooMuchMemory();
  }
}

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

/** A stack that throws `limit` when it is full. */
export class Stack {
  length = 0;
  /** The greatest length that it may grow to. */
  most = 0;
  #cells: Int32Array = NO_CELLS;

  push(value: number): void {
    if (this.length === this.#cells.length) this.#cells = grown(this.#cells, this.most);
    this.#cells[this.length++] = value;
  }

  pop(): number {
    return this.#cells[--this.length] as number;
  }

  /** Empties the stack, and gives up its memory if that is much. */
  release(): void {
    this.length = 0;
    if (this.#cells.length > SMALL_SIZE) this.#cells = NO_CELLS;
  }
}

const PAGE_SIZE = 16;

/**
 * A vast array of zeros, of which only the pages that were written take memory. It serves as a cache: when it is full
 * it forgets everything, and it ignores an index that is too large to be exact.
 */
export class SparseArray {
  #cells: Int32Array = NO_CELLS;
  readonly #most: number;
  readonly #offsetByPage = new Map<number, number>();
  /** Reads and writes come in clusters, so most skip the map. */
  #lastPage = -1;
  #lastOffset: number | undefined;

  constructor(most: number) {
    this.#most = most;
  }

  get(index: number): number {
    const page = Math.floor(index / PAGE_SIZE);
    const offset = this.#offsetOf(page);
    return offset === undefined ? 0 : (this.#cells[offset + (index - page * PAGE_SIZE)] as number);
  }

  set(index: number, value: number): void {
    if (!Number.isSafeInteger(index)) return;
    const page = Math.floor(index / PAGE_SIZE);
    const offset = this.#offsetOf(page) ?? this.#add(page);
    this.#cells[offset + (index - page * PAGE_SIZE)] = value;
  }

  clear(): void {
    if (this.#offsetByPage.size === 0) return;
    this.#cells.fill(0, 0, this.#offsetByPage.size * PAGE_SIZE);
    this.#offsetByPage.clear();
    this.#lastOffset = undefined;
  }

  #offsetOf(page: number): number | undefined {
    if (page !== this.#lastPage) {
      this.#lastPage = page;
      this.#lastOffset = this.#offsetByPage.get(page);
    }
    return this.#lastOffset;
  }

  #add(page: number): number {
    if ((this.#offsetByPage.size + 1) * PAGE_SIZE > this.#most) this.clear();
    const offset = this.#offsetByPage.size * PAGE_SIZE;
    if (offset + PAGE_SIZE > this.#cells.length) this.#cells = grown(this.#cells, this.#most);
    this.#offsetByPage.set(page, offset);
    this.#lastOffset = offset;
    return offset;
  }
}
