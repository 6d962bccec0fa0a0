import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Package, packages, pnpm } from '../../../release/src/workspace.ts';

export interface Tarball extends Package {
  readonly file: string;
}

const scratch = mkdtempSync(join(tmpdir(), 'isoform-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A folder outside the checkout that is removed when the process ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(scratch, 'folder-'));
}

/** Packs every package as a release would. */
export function packAll(): Tarball[] {
  const folder = scratchFolder();
  return packages().map((item) => {
    const file = join(folder, `${item.id}.tgz`);
    pnpm(item.folder, 'pack', '--out', file);
    return { ...item, file };
  });
}

/** Runs one check and prints its verdict, with whatever figure it returns. */
export async function check(name: string, work: () => unknown): Promise<void> {
  try {
    const note = await work();
    console.log(`ok   ${name}${typeof note === 'string' && note ? `: ${note}` : ''}`);
  } catch (error) {
    console.log(`FAIL ${name}\n${(error as Error).message}`);
    process.exitCode = 1;
  }
}
