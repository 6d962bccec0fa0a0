import { expect, test } from 'vitest';
import { entryPoints, packages, readManifest, root } from '../src/workspace.ts';

const manifest = readManifest(root);

test('the package isoform has every entry point of every package', () => {
  const subpaths = packages().flatMap((item) => entryPoints(item).map((subpath) => `./${item.id}${subpath.slice(1)}`));
  expect(entryPoints(manifest).sort()).toEqual(subpaths.sort());
});

test('the package isoform has the third-party dependencies of every package', () => {
  const needed = packages().flatMap(({ dependencies = {} }) => Object.entries(dependencies));
  expect(manifest.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith('@isoform/'))));
});
