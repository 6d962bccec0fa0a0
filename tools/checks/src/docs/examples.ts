// Finds the examples in the manual and in TSDoc.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pages, read, root, sourceFiles } from './pages.ts';

export interface Example {
  /** `file:line` */
  readonly place: string;
  readonly code: string;
  /** The entry points whose exports it may use without importing them, the nearest first. */
  readonly implied: readonly string[];
}

const TYPESCRIPT_BLOCK = /^( *)```ts\n([\s\S]*?)^\1```$/gm;

function blocksIn(file: string, text: string, implied: readonly string[]): Example[] {
  return [...text.matchAll(TYPESCRIPT_BLOCK)].map(({ index, 2: code = '' }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    code,
    implied,
  }));
}

function entryPointsAround(file: string): string[] {
  const [, name, , folder = ''] = file.split('/');
  const isEntry = existsSync(join(root, `packages/${name}/src/${folder}/index.ts`));
  return [...(isEntry ? [`@isoform/${name}/${folder}`] : []), `@isoform/${name}`, '@isoform/decimal-core'];
}

export function examples(): Example[] {
  const withoutCommentMargin = (source: string): string => source.replace(/^ *\*(?: |$)/gm, '');
  return [
    ...pages().flatMap((file) => blocksIn(file, read(file), [])),
    ...sourceFiles().flatMap((file) => blocksIn(file, withoutCommentMargin(read(file)), entryPointsAround(file))),
  ];
}
