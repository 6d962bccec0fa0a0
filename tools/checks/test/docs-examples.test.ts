import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { withAssertions } from '../src/docs/assertions.ts';
import { examples } from '../src/docs/examples.ts';
import { root } from '../src/docs/pages.ts';

// Inside the project, so that the examples' imports resolve as the tests' do.
mkdirSync(join(root, 'tools/checks/dist'), { recursive: true });
const folder = mkdtempSync(join(root, 'tools/checks/dist/examples-'));
afterAll(() => rmSync(folder, { recursive: true }));
let written = 0;

async function impliedImports(code, entryPoints) {
  const sources = new Map();
  for (const entry of entryPoints.toReversed()) {
    for (const name of Object.keys(await import(/* @vite-ignore */ await write(`export * from '${entry}';`)))) {
      if (!new RegExp(`(import [^;]*|const )\\b${name}\\b`).test(code)) sources.set(name, entry);
    }
  }
  return [...sources].map(([name, entry]) => `import { ${name} } from '${entry}';\n`).join('');
}

function write(code) {
  const file = join(folder, `${written++}.ts`);
  writeFileSync(file, code);
  return file;
}

async function run({ code, implied = [] }) {
  const prelude = `import { expect } from 'vitest';\n${await impliedImports(code, implied)}`;
  await import(/* @vite-ignore */ write(prelude + withAssertions(code)));
}

test.each(examples())('$place', run);

test.each([
  ['a wrong result', '1 + 1; // => 3'],
  ['a wrong result on the next lines', '[1, 2];\n// => [1,\n//     3]'],
  ['an error that is not thrown', '1; // throws limit'],
  ['an error with another code', 'JSON.parse(""); // throws limit'],
  ['a result that belongs to no expression', 'const two = 2; // => 2'],
])('an example fails for %s', (_, code) => expect(run({ code })).rejects.toThrow());
