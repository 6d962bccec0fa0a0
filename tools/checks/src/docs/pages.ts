import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

export const read = (file: string): string => readFileSync(join(root, file), 'utf8');

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
}

const packageFolders = (): string[] => readdirSync(join(root, 'packages')).map((name) => `packages/${name}`);

/** Every page of the manual, as a path from the root. */
export function pages(): string[] {
  const topLevel = (folder: string): string[] =>
    readdirSync(join(root, folder)).filter((name) => /^(README|CONTRIBUTING)\.md$/.test(name));
  const readmes = packageFolders().flatMap((folder) => topLevel(folder).map((name) => `${folder}/${name}`));
  return [...topLevel('.'), ...readmes, ...filesIn('docs', '.md')];
}

export function sourceFiles(): string[] {
  return packageFolders().flatMap((folder) => filesIn(`${folder}/src`, '.ts'));
}

/** What follows `#` in a link to the heading `title`. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
