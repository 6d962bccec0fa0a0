import type { Contender, Race } from './row.ts';

const WARM_UP_ROUNDS = 5;
const SAMPLE_MS = 10;

/** Results go here, so that the compiler cannot drop the work. */
const sink: { checksum: number; last: unknown } = { checksum: 0, last: undefined };

/** Nanoseconds per call, over whole passes through the inputs. */
function sample({ run }: Contender, inputCount: number): number {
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
  } while (performance.now() - start < SAMPLE_MS);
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

/** The median nanoseconds per call of Isoform and then each peer, taking turns within every round. */
export function measure(race: Race, rounds: number): number[] {
  checkAgreement(race);
  const contenders = [race.isoform, ...race.peers];
  const samples = Array.from({ length: WARM_UP_ROUNDS + rounds }, () =>
    contenders.map((each) => sample(each, race.inputCount)),
  ).slice(WARM_UP_ROUNDS);
  return contenders.map((_, column) => median(samples.map((round) => round[column] as number)));
}
