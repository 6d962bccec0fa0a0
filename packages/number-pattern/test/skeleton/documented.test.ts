// The tables of docs/skeletons.md hold ICU's own answers.
import { readFileSync } from 'node:fs';
import { loadLocale } from '@isoform/locale-data';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../../docs/skeletons.md', import.meta.url), 'utf8');
const locale = await loadLocale('en-US');

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('`', ''));

/** A row has either a value and its text, or a text under each value of the heading. */
const examples = page
  .split('\n\n')
  .filter((block) => block.startsWith('| Skeleton'))
  .flatMap((table) => {
    const [heading, , ...rows] = table.split('\n').map(cellsOf);
    return rows.flatMap(([long, concise, ...cells]) => {
      const pairs = heading.includes('Value')
        ? [cells.slice(1)]
        : cells.map((text, index) => [heading[index + 2], text]);
      return [long, concise].filter(Boolean).flatMap((skeleton) => pairs.map((pair) => [skeleton, ...pair]));
    });
  });

test('the tables are found', () => {
  expect(examples.length).toBeGreaterThan(100);
});

test.each(examples)('%s writes %s as %s', (skeleton, value, text) => {
  expect(new NumberFormatter(skeleton, { locale }).format(Number(value)).replaceAll('\u00a0', ' ')).toBe(text);
});
