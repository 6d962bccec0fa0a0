import { rangeError } from '@isoform/support/internal';

/** Tries one thing at `run.position`. It returns the step to take next, or nothing where it fails. */
export type Step = (run: Run) => Step | undefined;

/** The step that ends a successful attempt. */
export const accept: Step = () => undefined;

const BASE_STEPS = 10_000_000;
const STEPS_PER_UNIT = 100;

/** The state of the backtracking matcher on one text. Its stacks are on the heap, so a long text needs no deep calls. */
export class Run {
  readonly text: string;
  position = 0;
  previousEnd = 0;
  /** Group bounds and loop counters; -1 where unset. Change them only through `write`. */
  readonly registers: number[];
  /** Pairs of a register and the value that it had. */
  readonly #trail: number[] = [];
  readonly #choices: Step[] = [];
  /** For each choice, its position and the length of the trail. */
  readonly #choiceStates: number[] = [];
  #stepsLeft: number;

  constructor(text: string, registerCount: number) {
    this.text = text;
    this.registers = Array(registerCount).fill(-1);
    this.#stepsLeft = BASE_STEPS + STEPS_PER_UNIT * text.length;
  }

  read(register: number): number {
    return this.registers[register] as number;
  }

  write(register: number, value: number): void {
    this.#trail.push(register, this.read(register));
    this.registers[register] = value;
  }

  /** Takes back the writes since the trail had this length. */
  undo(trailLength = 0): void {
    while (this.#trail.length > trailLength) {
      const value = this.#trail.pop() as number;
      this.registers[this.#trail.pop() as number] = value;
    }
  }

  /** Goes on with `first`, and from the same state with `second` should that fail. */
  either(first: Step, second: Step): Step {
    this.#choices.push(second);
    this.#choiceStates.push(this.position, this.#trail.length);
    return first;
  }

  spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft < 0) {
      throw rangeError('The match takes too many steps; make nested repetitions possessive or atomic', 'limit');
    }
  }

  /** Whether some path leads from `first` to `accept`. A success keeps its writes and drops its open choices. */
  attempt(first: Step, position: number): boolean {
    const [floor, trailLength] = [this.#choices.length, this.#trail.length];
    this.position = position;
    for (let step: Step | undefined = first; step !== accept; ) {
      this.spend(1);
      if (step) step = step(this);
      else if (this.#choices.length > floor) {
        step = this.#choices.pop();
        this.undo(this.#choiceStates.pop());
        this.position = this.#choiceStates.pop() as number;
      } else {
        this.undo(trailLength);
        return false;
      }
    }
    this.#choices.length = floor;
    this.#choiceStates.length = 2 * floor;
    return true;
  }
}
