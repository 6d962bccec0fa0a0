import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const KEYWORDS = ['zero', 'one', 'two', 'few', 'many', 'small', 'big'];
const OPERATORS = ['=', '=', '!=', 'is', 'is not', 'in', 'not in', 'within', 'not within'];
const STRAYS = [...':;,=!%.@1A_', '..', 'not', 'is', 'or', 'and', 'n', 'mod', '@integer 1'];

function count(random: Random): number {
  return random.integer(0, random.pick([3, 25, 130, 2000])) * random.pick([1, 1, 1, 1, 100, 1e6]);
}

function value(random: Random): Value {
  const fraction = random.list(1, 3, () => random.pick('0001125')).join('');
  const decimal = `${random.pick(['', '', '-'])}${count(random)}.${fraction}`;
  const compact = `${random.integer(1, 20)}${random.pick(['', `.${fraction}`])}${random.pick('cce')}${random.integer(1, 7)}`;
  const odd = double(random.pick([NaN, Infinity, -0, -1, 1e15, 1e-7]));
  return random.pick([
    count(random),
    count(random),
    `${count(random)}`,
    decimal,
    double(Number(decimal)),
    compact,
    odd,
  ]);
}

function relation(random: Random): string[] {
  const range = (): string => {
    const low = random.integer(0, random.pick([2, 12, 120]));
    return random.chance(0.4) ? `${low}..${low + random.integer(0, 9)}` : `${low}`;
  };
  const operator = random.pick(OPERATORS);
  const list =
    operator.startsWith('is') && random.chance(0.95) ? `${random.integer(0, 12)}` : random.list(1, 2, range).join(',');
  const modulus = random.chance(0.5) ? [random.pick(['%', 'mod']), `${random.pick([3, 10, 10, 100, 1000])}`] : [];
  return [random.pick('nnniivftec'), ...modulus, operator, list];
}

function rule(random: Random, keyword: string): string {
  const relations = random.list(1, 3, (index) => [...(index ? [random.pick(['and', 'or'])] : []), ...relation(random)]);
  const tokens = [keyword, ':', ...(keyword === 'other' && random.chance(0.8) ? [] : relations.flat())];
  if (random.chance(0.06)) tokens.splice(random.integer(0, tokens.length), random.integer(0, 1), random.pick(STRAYS));
  return tokens.join(' ') + random.pick(['', '', ' @integer 1, 3~5, … @decimal 1.0']);
}

function calls(random: Random): Call[] {
  return [...random.list(8, 8, (): Call => ['select', [value(random)]]), ['keywords', null]];
}

function custom(random: Random): Question {
  // Mostly as people write them: each keyword once, and `other` last or not at all.
  const first = random.integer(0, KEYWORDS.length - 3);
  const keywords = random.list(1, 3, (index) =>
    random.chance(0.01) ? random.pick(['one', 'other']) : (KEYWORDS[first + index] as string),
  );
  const ending = random.pick(['', '', ';', `; ${rule(random, 'other')}`]);
  const text = keywords.map((keyword) => rule(random, keyword)).join('; ') + ending;
  return { from: 'plural-rules', make: ['PluralRules', text], calls: calls(random) };
}

function ofLocale(random: Random, locales: readonly string[]): Question {
  const type = random.pick(['cardinal', 'cardinal', 'ordinal']);
  const start = count(random) / random.pick([1, 1, 2]);
  const range: Call = ['selectRange', [start, start + random.integer(0, 22)]];
  return {
    from: 'plural-rules',
    make: ['PluralRules.forLocale', { $locale: random.pick(locales) }, type],
    calls: [...calls(random), range],
  };
}

export const topics: Topic[] = [
  { name: 'plural-custom', reference: 'icu', generate: custom },
  { name: 'plural-locales', reference: 'icu', generate: ofLocale },
];
