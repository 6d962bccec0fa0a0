// npm run bench:growth -- [NAME]… [--write]: how time grows with the size of the input, below the limits.
// The script keeps V8's young generation small. Otherwise only the large input outgrows it, and the step in the cost of
// collecting garbage looks like growth.
import { parseArgs } from 'node:util';
import { GROWING } from './growth-cases.ts';
import { table, times, writeSection } from './report.ts';

const [SMALL_SIZE, LARGE_SIZE] = [90_000, 900_000];
/** Ten times the input should cost at most this many times as much. Quadratic work would cost 100. */
const TARGET = 20;
const ROUNDS = 5;

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });

/** Milliseconds for one run, from the best round. Both sizes do the same work in a round, and so collect as much garbage. */
function timeOf(work: (size: number) => unknown, size: number): number {
  const runs = LARGE_SIZE / size;
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    for (let run = 0; run < runs; run++) work(size);
    return (performance.now() - start) / runs;
  });
  return Math.min(...rounds);
}

const rows = Object.entries(GROWING)
  .filter(([name]) => positionals.length === 0 || positionals.some((part) => name.includes(part)))
  .map(([name, work]) => {
    const [small, large] = [timeOf(work, SMALL_SIZE), timeOf(work, LARGE_SIZE)];
    const growth = large / small;
    if (growth > TARGET) process.exitCode = 1;
    return [name, small.toFixed(1), large.toFixed(1), times(growth) + (growth > TARGET ? ', missed' : '')];
  });
const text = table(['Work', '90,000 characters, ms', '900,000, ms', `Growth, at most ${TARGET}×`], rows);
console.log(text);
if (flags.write) writeSection('growth', text);
