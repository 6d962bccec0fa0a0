// npm run fuzz -- [SOURCE-PREFIX]… [--cases N] [--seed N]
import { parseArgs } from 'node:util';
import { show } from '@isoform/cases/show';
import { crashesOf, damagedQuestion, sources } from './cases.ts';
import { stallSources } from './regexes.ts';
import { startWatchdog } from './watchdog.ts';

const SLOW_MS = 2000;
const MOST_SHOWN = 5;

/** Unlike the clock, this does not run on while a busy machine keeps the process waiting. */
const processorMilliseconds = (): number => process.cpuUsage().user / 1000;

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: String(Date.now() % 1_000_000_000) },
  },
});
const wanted = sources.filter(({ name }) => !prefixes.length || prefixes.some((prefix) => name.startsWith(prefix)));
if (wanted.length === 0) throw new Error(`No source starts with ${prefixes.join(' or ')}`);
const casesPerSource = Math.ceil(Number(flags.cases) / wanted.length);
const watch = startWatchdog();

for (const source of wanted) {
  let faults = 0;
  for (let seed = Number(flags.seed); seed < Number(flags.seed) + casesPerSource; seed++) {
    const question = damagedQuestion(source, seed);
    watch(`${source.name} --seed ${seed} --cases 1`);
    const start = processorMilliseconds();
    const [crash] = await crashesOf(question);
    const elapsed = processorMilliseconds() - start;
    // Each call on a regex's long text may spend its steps, which takes about a second.
    const allowed = stallSources.includes(source) ? SLOW_MS * question.calls.length : SLOW_MS;
    const fault = crash ?? (elapsed > allowed && `took ${Math.round(elapsed)} ms`);
    if (fault && faults++ < MOST_SHOWN) console.log(`  seed ${seed}: ${show(fault)}\n    ${show(question)}`);
  }
  console.log(`${faults ? 'FAIL' : 'ok  '} ${source.name.padEnd(24)} ${casesPerSource} cases, ${faults} faults`);
  if (faults) process.exitCode = 1;
}
