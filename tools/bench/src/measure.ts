import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Contender, Race } from './row.ts';

/** The engine needs some 200 ms to compile a long path, such as that of constructing a message. */
const WARM_UP_ROUNDS = 25;
const SAMPLE_MS = 10;

/** Results go here, so that the compiler cannot drop the work. */
const sink: { checksum: number; last: unknown } = { checksum: 0, last: undefined };

setFlagsFromString('--expose-gc');
const collectGarbage: (options: { type: 'minor' }) => void = runInNewContext('gc');

/**
 * Nanoseconds per call, over whole passes through the inputs. A full sample ends by collecting its own garbage, or else the
 * next contender would pay for that: freeing the `Intl` objects that some peers make takes a third of a sample.
 */
function sample({ run }: Contender, inputCount: number, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  do {
    for (let index = 0; index < inputCount; index++) {
      const result = run(index);
      // Reading a character makes the engine flatten a string that it has only linked together so far.
      if (typeof result === 'string') sink.checksum ^= result.charCodeAt(result.length >> 1);
      else sink.last = result;
    }
    calls += inputCount;
  } while (performance.now() - start < milliseconds);
  if (milliseconds >= SAMPLE_MS) collectGarbage({ type: 'minor' });
  return ((performance.now() - start) * 1e6) / calls;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

function spelling({ run, spell = String }: Contender, index: number): string {
  return spell(run(index) as never);
}

function checkAgreement({ inputCount, isoform, peers }: Race): void {
  for (let index = 0; index < inputCount; index++) {
    const ours = spelling(isoform, index);
    for (const peer of peers) {
      const theirs = spelling(peer, index);
      if (theirs !== ours) throw new Error(`Input ${index}: Isoform gives ${ours} and ${peer.name} gives ${theirs}`);
    }
  }
}

/**
 * For each race, the nanoseconds per call in each round, of Isoform and then each peer. All contenders of all races take
 * turns within every round.
 */
export function measureTogether(races: readonly Race[], rounds: number, milliseconds = SAMPLE_MS): number[][][] {
  for (const race of races) checkAgreement(race);
  const timed = races.map(({ isoform, peers, inputCount }) =>
    [isoform, ...peers].map((contender) => ({ contender, inputCount, samples: [] as number[] })),
  );
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const { contender, inputCount, samples } of timed.flat())
      samples.push(sample(contender, inputCount, milliseconds));
  }
  return timed.map((contenders) => contenders.map(({ samples }) => samples.slice(WARM_UP_ROUNDS)));
}

export function measure(race: Race, rounds: number): number[][] {
  return measureTogether([race], rounds)[0] as number[][];
}

/** Compares within each round, since a shared machine can change its pace by half from one round to the next. */
export function medianRatio(theirs: readonly number[], ours: readonly number[]): number {
  return median(ours.map((time, round) => (theirs[round] as number) / time));
}
