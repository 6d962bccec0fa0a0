// npm run runtimes -- [RUNTIME]… [--calls N] [--topic PREFIX]… [--show N]
import { parseArgs } from 'node:util';
import { isRecord, type Value } from '@isoform/cases/question';
import { show } from '@isoform/cases/show';
import { writeJob } from './job.ts';
import { questions } from './questions.ts';
import { bareNode, type Lines, RUNTIMES, thisNode } from './runtimes.ts';

/** Engines that lack `Intl` and Unicode properties. What needs either may fail there, with an error that says so. */
const EMBEDDED = ['hermes', 'quickjs'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    calls: { type: 'string', default: '100000' },
    topic: { type: 'string', multiple: true, default: [] },
    show: { type: 'string', default: '5' },
  },
});
const asked = await questions(Number(flags.calls), flags.topic);
writeJob(asked);

const answersIn = (lines: Lines): (Value[] | undefined)[] => lines.map((line) => line && JSON.parse(line));
const refusesFor = (need: RegExp, answer: Value | undefined): boolean =>
  isRecord(answer) && typeof answer.code === 'string' && need.test(String(answer.message));
const bareLines = bareNode();
const [expected, withoutIntl] = [answersIn(thisNode()), answersIn(bareLines)];

/** What comes from the host's `Intl` announces itself without it, and may differ from one host to the next. */
function isExempt(runtime: string, bare: Value | undefined, actual: Value | undefined): boolean {
  // The same Node has the same Intl, so there nothing may depend on TZ or LANG.
  if (runtime === 'node-elsewhere') return false;
  return refusesFor(/\bIntl\b/, bare) || (EMBEDDED.includes(runtime) && refusesFor(/Unicode propert/, actual));
}

function report(runtime: string, lines: Lines): void {
  const counts = { same: 0, exempt: 0 };
  const differing: string[] = [];
  const answers = answersIn(lines);
  for (const [position, { from, make, calls }] of asked.entries()) {
    if (!answers[position] && EMBEDDED.includes(runtime)) continue;
    for (const [index, call] of calls.entries()) {
      const [wanted, actual] = [expected[position]?.[index], answers[position]?.[index]];
      if (JSON.stringify(actual) === JSON.stringify(wanted)) counts.same++;
      else if (isExempt(runtime, withoutIntl[position]?.[index], actual)) counts.exempt++;
      else
        differing.push(
          `  ${show({ from, make, call })}\n    expected ${show(wanted)}\n    got      ${show(actual ?? null)}`,
        );
    }
  }
  const failed = differing.length > 0 || counts.same === 0;
  const summary = `${counts.same} calls the same, ${differing.length} different, ${counts.exempt} left to the host`;
  console.log(`${failed ? 'FAIL' : 'ok  '} ${runtime}: ${summary}`);
  const stride = Math.ceil(differing.length / Number(flags.show));
  for (const text of differing.filter((_, index) => index % stride === 0)) console.log(text);
  if (failed) process.exitCode = 1;
}

console.log(`compared with Node ${process.versions.node}`);
report('node without Intl or code generation', bareLines);
for (const name of positionals.length ? positionals : Object.keys(RUNTIMES)) {
  const runtime = RUNTIMES[name];
  if (!runtime) throw new Error(`The runtimes are ${Object.keys(RUNTIMES).join(', ')}`);
  report(name, await runtime(asked));
}
