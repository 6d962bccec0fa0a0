// npm run check:packages: lints each tarball's manifest and types.
import assert from 'node:assert/strict';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, readManifest, root, run } from '../../../release/src/workspace.ts';
import { check, packAll, scratchFolder } from './tarballs.ts';

const LARGEST_TARBALL = 8_000_000;
const bin = (name: string): string => join(root, 'tools/checks/node_modules/.bin', name);

/** publint would search all of locale-data's files again for each route. That package's own tests follow them all. */
function removeRoutes(folder: string): void {
  const manifest = readManifest(folder);
  const kept = ['./package.json', ...entryPoints(manifest)];
  const exports = Object.entries(manifest.exports ?? {}).filter(([subpath]) => kept.includes(subpath));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, exports: Object.fromEntries(exports) }));
}

/** publint opens every file at once, and takes one that it cannot open for missing. So one locale stands for all. */
function removeOtherLocales(folder: string): void {
  const locales = join(folder, 'dist/locales');
  const others = readdirSync(locales).filter((name) => !/^de(\.c?js)?$/.test(name));
  for (const name of others) rmSync(join(locales, name), { recursive: true });
}

for (const tarball of packAll()) {
  await check(tarball.name, () => {
    // publint takes minutes to search a tarball of many files, and seconds for the same in a folder.
    const unpacked = scratchFolder();
    run(unpacked, 'tar', '-xzf', tarball.file);
    removeRoutes(join(unpacked, 'package'));
    if (tarball.id === 'locale-data') removeOtherLocales(join(unpacked, 'package'));
    run(root, bin('publint'), 'run', '--strict', '--pack', 'false', join(unpacked, 'package'));
    // attw cannot expand a wildcard, so one locale stands for all.
    const entries = entryPoints(tarball).map((subpath) => subpath.replace('*', 'de'));
    if (entries.length) run(root, bin('attw'), tarball.file, '--entrypoints', ...entries);
    const { size } = statSync(tarball.file);
    assert(size <= LARGEST_TARBALL, `The tarball has ${size} bytes, over the budget of ${LARGEST_TARBALL}`);
    return `${size.toLocaleString('en-US')} bytes`;
  });
}
