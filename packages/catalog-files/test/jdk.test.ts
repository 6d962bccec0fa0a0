import { readFileSync } from 'node:fs';
import { compileFiles } from '@isoform/catalog-files';
import { expect, test } from 'vitest';
import { folderWith } from './helpers.ts';

const compile = (jdk) =>
  compileFiles({ paths: '.', out: 'out', cwd: folderWith({ 'messages.properties': 'at={0,time,short}' }), jdk });

test.each([
  [undefined, true],
  [25, true],
  [17, false],
])('with jdk: %s, the space before PM is narrow: %s', async (jdk, isNarrow) => {
  const { outputs } = await compile(jdk);
  expect(/\u202f|\\u202f/i.test(outputs.map((file) => readFileSync(file, 'utf8')).join())).toBe(isNarrow);
});

test.each([21, '17', '/opt/jdk'])('jdk: %j is refused', async (jdk) => {
  await expect(compile(jdk)).rejects.toMatchObject({ code: 'invalid-option' });
});
