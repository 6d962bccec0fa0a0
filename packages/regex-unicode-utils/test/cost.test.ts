// The cost model must never promise fewer steps than a plain backtracking engine takes.
import { Random } from '@isoform/cases/random';
import { Footprints, readRegex } from '@isoform/regex-unicode-utils/internal';
import { expect, test } from 'vitest';
import { CostModel } from '../src/pattern/native/cost.ts';

/** How many characters an engine without a memory looks at before it has tried every way. */
function countReads(root, text, footprints) {
  let reads = 0;
  function match(node, position, next) {
    switch (node.type) {
      case 'set':
        reads++;
        return (
          position < text.length && footprints.compiled(node.set).has(text.charCodeAt(position)) && next(position + 1)
        );
      case 'sequence':
        return node.items.reduceRight((rest, item) => (at) => match(item, at, rest), next)(position);
      case 'alternatives':
        return node.items.some((item) => match(item, position, next));
      case 'look':
        return match(node.body, position, () => true) !== node.negated && next(position);
      case 'atomic': {
        const ends = [];
        return match(node.body, position, (end) => ends.push(end) > 0) && next(ends[0]);
      }
      default: {
        const rounds = (count, at) =>
          (count < node.max &&
            match(node.body, at, (end) => (end > at || count < node.min) && rounds(count + 1, end))) ||
          (count >= node.min && next(at));
        return rounds(0, position);
      }
    }
  }
  match(root, 0, () => false);
  return reads;
}

function sourceOf(random, depth) {
  const group = () => `${random.pick(['(?:', '(?:', '(?:', '(?>', '(?=', '(?!'])}${sourceOf(random, depth - 1)})`;
  const atom = () => (depth && random.chance(0.4) ? group() : random.pick(['a', 'a', 'b', 'é', '.', '[ab]', '[^a]']));
  const term = () => atom() + random.pick(['', '', '', '?', '*', '+', '{2}', '{0,3}', '{1,6}', '{5}']);
  return random.list(1, 2, () => random.list(1, 3, term).join('')).join('|');
}

test('no text takes more reads than the bound', () => {
  const random = new Random(1);
  let bounded = 0;
  for (let round = 0; round < 2500; round++) {
    const source = sourceOf(random, random.integer(0, 2));
    const [{ root }, footprints] = [readRegex(source, ''), new Footprints()];
    const bound = new CostModel(root, footprints).costAt(24);
    if (bound > 100_000) continue;
    bounded++;
    const texts = ['a', 'b', 'é', 'ab', 'aab', 'aé'].map((unit) => ''.padEnd(24, unit));
    const reads = Math.max(...texts.map((text) => countReads(root, text, footprints)));
    expect(reads, source).toBeLessThanOrEqual(bound);
  }
  expect(bounded).toBeGreaterThan(1000);
});
