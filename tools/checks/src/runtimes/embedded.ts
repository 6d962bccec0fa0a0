// Hermes and QuickJS load no modules, so they get one script with the packages, the questions and their locales.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Question } from '@isoform/cases/question';
import { loadLocale } from '@isoform/locale-data';
import { buildSync } from 'esbuild';
import { installed } from './install.ts';
import { jobFolder, root } from './job.ts';

/** A whole locale is large, so the script holds only those that are asked for most. */
const MOST_LOCALES = 24;
const LOCALE = /\{"\$locale":"[^"]*"(,"jdk":\d+)?\}/g;
const HERMES_FOLDERS: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'linux64-bin',
  darwin: 'osx-bin',
  win32: 'win64-bin',
};

const localesIn = (question: Question): string[] => JSON.stringify(question).match(LOCALE) ?? [];

async function commonLocales(questions: readonly Question[]): Promise<Map<string, unknown>> {
  const counts = new Map<string, number>();
  for (const key of questions.flatMap(localesIn)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const locales = new Map<string, unknown>();
  for (const [key] of [...counts].sort(([, first], [, second]) => second - first).slice(0, MOST_LOCALES)) {
    const { $locale, ...options } = JSON.parse(key);
    locales.set(key, await loadLocale($locale, options));
  }
  return locales;
}

/** The packages as a bundler gives them to an app. The script defines `replayAll(questions, locales, print)`. */
function bundle(questions: readonly Question[]): string {
  const entries = [...new Set(['decimal-core', ...questions.map(({ from }) => from)])];
  const contents = `
    import { answer } from '@isoform/cases/answer';
    ${entries.map((from, index) => `import * as entry${index} from '@isoform/${from}';`).join('\n')}
    globalThis.replayAll = async function (questions, locales, print) {
      const entries = {
        ${entries.map((from, index) => `'${from}': entry${index},`).join('\n')}
        'locale-data': { loadLocale: ($locale, options) => locales[JSON.stringify({ $locale, ...options })] },
      };
      // Hermes writes half a surrogate pair as it is, and printing would then replace it.
      const escaped = (json) => json.replace(/[\\ud800-\\udfff]/g, (unit) => '\\\\u' + unit.charCodeAt(0).toString(16));
      for (const question of questions) print(escaped(JSON.stringify(await answer(question, (from) => entries[from]))));
    };`;
  const stdin = { contents, resolveDir: join(root, 'tools/checks') };
  const { outputFiles } = buildSync({ stdin, tsconfigRaw: '{}', bundle: true, write: false, logLevel: 'error' });
  return outputFiles[0]?.text ?? '';
}

const escapeNonAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const asExpression = (value: unknown): string => `JSON.parse(${escapeNonAscii(JSON.stringify(JSON.stringify(value)))})`;

/** Gives no line for a question whose locale the script lacks. */
async function replayIn(
  engine: (library: string, call: string) => string[] | Promise<string[]>,
  questions: readonly Question[],
): Promise<(string | undefined)[]> {
  const locales = await commonLocales(questions);
  const served = new Set(questions.filter((question) => localesIn(question).every((key) => locales.has(key))));
  const input = [[...served], Object.fromEntries(locales)].map(asExpression).join(', ');
  const lines = await engine(
    bundle([...served]),
    `replayAll(${input}, print).catch(function (e) { print(e.stack); });`,
  );
  if (lines.length !== served.size)
    throw new Error(`The replay stopped after ${lines.length} lines: ${lines.slice(-9)}`);
  return questions.map((question) => (served.has(question) ? lines.shift() : undefined));
}

/** Hermes has no classes, so the library goes through React Native's Babel preset, as it does in an app. */
function hermes(library: string, call: string): string[] {
  const folder = installed('hermes-engine-cli@0.12.0', '@babel/core@7', '@react-native/babel-preset@0.76');
  const require = createRequire(join(folder, 'package.json'));
  const preset = [require('@react-native/babel-preset'), { enableBabelRuntime: false }];
  const { code } = require('@babel/core').transformSync(library, {
    presets: [preset],
    filename: 'app.js',
    cwd: folder,
    compact: false,
  });
  const script = join(jobFolder, 'hermes.js');
  writeFileSync(script, `${code}\n${call}`);
  const program = join(folder, 'node_modules/hermes-engine-cli', HERMES_FOLDERS[process.platform] ?? '', 'hermes');
  return execFileSync(program, ['-w', script], { encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trimEnd()
    .split('\n');
}

async function quickJs(library: string, call: string): Promise<string[]> {
  const require = createRequire(join(installed('quickjs-emscripten@0.32.0'), 'package.json'));
  const context = (await require('quickjs-emscripten').getQuickJS()).newContext();
  const lines: string[] = [];
  const print = context.newFunction('print', (line: unknown) => void lines.push(context.getString(line)));
  context.setProp(context.global, 'print', print);
  context.unwrapResult(context.evalCode(`${library}\n${call}`));
  context.runtime.executePendingJobs();
  return lines;
}

export const replayInHermes = (questions: readonly Question[]): Promise<(string | undefined)[]> =>
  replayIn(hermes, questions);
export const replayInQuickJs = (questions: readonly Question[]): Promise<(string | undefined)[]> =>
  replayIn(quickJs, questions);
