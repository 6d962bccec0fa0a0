import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium, replayInChromium } from './chromium.ts';
import { jobFolder } from './job.ts';

/** Gives one line for each question. */
export type Runtime = () => string[] | Promise<string[]>;

/** Runtimes are large, so they are fetched from npm when first wanted rather than with the workspace. */
function installed(name: string, version: string): string {
  const folder = join(tmpdir(), `isoform-${name}-${version}`);
  const program = join(folder, 'node_modules/.bin', name);
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts=false', `${name}@${version}`], {
      cwd: folder,
      stdio: 'pipe',
    });
  }
  return program;
}

function replayWith(program: string, flags: readonly string[] = [], env: Record<string, string> = {}): string[] {
  const output = join(jobFolder, 'answers.jsonl');
  execFileSync(program, [...flags, 'print.js', output], {
    cwd: jobFolder,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  return readFileSync(output, 'utf8').split('\n');
}

export const thisNode: Runtime = () => replayWith(process.execPath, [], { TZ: 'UTC', LANG: 'C', LC_ALL: 'C' });

export const bareNode: Runtime = () =>
  replayWith(process.execPath, ['--disallow-code-generation-from-strings', '--require', './without-intl.cjs']);

export const RUNTIMES: Readonly<Record<string, Runtime>> = {
  'node-elsewhere': () =>
    replayWith(process.execPath, [], { TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' }),
  'node-20': () => replayWith(installed('node', '20')),
  'node-24': () => replayWith(installed('node', '24')),
  // Bun would otherwise follow the `paths` of the workspace to the sources.
  bun: () => replayWith(installed('bun', '1'), ['--tsconfig-override=tsconfig.json']),
  deno: () =>
    replayWith(
      installed('deno', '2'),
      ['run', '--allow-read', '--allow-write=.', '--no-config', '--import-map=import-map.json'],
      {
        DENO_NO_UPDATE_CHECK: '1',
        DENO_NO_PACKAGE_JSON: '1',
      },
    ),
  chromium() {
    const executable = findChromium();
    if (!executable) throw new Error('Chromium is not on the PATH; install it, or set CHROMIUM');
    return replayInChromium(executable);
  },
};
