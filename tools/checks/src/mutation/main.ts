// npm run mutation -- [PACKAGE]… [--lines N] [--seed N]: the share of StrykerJS's mutants that a package's tests kill.
// Its tests are the files in its `test` folder and the recorded answers that ask about it: see `vitest.config.ts`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '@isoform/cases/random';
import { root } from '../../../release/src/workspace.ts';
import { installed } from '../runtimes/install.ts';

interface Mutant {
  readonly status: string;
  readonly replacement: string;
  readonly location: Readonly<Record<'start' | 'end', { readonly line: number; readonly column: number }>>;
}

interface Report {
  readonly files: Readonly<Record<string, { readonly source: string; readonly mutants: readonly Mutant[] }>>;
}

const ENGINES = [
  'decimal-core',
  'plural-rules',
  'choice-format',
  'number-pattern',
  'date-pattern',
  'message-format',
  'regex-unicode-utils',
];
const TARGET = 0.9;
const NO_CODE = /^\s*($|\/\/|\/?\*|import |readonly |[\])}]+[;,]?$)/;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { lines: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const stryker = join(
  installed('@stryker-mutator/core@9', '@stryker-mutator/vitest-runner@9', 'typescript@5'),
  'node_modules',
);
const outFolder = join(root, 'tools/checks/dist/mutation');
mkdirSync(outFolder, { recursive: true });

/** A seeded sample of the package's lines, as Stryker's ranges. Every mutant that lies within one of them is tried. */
function sampleOfLines(id: string): string[] {
  const folder = `packages/${id}/src`;
  const lines = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.includes('.generated'))
    .sort()
    .flatMap((name) =>
      readFileSync(join(root, folder, name), 'utf8')
        .split('\n')
        .flatMap((line, index) => (NO_CODE.test(line) ? [] : [`${folder}/${name}:${index + 1}-${index + 1}`])),
    );
  const random = new Random(Number(flags.seed));
  return lines.filter(() => random.chance(Number(flags.lines) / lines.length));
}

function runStryker(id: string): Report {
  const [configFile, reportFile] = [join(outFolder, `${id}.config.json`), join(outFolder, `${id}.json`)];
  const config = {
    plugins: [join(stryker, '@stryker-mutator/vitest-runner/dist/src/index.js')],
    testRunner: 'vitest',
    // Stryker's own `testFiles` would switch a mutant on only after the modules have loaded, and so miss their constants.
    vitest: { configFile: 'tools/checks/src/mutation/vitest.config.ts', related: false },
    mutate: sampleOfLines(id),
    ignorePatterns: ['dist', '.turbo'],
    disableTypeChecks: false,
    reporters: ['json'],
    jsonReporter: { fileName: reportFile },
    logLevel: 'error',
    concurrency: 1,
    // A time-out counts as a kill, so a busy machine must not cause one.
    timeoutMS: 60_000,
    dryRunTimeoutMinutes: 15,
    cleanTempDir: 'always',
  };
  writeFileSync(configFile, JSON.stringify(config));
  const env = { ...process.env, MUTATED_PACKAGE: id };
  execFileSync(join(stryker, '.bin/stryker'), ['run', configFile], { cwd: root, env, stdio: 'inherit' });
  return JSON.parse(readFileSync(reportFile, 'utf8'));
}

const total = { tried: 0, survived: 0 };
const summary = ({ tried, survived }: typeof total): string =>
  `${tried - survived} of ${tried} killed (${(100 * (1 - survived / tried)).toFixed(1)}%)`;

for (const id of positionals.length ? positionals : ENGINES) {
  const counts = { tried: 0, survived: 0 };
  for (const [file, { source, mutants }] of Object.entries(runStryker(id).files)) {
    counts.tried += mutants.length;
    for (const { location, replacement } of mutants.filter(({ status }) => !/Killed|Timeout/.test(status))) {
      const { start, end } = location;
      const original = source.split('\n')[start.line - 1]?.slice(start.column - 1, end.column - 1);
      console.log(`  ${file}:${start.line}  ${original}  →  ${replacement}`);
      counts.survived++;
    }
  }
  console.log(`${id}: ${summary(counts)}`);
  total.tried += counts.tried;
  total.survived += counts.survived;
}
console.log(`mutation: ${summary(total)}`);
if (!(1 - total.survived / total.tried >= TARGET)) process.exitCode = 1;
