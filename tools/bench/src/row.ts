/** One library doing one row's work. */
export interface Contender {
  readonly name: string;
  /** Does the work on the input with this index. */
  readonly run: (index: number) => unknown;
  /** Spells a result as the other contenders do, for the agreement check. It is not timed. */
  readonly spell?: (result: never) => string;
  /** Shown, but not one of the peers that the target is about. */
  readonly forInformation?: boolean;
}

/** The same work for java/Bench.java: one of its tasks, and the inputs as text. */
export interface JdkWork {
  readonly task: string;
  readonly inputs: readonly string[];
}

export interface Race {
  readonly inputCount: number;
  readonly isoform: Contender;
  readonly peers: readonly Contender[];
  readonly jdk?: JdkWork;
}

export interface Row {
  /** What the command line selects by. */
  readonly id: string;
  readonly work: string;
  /** The least acceptable ratio of the fastest peer's time to Isoform's. */
  readonly target?: number;
  /** For a row that misses its target after profiling, the ratio that it must keep. docs/performance.md says why. */
  readonly floor?: number;
  readonly prepare: () => Race | Promise<Race>;
}

export const INPUT_COUNT = 4096;

export function inputsOf<Input>(make: () => Input, count = INPUT_COUNT): Input[] {
  return Array.from({ length: count }, make);
}

export function contender<Input>(name: string, inputs: readonly Input[], work: (input: Input) => unknown): Contender {
  return { name, run: (index) => work(inputs[index] as Input) };
}
