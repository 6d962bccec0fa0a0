/** A seeded source of test inputs: the same seed gives the same sequence on every runtime. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** A number from 0 up to 1: a Weyl sequence passed through a 32-bit avalanche hash. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** An integer from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }

  /** From `min` to `max` results of `make`. */
  list<Item>(min: number, max: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.integer(min, max) }, (_, index) => make(index));
  }

  /** Exactly `count` decimal digits, the first of which is not 0. */
  digits(count: number): string {
    return this.list(count, count, (index) => this.integer(index ? 0 : 1, 9)).join('');
  }

  /** A finite double with random bits, so of any magnitude. */
  double(): number {
    const view = new DataView(new ArrayBuffer(8));
    do {
      view.setUint32(0, this.integer(0, 2 ** 32 - 1));
      view.setUint32(4, this.integer(0, 2 ** 32 - 1));
    } while (!Number.isFinite(view.getFloat64(0)));
    return view.getFloat64(0);
  }
}
