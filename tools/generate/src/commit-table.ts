import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** Writes a generated file that is committed. With `--check` on the command line, it fails if the file differs instead. */
export function commitTable(path: string, text: string): void {
  const file = new URL(`../../../${path}`, import.meta.url);
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${path} is stale; run npm run tables`);
    process.exitCode = 1;
  }
}
