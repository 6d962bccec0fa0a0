import type { Catalog } from '../catalog.ts';
import type { CatalogFile } from '../types.ts';

/** The folder of each catalog's modules: none for a lone catalog, else the part of its path that tells it from the others. */
export function foldersOf(catalogs: readonly Catalog[]): string[] {
  if (catalogs.length <= 1) return [''];
  const files = catalogs.map(({ files }) => files.values().next().value as CatalogFile);
  // Nothing in a name may lead out of the output folder.
  const paths = files.map(({ catalog }) => catalog.split(/[\\/:]/).filter((name) => /[^.]/.test(name)));
  let shared = 0;
  while (paths.every((path) => path.length > shared + 1 && path[shared] === paths[0]?.[shared])) shared++;
  const taken = new Set<string>();
  return paths.map((path, index) => {
    let folder = path.slice(shared).join('/') || 'messages';
    // Some file systems ignore case.
    while (taken.has(folder.toLowerCase())) folder += `-${files[index]?.format}`;
    taken.add(folder.toLowerCase());
    return `${folder}/`;
  });
}
