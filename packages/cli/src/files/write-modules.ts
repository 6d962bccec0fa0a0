import { lstat, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type CompiledFile, isCompiledFile } from '@isoform/catalog';
import { Failure, isCoded } from '../failure.ts';

/** The text that an earlier run left at `path`. Anything else there is not ours to replace. */
async function earlierOutput(path: string): Promise<string | undefined> {
  try {
    const text = (await lstat(path)).isFile() ? await readFile(path, 'utf8') : '';
    if (isCompiledFile(text)) return text;
  } catch (error) {
    if (isCoded(error) && error.code === 'ENOENT') return undefined;
    throw error;
  }
  throw new Failure(
    `${path} was not written by isoform compile, so nothing was written. Move it, or choose another --out`,
  );
}

/**
 * Checks every target, then writes every file under a temporary name, and only then renames them. So a reader never
 * sees half a file, and a full disk leaves the old modules whole. An unchanged file is not touched, to spare watchers.
 */
export async function writeModules(files: readonly CompiledFile[]): Promise<void> {
  const changed: CompiledFile[] = [];
  for (const file of files) if ((await earlierOutput(file.path)) !== file.text) changed.push(file);

  const suffix = `.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    for (const { path, text } of changed) {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path + suffix, text, { flag: 'wx' });
    }
    for (const { path } of changed) await rename(path + suffix, path);
  } catch (error) {
    await Promise.allSettled(changed.map(({ path }) => rm(path + suffix)));
    throw error;
  }
}
