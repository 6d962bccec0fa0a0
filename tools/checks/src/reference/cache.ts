import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const toolFolder = fileURLToPath(new URL('../..', import.meta.url));
const cacheFolder = join(toolFolder, 'node_modules', '.cache');

/** Compiles the files of `sourceFolder` once for each version of them and of the `toolchain`, and gives the output folder. */
export function compiled(
  sourceFolder: string,
  toolchain: string,
  compile: (sources: string[], outFolder: string) => void,
): string {
  const sources = readdirSync(join(toolFolder, 'native', sourceFolder))
    .sort()
    .map((name) => join(toolFolder, 'native', sourceFolder, name));
  const hash = sources.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256').update(toolchain));
  const target = join(cacheFolder, `${sourceFolder}-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(target)) return target;
  mkdirSync(cacheFolder, { recursive: true });
  // Built aside and renamed, so that a parallel run never sees half of it.
  const draft = mkdtempSync(`${target}-`);
  try {
    compile(sources, draft);
    if (!existsSync(target)) renameSync(draft, target);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return target;
}
