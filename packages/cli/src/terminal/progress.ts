import type { Io, Output } from '../io.ts';

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that appears only on a terminal, and only once a run has proved to be long. */
export class Progress {
  readonly #output: Output | undefined;
  #nextDraw = Date.now() + QUIET_START_MS;
  #isShown = false;

  constructor({ stderr, env }: Io) {
    this.#output = stderr.isTTY && env.TERM !== 'dumb' ? stderr : undefined;
  }

  show(status: string): void {
    if (!this.#output || Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_MS;
    this.#isShown = true;
    this.#output.write(ERASE_LINE + status);
  }

  /** A listener for the share of `activity` that is done. */
  inPercent(activity: string): (share: number) => void {
    return (share) => this.show(`${activity} ${Math.floor(share * 100)}%`);
  }

  clear(): void {
    if (this.#isShown) this.#output?.write(ERASE_LINE);
    this.#isShown = false;
  }
}

/** Runs `work` with a progress line that is gone before anything else is printed. */
export async function withProgress<Result>(io: Io, work: (progress: Progress) => Promise<Result>): Promise<Result> {
  const progress = new Progress(io);
  try {
    return await work(progress);
  } finally {
    progress.clear();
  }
}
