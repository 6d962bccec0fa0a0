// Derives the import paths and `dependencies` of the root's package.json, which an install from git gets, from the packages.
import { commitTable } from '../../generate/src/commit-table.ts';
import { manifestText } from '../../generate/src/manifest-text.ts';
import { type ExportTarget, entryPoints, type Package, packages, readManifest, root } from './workspace.ts';

/** The same target once single-package.ts has copied the package's `dist` to `dist/ID`. */
function moved(target: ExportTarget, id: string): ExportTarget {
  if (target === null) return null;
  if (typeof target === 'string') return target.replace('./dist/', `./dist/${id}/`);
  return Object.fromEntries(Object.entries(target).map(([condition, inner]) => [condition, moved(inner, id)]));
}

function exportsOf({ id, exports = {} }: Package): [string, ExportTarget][] {
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => [`./${id}${subpath.slice(1)}`, moved(target, id)]);
}

/** For TypeScript's `node10`, which knows no `exports`. The first pattern that matches counts, so the widest comes last. */
function typePathsOf(item: Package): [string, ExportTarget[]][] {
  return entryPoints(item)
    .sort((first, second) => Number(first.endsWith('*')) - Number(second.endsWith('*')))
    .map((subpath) => {
      const { require } = moved(item.exports?.[subpath] ?? null, item.id) as { require: { types: string } };
      return [`${item.id}${subpath.slice(1)}`, [require.types]];
    });
}

const thirdParty = packages()
  .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
  .filter(([name]) => !name.startsWith('@isoform/'))
  .sort(([first], [second]) => (first < second ? -1 : 1));

// The long tables come last.
const { exports: _exports, typesVersions: _typesVersions, ...written } = readManifest(root);
const manifest = {
  ...written,
  dependencies: Object.fromEntries(thirdParty),
  typesVersions: { '*': Object.fromEntries(packages().flatMap(typePathsOf)) },
  exports: Object.fromEntries([['./package.json', './package.json'], ...packages().flatMap(exportsOf)]),
};
commitTable('package.json', manifestText(manifest));
