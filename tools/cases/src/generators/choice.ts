import {
  type Call,
  type Difference,
  double,
  type KnownDifference,
  type Question,
  type Topic,
  type Value,
} from '../question.ts';
import type { Random } from '../random.ts';

const WORDS = ['a', 'ab', 'many', ' ', '😀', '#', '<', '≤', '{0}', '{n,choice,0#a|1#b}', "it's"];
const SYNTAX = ["'", "''", "'|'", "'{'", '|', '{', '}', '{}', '{a b}'];
const ODD_LIMITS = ['∞', '-∞', '+∞', 'NaN', '-0', '-0.0', '1e3', '.5', '5.', '1f', '0x1p1', '', '1e', ' 2 ', "'3'"];

function text(random: Random, pieces: readonly string[]): string {
  return random.list(0, 3, () => random.pick(pieces)).join('');
}

/** Mostly ascending, in steps that doubles hold exactly and steps that they do not. */
function limits(random: Random): number[] {
  let limit = random.pick([-2, 0, 0, 1e7, 2e15, 1e-5]);
  return random.list(1, 4, () => {
    limit += random.pick([1, 1, 0.5, 0.1, 1000, 0, -1]);
    return limit;
  });
}

function calls(random: Random, near: readonly number[], texts: readonly string[]): Call[] {
  const value = (): Value =>
    double(random.pick(near) + random.pick([0, 0, 1e-9, -1e-9, 0.5, NaN, Infinity, -Infinity]));
  return [
    ...random.list(3, 3, (): Call => ['format', [value()]]),
    ['format', [String(random.pick(near))]],
    ['parse', [random.pick(texts)]],
    ['parseAt', [`x${random.pick(texts)}${random.pick(texts)}`, random.integer(0, 1)]],
    ['toPattern', []],
  ];
}

function question(random: Random, from: string): Question {
  const numbers = limits(random);
  if (random.chance(0.3)) {
    // ICU crashes on a text with an unmatched brace, so these have none.
    const ranges = numbers.map((limit) => ({
      limit,
      exclusive: random.chance(0.3),
      text: text(random, [...WORDS.slice(0, 9), "'", '|']),
    }));
    return {
      from,
      make: ['ChoiceFormat.fromRanges', ranges],
      calls: calls(
        random,
        numbers,
        ranges.map((range) => range.text),
      ),
    };
  }
  const texts = numbers.map(() => text(random, random.chance(0.2) ? [...WORDS, ...SYNTAX] : WORDS));
  const choices = numbers.map(
    (limit, index) => `${random.chance(0.1) ? random.pick(ODD_LIMITS) : limit}${random.pick('##<≤')}${texts[index]}`,
  );
  return { from, make: ['ChoiceFormat', choices.join('|')], calls: calls(random, numbers, texts) };
}

const withoutApostrophes = (answer: Value): string => String(answer).replaceAll("'", '');
const sourceOf = ({ make }: Difference): string => JSON.stringify(make?.[1]);

/** A text that has its own first character again after an apostrophe. */
const REPEATS_AFTER_QUOTING = /(?:"text":"|[#<≤])([^"])[^"]*?(?:'\1|\|\1)|''/u;

const KNOWN_IN_ICU: KnownDifference[] = [
  {
    reason: 'ICU prints the quoting of a stand-alone choice as it is written',
    covers: ({ call, reference, isoform }) =>
      call[0] === 'format' &&
      typeof reference === 'string' &&
      reference.includes("'") &&
      withoutApostrophes(reference) === withoutApostrophes(isoform),
  },
  {
    reason:
      'ICU matches each piece of a text with quoting at the same place, so it takes a text whose pieces are alike',
    covers: ({ call, make }) => call[0].startsWith('parse') && REPEATS_AFTER_QUOTING.test(JSON.stringify(make?.[1])),
  },
  {
    reason: 'ICU quotes each of two neighbouring bars apart, which reads back with an apostrophe between them',
    covers: (difference) => difference.make?.[0] === 'ChoiceFormat.fromRanges' && /\|'*\|/.test(sourceOf(difference)),
  },
];

export const topics: Topic[] = [
  {
    name: 'choice-icu',
    reference: 'icu',
    generate: (random) => question(random, 'choice-format'),
    known: KNOWN_IN_ICU,
  },
  { name: 'choice-java', reference: 'java', generate: (random) => question(random, 'choice-format/java') },
];
