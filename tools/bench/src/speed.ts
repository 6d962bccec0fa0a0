import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure, median, medianRatio } from './measure.ts';
import type { Contender, JdkWork, Row } from './row.ts';

export interface Timing {
  readonly name: string;
  readonly nanoseconds: number;
}

export interface SpeedResult {
  readonly row: Row;
  readonly isoform: number;
  /** The fastest of the peers that the target is about. */
  readonly rival: Timing;
  readonly others: readonly Timing[];
  readonly ratio: number;
  /** Whether it meets its target. */
  readonly holds: boolean;
  /** Whether it is further below its target, or its floor, than the noise of a measurement explains. */
  readonly fails: boolean;
}

/** Several rows lie within the noise of their targets, so a miss by less than this is shown, but fails nothing. */
const NOISE = 0.05;

/** On a heap that still grows, page faults cost the JDK more than the work does. */
const WARM_HEAP = ['-Xms256m', '-Xmx256m', '-XX:+AlwaysPreTouch'];

function timeJdk(home: string, { task, inputs }: JdkWork): Timing {
  const program = fileURLToPath(new URL('../java/Bench.java', import.meta.url));
  const output = execFileSync(join(home, 'bin', 'java'), [...WARM_HEAP, program, task], {
    input: inputs.join('\n'),
    encoding: 'utf8',
  });
  return { name: 'JDK 25', nanoseconds: Number(output) };
}

export async function runRow(row: Row, rounds: number, jdkHome: string | undefined): Promise<SpeedResult> {
  const race = await row.prepare();
  const [ours = [], ...theirs] = measure(race, rounds);
  const peers = theirs
    .map((samples, index) => ({ ...(race.peers[index] as Contender), samples, nanoseconds: median(samples) }))
    .sort((a, b) => a.nanoseconds - b.nanoseconds);
  const rival = peers.find(({ forInformation }) => !forInformation) as (typeof peers)[number];
  const others: Timing[] = peers.filter((peer) => peer !== rival);
  if (jdkHome && race.jdk) others.push(timeJdk(jdkHome, race.jdk));
  const [isoform, ratio] = [median(ours), medianRatio(rival.samples, ours)];
  const { target = 0, floor = target } = row;
  return { row, isoform, rival, others, ratio, holds: ratio >= target, fails: ratio < floor * (1 - NOISE) };
}
