import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Question } from '@isoform/cases/question';
import { findChromium, replayInChromium } from './chromium.ts';
import { replayInHermes, replayInQuickJs } from './embedded.ts';
import { installed } from './install.ts';
import { jobFolder } from './job.ts';

/** One line of JSON for each question, or `undefined` for one that was not asked. */
export type Lines = readonly (string | undefined)[];
export type Runtime = (questions: readonly Question[]) => Lines | Promise<Lines>;

const programOf = (name: string, version: string): string =>
  join(installed(`${name}@${version}`), 'node_modules/.bin', name);

function replayWith(program: string, flags: readonly string[] = [], env: Record<string, string> = {}): string[] {
  const output = join(jobFolder, 'answers.jsonl');
  execFileSync(program, [...flags, 'print.js', output], {
    cwd: jobFolder,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  return readFileSync(output, 'utf8').split('\n');
}

export const thisNode = (): string[] => replayWith(process.execPath, [], { TZ: 'UTC', LANG: 'C', LC_ALL: 'C' });

export const bareNode = (): string[] =>
  replayWith(process.execPath, ['--disallow-code-generation-from-strings', '--require', './without-intl.cjs']);

export const RUNTIMES: Readonly<Record<string, Runtime>> = {
  'node-elsewhere': () =>
    replayWith(process.execPath, [], { TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' }),
  'node-20': () => replayWith(programOf('node', '20')),
  'node-24': () => replayWith(programOf('node', '24')),
  // Bun would otherwise follow the `paths` of the workspace to the sources.
  bun: () => replayWith(programOf('bun', '1'), ['--tsconfig-override=tsconfig.json']),
  deno: () =>
    replayWith(
      programOf('deno', '2'),
      ['run', '--allow-read', '--allow-write=.', '--no-config', '--import-map=import-map.json'],
      {
        DENO_NO_UPDATE_CHECK: '1',
        DENO_NO_PACKAGE_JSON: '1',
      },
    ),
  hermes: replayInHermes,
  quickjs: replayInQuickJs,
  chromium() {
    const executable = findChromium();
    if (!executable) throw new Error('Chromium is not on the PATH; install it, or set CHROMIUM');
    return replayInChromium(executable);
  },
};
