import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Fetches packages such as `bun@1` from npm when they are first wanted, and gives the folder that has their
 * `node_modules`. They are too large to come with the workspace.
 */
export function installed(...specs: string[]): string {
  const folder = join(tmpdir(), `isoform-${specs.join('+').replace(/[@/]/g, '-')}`);
  const finished = join(folder, 'finished');
  if (existsSync(finished)) return folder;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts=false', ...specs], {
    cwd: folder,
    stdio: 'pipe',
  });
  writeFileSync(finished, '');
  return folder;
}
