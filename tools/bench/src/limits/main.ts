// npm run limits: how soon input beyond a limit is refused, and how the cost grows below the limits.
import { spawnSync } from 'node:child_process';
import { table } from '../report.ts';
import { BEYOND_LIMITS, GROWING } from './cases.ts';

const HEAP_FLAG = '--max-old-space-size=256';
const REFUSAL_MS = 100;
const [USUAL_SIZE, LARGE_SIZE] = [20_000, 200_000];
/** Ten times the input may cost this many times as much. Quadratic work would cost 100; the rest is room for caches and noise. */
const MOST_GROWTH = 40;
/** The ratio of so short a run shows only when the collector ran. Quadratic work on the large input takes seconds. */
const SURELY_LINEAR_MS = 150;
/** Below this, the heap's growth is mostly noise. */
const LEAST_BYTES = 200_000;

/** The best of five, since a busy machine only ever adds. */
function cost(work: () => unknown): { milliseconds: number; bytes: number } {
  const runs = Array.from({ length: 5 }, () => {
    gc?.();
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
    work();
    return [performance.now() - start, process.memoryUsage().heapUsed - heap] as const;
  });
  return { milliseconds: Math.min(...runs.map(([time]) => time)), bytes: Math.min(...runs.map(([, bytes]) => bytes)) };
}

function verdict(holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? 'ok' : 'FAIL';
}

function refusal([name, work]: [string, () => unknown]): string[] {
  let outcome = 'no error';
  const { milliseconds } = cost(() => {
    try {
      work();
    } catch (error) {
      outcome = `${(error as Error).name} ${(error as { code?: string }).code}`;
    }
  });
  return [verdict(outcome === 'RangeError limit' && milliseconds < REFUSAL_MS), name, outcome, milliseconds.toFixed(1)];
}

function growth([name, work]: [string, (size: number) => unknown]): string[] {
  const [large, usual] = [cost(() => work(LARGE_SIZE)), cost(() => work(USUAL_SIZE))];
  const time = large.milliseconds / usual.milliseconds;
  const memory = large.bytes / Math.max(usual.bytes, LEAST_BYTES);
  return [
    verdict((time < MOST_GROWTH || large.milliseconds < SURELY_LINEAR_MS) && memory < MOST_GROWTH),
    name,
    large.milliseconds.toFixed(1),
    time.toFixed(1),
    memory.toFixed(1),
  ];
}

if (process.execArgv.includes(HEAP_FLAG)) {
  console.log(table(['', 'Beyond a limit', 'Outcome', 'ms'], Object.entries(BEYOND_LIMITS).map(refusal)));
  const header = ['', `${LARGE_SIZE} characters`, 'ms', `Time over ${USUAL_SIZE}'s`, 'Heap likewise'];
  console.log(`\n${table(header, Object.entries(GROWING).map(growth))}`);
} else {
  const args = [HEAP_FLAG, '--expose-gc', ...process.execArgv, ...process.argv.slice(1)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}
