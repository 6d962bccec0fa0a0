// The import paths of @isoform/locale-data, as its package.json has them.
import { readFileSync } from 'node:fs';
import { PUBLIC_PARTS } from '../parts.ts';
import type { Routes } from './routes.ts';

export const MANIFEST_PATH = 'packages/locale-data/package.json';

type Target = Record<'import' | 'require', Record<'types' | 'default', string>>;

const manifest: { exports: Record<string, Target | string> } = JSON.parse(
  readFileSync(new URL(`../../../../${MANIFEST_PATH}`, import.meta.url), 'utf8'),
);

const moduleOf = (target: Target | string): string | undefined =>
  typeof target === 'string' ? undefined : /^\.\/dist\/locales\/(.+)\.js$/.exec(target.import.default)?.[1];

export function committedRoutes(): Routes {
  const routes = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const module = moduleOf(target);
    return module && !module.startsWith('*') ? [[subpath.slice('./'.length), module] as const] : [];
  });
  return new Map(routes);
}

/** All locales have the same types. */
const typesOf = (path: string): string => `./dist/types/${path.split('/')[1] ?? 'core'}`;

function entryOf([path, module]: readonly [string, string]): [string, Target] {
  const target = {
    import: { types: `${typesOf(path)}.d.ts`, default: `./dist/locales/${module}.js` },
    require: { types: `${typesOf(path)}.d.cts`, default: `./dist/locales/${module}.cjs` },
  };
  return [`./${path}`, target];
}

export function manifestWith(routes: Routes): object {
  const patterns = ['all', ...PUBLIC_PARTS].map((part) => `*/${part}`);
  const { exports, ...rest } = manifest;
  const ofCode = Object.entries(exports).filter(([, target]) => !moduleOf(target));
  const ofData = [...['*', ...patterns].map((path) => [path, path] as const), ...routes].map(entryOf);
  // For TypeScript's `node10`, which knows no `exports`. The first match counts, and `types` is looked up here too.
  const typePaths = {
    'dist/*': ['./dist/*'],
    internal: ['./dist/internal.d.cts'],
    ...Object.fromEntries([...patterns, '*'].map((path) => [path, [`${typesOf(path)}.d.cts`]])),
  };
  return { ...rest, typesVersions: { '*': typePaths }, exports: Object.fromEntries([...ofCode, ...ofData]) };
}
