// Derives the `exports` and `dependencies` of the root's package.json, which an install from git gets, from the packages.
import { commitTable } from '../../generate/src/commit-table.ts';
import { type ExportTarget, type Package, packages, readManifest, root } from './workspace.ts';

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

const thirdParty = packages()
  .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
  .filter(([name]) => !name.startsWith('@isoform/'))
  .sort(([first], [second]) => (first < second ? -1 : 1));

const manifest = {
  ...readManifest(root),
  exports: Object.fromEntries([...packages().flatMap(exportsOf), ['./package.json', './package.json']]),
  dependencies: Object.fromEntries(thirdParty),
};
commitTable('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
