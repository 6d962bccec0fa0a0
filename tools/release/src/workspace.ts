import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

export type ExportTarget = string | null | { readonly [condition: string]: ExportTarget };

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly packageManager?: string;
  readonly exports?: Readonly<Record<string, ExportTarget>>;
  readonly typesVersions?: object;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export interface Package extends Manifest {
  /** The name without the scope, which is also the folder's. */
  readonly id: string;
  readonly folder: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function packages(): Package[] {
  return readdirSync(join(root, 'packages')).map((id) => {
    const folder = join(root, 'packages', id);
    return { ...readManifest(folder), id, folder };
  });
}

/** The subpaths that hold code, such as `.`, `./java` and `./*\/units`, without the routes of single locales. */
export function entryPoints({ exports = {} }: Manifest): string[] {
  const isRoute = (subpath: string): boolean => /^\.\/([^*].*\/|[a-z]+-[A-Z]{2}$)/.test(subpath);
  return Object.keys(exports).filter(
    (subpath) => subpath !== './package.json' && exports[subpath] !== null && !isRoute(subpath),
  );
}

/** Runs a command and gives what it prints. If it fails, so does the caller, with all of its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${stdout}${stderr}`);
  }
}

export function pnpm(cwd: string, ...args: string[]): string {
  return run(cwd, 'npx', '-y', readManifest(root).packageManager as string, ...args);
}
