import { type Call, double, type KnownDifference, type Question, type Topic, throws, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const KEYWORDS = ['zero', 'one', 'two', 'few', 'many', 'small', 'big', 'other'];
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

function rule(random: Random): string {
  const keyword = random.pick(KEYWORDS);
  const relations = random.list(1, 3, (index) => [...(index ? [random.pick(['and', 'or'])] : []), ...relation(random)]);
  const tokens = [keyword, ':', ...(keyword === 'other' && random.chance(0.8) ? [] : relations.flat())];
  if (random.chance(0.1)) tokens.splice(random.integer(0, tokens.length), random.integer(0, 1), random.pick(STRAYS));
  return tokens.join(' ') + random.pick(['', '', ' @integer 1, 3~5, … @decimal 1.0']);
}

function calls(random: Random): Call[] {
  return [...random.list(8, 8, (): Call => ['select', [value(random)]]), ['keywords', null]];
}

function custom(random: Random): Question {
  const text = random.list(1, 3, () => rule(random)).join('; ') + random.pick(['', '', ';']);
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

/** The grammar of UTS #35 as one expression, to tell ICU's leniency from a rule that we wrongly refuse. */
const RANGE = /\d+( *\.\. *\d+)?/.source;
const RELATION = `[nivftec] *((mod|%) *\\d+)? *(is( +not)? *\\d+|(!?=|(not +)?(with)?in) *${RANGE}( *, *${RANGE})*)`;
const RULE = new RegExp(`^ *(other *:|[a-z]+ *: *${RELATION}( *(and|or) +${RELATION})*) *(@(integer|decimal).*)?$`);

const rulesOf = (text: Value | undefined): string[] => String(text).replace(/; *$/, '').split(';');

const INEXACT_DOUBLE: KnownDifference = {
  reason: 'ICU counts the fraction digits of a double by multiplying it, so that 1.15 has three',
  covers: ({ call: [method, args] }) => {
    const [value] = args ?? [];
    const places = String(value).split('.')[1]?.length ?? 0;
    return method === 'select' && typeof value === 'number' && places > 0 && !Number.isInteger(value * 10 ** places);
  },
};

const KNOWN: KnownDifference[] = [
  INEXACT_DOUBLE,
  {
    reason: 'ICU accepts some rule texts that the grammar does not, such as one that is cut off',
    covers: ({ make, isoform }) => throws(isoform) && !rulesOf(make?.[1]).every((text) => RULE.test(text)),
  },
  {
    reason: 'ICU refuses an empty `other:` before a semicolon, and lets a leading `other` hide the rules after it',
    covers: ({ make }) => /^ *other *:.*;|; *other *: *(@[^;]*)?;/.test(String(make?.[1])),
  },
  {
    reason: 'ICU checks the syntax of samples, which select nothing',
    covers: ({ make, reference }) => throws(reference) && /@integer 1 [^@]/.test(String(make?.[1])),
  },
  {
    reason: 'ICU lists a repeated keyword twice, and `other` where it was written',
    covers: ({ call, reference, isoform }) =>
      call[0] === 'keywords' &&
      Array.isArray(reference) &&
      String([...new Set(reference.filter((keyword) => keyword !== 'other')), 'other']) === String(isoform),
  },
];

export const topics: Topic[] = [
  { name: 'plural-custom', reference: 'icu', generate: custom, known: KNOWN },
  { name: 'plural-locales', reference: 'icu', generate: ofLocale, known: [INEXACT_DOUBLE] },
];
