// npm run bench -- [ROW-PREFIX | sweep]… [--rounds N] [--seed N] [--write]

import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { findJdk } from '@isoform/checks/reference/jdk';
import { chart } from './chart.ts';
import { footprint } from './footprint.ts';
import { docsFolder, SPEED_HEADER, speedCells, table, writeSection } from './report.ts';
import { dateRows } from './rows/dates.ts';
import { decimalRows } from './rows/decimals.ts';
import { messageRows } from './rows/messages.ts';
import { mf2Rows } from './rows/mf2.ts';
import { numberParsingRows } from './rows/number-parsing.ts';
import { numberRows } from './rows/numbers.ts';
import { pluralRows } from './rows/plurals.ts';
import { regexRows } from './rows/regexes.ts';
import { spelloutRows } from './rows/spellout.ts';
import { runRow, type SpeedResult } from './speed.ts';
import { sweep } from './sweep/sweep.ts';

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '31' },
    seed: { type: 'string', default: '1' },
    write: { type: 'boolean' },
  },
});
const isWholeRun = prefixes.length === 0;
const rows = [
  ...numberRows,
  ...numberParsingRows,
  ...spelloutRows,
  ...pluralRows,
  ...dateRows,
  ...messageRows,
  ...mf2Rows,
  ...regexRows,
  ...decimalRows,
].filter(({ id }) => isWholeRun || prefixes.some((prefix) => id.startsWith(prefix)));
const runsSweep = isWholeRun || prefixes.includes('sweep');
if (rows.length === 0 && !runsSweep) throw new Error(`No row starts with ${prefixes.join(' or ')}`);
if (flags.write && !isWholeRun) throw new Error('--write records a whole run; name no rows');

const jdkHome = isWholeRun ? findJdk() : undefined;
const results: SpeedResult[] = [];
if (rows.length > 0) console.log(table(SPEED_HEADER, []));
for (const row of rows) {
  const result = await runRow(row, Number(flags.rounds), jdkHome);
  results.push(result);
  console.log(`| ${speedCells(result).join(' | ')} |`);
  if (result.fails) process.exitCode = 1;
}

if (runsSweep) {
  const { text, holds } = await sweep(Number(flags.rounds), Number(flags.seed));
  console.log(`\n${text}`);
  if (!holds) process.exitCode = 1;
  if (flags.write) writeSection('sweep', text);
}

if (isWholeRun) {
  const { text, fails } = footprint();
  console.log(`\n${text}`);
  if (fails) process.exitCode = 1;
  if (flags.write) {
    const machine = `Node ${process.versions.node} on ${cpus()[0]?.model} (${process.platform}, ${process.arch}).`;
    writeSection('speed', `${machine}\n\n${table(SPEED_HEADER, results.map(speedCells))}`);
    writeSection('footprint', text);
    writeFileSync(new URL('speed.svg', docsFolder), chart(results.filter(({ row }) => row.target)));
  }
}
