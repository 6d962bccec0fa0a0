import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorOf, pages, read, root } from '../src/docs/pages.ts';

const withoutCode = (text) => text.replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, '');
const anchorsOf = (file) => [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));

test.each(pages())('the links in %s lead somewhere', (page) => {
  const targets = [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = targets.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const readme = read('README.md');
  expect(pages().filter((page) => page.startsWith('docs/') && !readme.includes(`(${page})`))).toEqual([]);
});

test('docs/errors.md explains every error code, and no other', () => {
  const codesIn = (file, pattern) => [...read(file).matchAll(pattern)].map(([, code]) => code).sort();
  expect(codesIn('docs/errors.md', /^\| `([a-z-]+)` \| `\w+Error/gm)).toEqual(
    codesIn('packages/support/src/errors.ts', /^ {2}'([a-z-]+)',/gm),
  );
});
