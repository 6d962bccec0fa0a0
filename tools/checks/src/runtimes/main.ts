// npm run runtimes -- [RUNTIME]… [--calls N]
import { parseArgs } from 'node:util';
import type { Question } from '@isoform/cases/question';
import { show } from '@isoform/cases/show';
import { writeJob } from './job.ts';
import { questions } from './questions.ts';
import { bareNode, RUNTIMES, thisNode } from './runtimes.ts';

const MOST_SHOWN = 5;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { calls: { type: 'string', default: '100000' } },
});
const asked = await questions(Number(flags.calls));
writeJob(asked);
const [expected, withoutIntl] = [await thisNode(), await bareNode()];
/** The documented exceptions announce themselves: without `Intl` they throw an error that names it. */
const needsIntl = withoutIntl.map((line) => /"code":"[\w-]+","message":"[^"]*\bIntl\b/.test(line));
const callsIn = (list: readonly Question[]): number => list.reduce((sum, { calls }) => sum + calls.length, 0);
const compared = asked.filter((_, index) => !needsIntl[index]);
console.log(
  `${callsIn(compared)} calls compared with Node ${process.versions.node}; ${callsIn(asked) - callsIn(compared)} more need Intl`,
);

function report(name: string, lines: readonly string[], isExempt: readonly boolean[]): void {
  const differing = [...asked.keys()].filter((index) => !isExempt[index] && lines[index] !== expected[index]);
  console.log(differing.length ? `FAIL ${name}: ${differing.length} questions differ` : `ok   ${name}`);
  for (const index of differing.slice(0, MOST_SHOWN)) {
    console.log(
      `  ${show(asked[index])}\n    expected ${show(expected[index])}\n    got      ${show(lines[index] ?? null)}`,
    );
  }
  if (differing.length) process.exitCode = 1;
}

report('node without Intl or code generation', withoutIntl, needsIntl);
for (const name of positionals.length ? positionals : Object.keys(RUNTIMES)) {
  const runtime = RUNTIMES[name];
  if (!runtime) throw new Error(`The runtimes are ${Object.keys(RUNTIMES).join(', ')}`);
  // The same Node has the same Intl, so there even the exceptions must not depend on TZ or LANG.
  report(name, await runtime(), name === 'node-elsewhere' ? [] : needsIntl);
}
