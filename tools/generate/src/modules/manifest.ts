// The import paths of @isoform/locale-data, as its package.json has them.
import { readFileSync } from 'node:fs';
import { PUBLIC_PARTS } from '../parts.ts';
import type { Routes } from './routes.ts';

export const MANIFEST_PATH = 'packages/locale-data/package.json';

type Target = Record<'import' | 'require', Record<'types' | 'default', string>>;

/**
 * Node reads all routes at every start, so they are spelled shortly. One declaration serves both module systems: what
 * CommonJS exports is also the default export that an ES module sees of it.
 */
type ShortTarget = Record<'types' | 'require' | 'default', string>;

const manifest: { exports: Record<string, Target | ShortTarget | string> } = JSON.parse(
  readFileSync(new URL(`../../../../${MANIFEST_PATH}`, import.meta.url), 'utf8'),
);

function moduleOf(target: Target | ShortTarget | string): string | undefined {
  if (typeof target === 'string') return undefined;
  return /^\.\/dist\/locales\/(.+)\.js$/.exec('import' in target ? target.import.default : target.default)?.[1];
}

export function committedRoutes(): Routes {
  const routes = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const module = moduleOf(target);
    return module && !module.startsWith('*') ? [[subpath.slice('./'.length), module] as const] : [];
  });
  return new Map(routes);
}

/** All locales have the same types. */
const typesOf = (path: string): string => `./dist/types/${path.split('/')[1] ?? 'core'}`;

function patternEntry(path: string): [string, Target] {
  const target = {
    import: { types: `${typesOf(path)}.d.ts`, default: `./dist/locales/${path}.js` },
    require: { types: `${typesOf(path)}.d.cts`, default: `./dist/locales/${path}.cjs` },
  };
  return [`./${path}`, target];
}

function routeEntry([path, module]: readonly [string, string]): [string, ShortTarget] {
  const file = `./dist/locales/${module}`;
  return [`./${path}`, { types: `${typesOf(path)}.d.cts`, require: `${file}.cjs`, default: `${file}.js` }];
}

export function manifestWith(routes: Routes): object {
  const patterns = ['all', ...PUBLIC_PARTS].map((part) => `*/${part}`);
  const { exports, ...rest } = manifest;
  const ofCode = Object.entries(exports).filter(([, target]) => !moduleOf(target));
  const ofData = [...['*', ...patterns].map(patternEntry), ...[...routes].map(routeEntry)];
  // For TypeScript's `node10`, which knows no `exports`. The first match counts, and `types` is looked up here too.
  const typePaths = {
    'dist/*': ['./dist/*'],
    internal: ['./dist/internal.d.cts'],
    ...Object.fromEntries([...patterns, '*'].map((path) => [path, [`${typesOf(path)}.d.cts`]])),
  };
  return { ...rest, typesVersions: { '*': typePaths }, exports: Object.fromEntries([...ofCode, ...ofData]) };
}
