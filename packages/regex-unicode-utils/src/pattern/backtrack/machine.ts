import { rangeError } from '@isoform/support/internal';
import type { CompiledSet } from '../footprints.ts';
import { Boundaries } from './boundaries.ts';
import { Memo, type Success } from './memo.ts';
import type { Stack } from './storage.ts';

/** Tries one thing at `machine.position`. It returns the step to take next, or nothing where it fails. */
export type Step = (machine: Machine) => Step | undefined;

/** The step that ends a successful attempt. */
export const accept: Step = () => undefined;

/** What a step leaves on the stack. Both methods find the position, the registers and `detail` as they were then. */
export interface Frame {
  /** All that came after it has failed. */
  readonly resume: (machine: Machine, detail: number) => Step | undefined;
  /** The look-around or atomic group that it lies in has matched. */
  readonly settle?: (machine: Machine, detail: number, success: Success) => void;
}

export interface Program {
  readonly first: Step;
  /** The stack refers to these by index. */
  readonly frames: readonly Frame[];
  /** The first `boundCount` registers hold the bounds of the groups. */
  readonly boundCount: number;
  readonly registerCount: number;
  /** The number of points at which states are remembered. */
  readonly pointCount: number;
  /** How many steps one call may take on a text of this length. */
  readonly stepLimit: (textLength: number) => number;
}

/** They are empty between calls, so all the machines of one program can share them. */
export interface Stacks {
  readonly trail: Stack;
  readonly stack: Stack;
}

const BASE_STACK_CELLS = 2 ** 25;
const STACK_CELLS_PER_UNIT = 32;

/** Work of up to this many steps is cheaper to do again than to remember. */
const CHEAP_STEPS = 32;

/** The state of the backtracking matcher on one text. It has stacks of its own, so a long text needs no deep calls. */
export class Machine {
  readonly text: string;
  readonly memo: Memo;
  readonly boundaries: Boundaries;
  /** For each set of a long counted run, the last row of its members that was read. Each takes one unit. */
  rows: Map<CompiledSet, { readonly start: number; readonly end: number }> | undefined;
  position = 0;
  /** Where `\G` holds. */
  previousEnd = 0;
  /** Whether the whole text must match. */
  mustReachEnd = false;
  steps = 0;
  #lastStep = 0;
  readonly #program: Program;
  /** Group bounds and loop counters; -1 where unset. */
  readonly #registers: number[];
  /** Pairs of an earlier value and its register. */
  readonly #trail: Stack;
  /** For each frame its index, its detail, the position and the length of the trail. */
  readonly #stack: Stack;

  constructor(program: Program, text: string, { trail, stack }: Stacks) {
    this.text = text;
    this.memo = new Memo(program.pointCount, text.length);
    this.boundaries = new Boundaries(text);
    this.#program = program;
    this.#registers = new Array<number>(program.registerCount).fill(-1);
    this.#trail = trail;
    this.#stack = stack;
  }

  /** Sets the limits for one call of the user's. */
  beginCall(): void {
    this.#stack.most = BASE_STACK_CELLS + STACK_CELLS_PER_UNIT * this.text.length;
    this.#trail.most = this.#stack.most;
    this.#lastStep = this.steps + this.#program.stepLimit(this.text.length);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.#lastStep) {
      throw rangeError('The match takes too many steps; make nested repetitions possessive or atomic', 'limit');
    }
  }

  read(register: number): number {
    return this.#registers[register] as number;
  }

  write(register: number, value: number): void {
    this.#trail.push(this.read(register));
    this.#trail.push(register);
    this.#registers[register] = value;
  }

  /** Leaves a frame to come back to. */
  push(frame: number, detail: number): void {
    this.#stack.push(frame);
    this.#stack.push(detail);
    this.#stack.push(this.position);
    this.#stack.push(this.#trail.length);
  }

  /** Does at once what a remembered success did. */
  replay({ end, writes }: Success): void {
    for (let write = writes; write; write = write.rest) this.write(write.register, write.value);
    this.position = end;
  }

  /** Whether the pattern matches at `start`. If so, the position is its end and the registers hold its groups. */
  matchAt(start: number): boolean {
    return this.#run(this.#program.first, start);
  }

  /** Drops what a match or an error has left behind, but for the memo. */
  reset(): void {
    this.#undo(0);
    this.#trail.release();
    this.#stack.release();
  }

  /** Matches the body of a look-around or an atomic group. A success keeps its groups and drops its open choices. */
  matchBody(first: Step, start: number): boolean {
    const floor = this.#stack.length;
    if (!this.#run(first, start)) return false;
    this.#stack.length = floor;
    return true;
  }

  /** As `matchBody`, but the states on the way to a success remember it, so that a later visit can skip to the end. */
  matchBodyOnce(first: Step, start: number): boolean {
    const [floor, trailLength, steps] = [this.#stack.length, this.#trail.length, this.steps];
    if (!this.#run(first, start)) return false;
    if (this.steps - steps > CHEAP_STEPS) this.#settle(floor, trailLength);
    this.#stack.length = floor;
    return true;
  }

  #run(first: Step, start: number): boolean {
    const floor = this.#stack.length;
    const trailLength = this.#trail.length;
    this.position = start;
    for (let step: Step | undefined = first; step !== accept; ) {
      this.spend(1);
      if (step) {
        step = step(this);
      } else if (this.#stack.length > floor) {
        this.#undo(this.#stack.pop());
        this.position = this.#stack.pop();
        const detail = this.#stack.pop();
        step = this.#popFrame().resume(this, detail);
      } else {
        this.#undo(trailLength);
        return false;
      }
    }
    return true;
  }

  /** Walks back along the path that matched, and tells each frame the end and the groups that were set after it. */
  #settle(floor: number, trailLength: number): void {
    let success: Success = { end: this.position, writes: undefined };
    const written = new Set<number>();
    const rewind = (length: number): void => {
      while (this.#trail.length > length) {
        const register = this.#trail.pop();
        if (register < this.#program.boundCount && !written.has(register)) {
          written.add(register);
          success = { end: success.end, writes: { register, value: this.read(register), rest: success.writes } };
        }
        this.#registers[register] = this.#trail.pop();
      }
    };
    while (this.#stack.length > floor) {
      rewind(this.#stack.pop());
      this.position = this.#stack.pop();
      const detail = this.#stack.pop();
      this.#popFrame().settle?.(this, detail, success);
    }
    rewind(trailLength);
    this.replay(success);
  }

  #popFrame(): Frame {
    return this.#program.frames[this.#stack.pop()] as Frame;
  }

  /** Takes back the writes since the trail had this length. */
  #undo(trailLength: number): void {
    while (this.#trail.length > trailLength) {
      const register = this.#trail.pop();
      this.#registers[register] = this.#trail.pop();
    }
  }
}
