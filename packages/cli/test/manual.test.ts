// Replays the `console` blocks of the manual. A block that starts with a path in a comment is a file, which the
// later commands of its page see.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { pages, read } from '../../../tools/checks/src/docs/pages.ts';
import { inFolderWith, installPackages, isoform, writeFiles } from './helpers.ts';

const pagesWithCommands = pages().filter((page) => read(page).includes('```console'));

const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'(.*)'$/, '$1'));

async function outputOf(line) {
  const [program, ...argv] = wordsOf(line);
  if (program === 'node') return execFileSync(process.execPath, argv, { encoding: 'utf8' });
  expect(program).toBe('isoform');
  return (await isoform(argv)).shown;
}

test.each(pagesWithCommands)('%s', async (page) => {
  inFolderWith({});
  installPackages();
  for (const [, info, body] of read(page).matchAll(/^```(.+)\n([\s\S]*?)^```$/gm)) {
    const path = /^(?:#|\/\/) (\S+\.\w+)\n/.exec(body)?.[1];
    if (path) writeFiles({ [path]: body });
    if (info !== 'console') continue;
    for (const [, line, shown] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(await outputOf(line), line).toBe(shown);
    }
  }
});
