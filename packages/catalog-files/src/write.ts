// Only a file that starts with the compiler's header is ever replaced or removed.
import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type CompiledFile, isCompiledFile } from '@isoform/catalog';
import { rangeError } from '@isoform/support/internal';
import { glob } from 'tinyglobby';
import { displayed, isWithin, WALK } from './find.ts';

/** `undefined` if nothing is there, and `''` for a link or a folder. */
function textAt(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? readFileSync(path, 'utf8') : '');
}

function needsWriting({ path, text }: CompiledFile, cwd: string): boolean {
  const earlier = textAt(path);
  if (earlier === undefined || isCompiledFile(earlier)) return earlier !== text;
  const remedy = 'Move it, or choose another --out';
  throw rangeError(`${displayed(path, cwd)} was not written by isoform compile, so nothing was written. ${remedy}`);
}

/**
 * Checks every target, then writes every file under a temporary name, and only then renames them. So a reader never
 * sees half a file, and a full disk leaves the old modules whole. An unchanged file is not touched, to spare watchers.
 *
 * @returns The paths that were written.
 */
export function writeModules(files: readonly CompiledFile[], cwd: string): string[] {
  const changed = files.filter((file) => needsWriting(file, cwd));
  const suffix = `.${randomUUID().slice(0, 8)}.tmp`;
  const temporary: string[] = [];
  try {
    for (const folder of new Set(changed.map(({ path }) => dirname(path)))) mkdirSync(folder, { recursive: true });
    for (const { path, text } of changed) {
      temporary.push(path + suffix);
      writeFileSync(path + suffix, text, { flag: 'wx' });
    }
    for (const { path } of changed) renameSync(path + suffix, path);
  } catch (error) {
    for (const path of temporary) rmSync(path, { force: true });
    throw error;
  }
  return changed.map(({ path }) => path);
}

/** The compiled files in `out` other than `outputs`. One folder may hold a set in each module format. */
export async function staleModules(out: string, outputs: readonly string[], moduleFormat = 'esm'): Promise<string[]> {
  const current = new Set(outputs);
  const found = await glob(moduleFormat === 'esm' ? '**/*.{mjs,mts}' : '**/*.{cjs,cts}', {
    ...WALK,
    cwd: out,
    followSymbolicLinks: false,
  });
  return found
    .map((path) => resolve(path))
    .filter((path) => !current.has(path) && isCompiledFile(textAt(path) ?? ''))
    .sort();
}

/** Also removes the folders inside `out` that this leaves empty. */
export function removeModules(stale: readonly string[], out: string): void {
  for (const path of stale) {
    rmSync(path);
    let folder = dirname(path);
    for (; folder !== out && isWithin(out, folder) && !readdirSync(folder).length; folder = dirname(folder)) {
      rmdirSync(folder);
    }
  }
}
