import { expect, test } from 'vitest';
import { crashesOf, damagedQuestion, sources } from '../src/fuzz/cases.ts';

test.each(sources)('damaged input to $name gives a result or an error with a code', async (source) => {
  for (let seed = 0; seed < (source.name.startsWith('regex-stalls') ? 60 : 300); seed++) {
    const question = damagedQuestion(source, seed);
    expect(await crashesOf(question), JSON.stringify(question)).toEqual([]);
  }
});

test('an error without a code counts as a crash', async () => {
  expect(await crashesOf({ from: 'decimal-core', calls: [['noSuchFunction', []]] })).toHaveLength(1);
});
