import { KNOWN } from '../../../checks/src/reference/known/skeleton.ts';
import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';
import { skeleton } from './skeleton/stems.ts';

const FROM = 'number-pattern/skeleton';

function finite(random: Random): number {
  const digits = random.pick([
    random.digits(random.integer(1, 7)),
    '9'.repeat(random.integer(1, 5)),
    '1',
    '15',
    '25',
    '9995',
    '0',
  ]);
  return Number(`${random.pick(['', '', '-'])}${digits}e${random.pick([0, 0, -1, -2, 3, random.integer(-9, 9)])}`);
}

function value(random: Random): Value {
  if (random.chance(0.05)) return double(random.pick([NaN, Infinity, -Infinity, -0]));
  return random.chance(0.1) ? `${random.digits(random.integer(1, 17))}.${random.digits(3)}0` : double(finite(random));
}

function single(random: Random, locale: string): Question {
  const calls: Call[] = [
    ...random.list(4, 4, (): Call => ['format', [value(random)]]),
    ['formatToParts', [value(random)]],
    ['toSkeleton', []],
  ];
  return { from: FROM, make: ['NumberFormatter', skeleton(random), { locale: { $locale: locale } }], calls };
}

function range(random: Random, locale: string): Question {
  const call = (method: string): Call => {
    const start = finite(random);
    const end = random.pick([start, Number((start * 1.0001).toPrecision(12)), Math.round(start) + 2, finite(random)]);
    return [method, [double(start), double(end)]];
  };
  const options = {
    locale: { $locale: locale },
    collapse: random.pick(['auto', 'none', 'unit', 'all']),
    identityFallback: random.pick(['singleValue', 'approximatelyOrSingleValue', 'approximately', 'range']),
  };
  const calls = ['format', 'format', 'formatToParts', 'formatValue'].map(call);
  return { from: FROM, make: ['NumberRangeFormatter', skeleton(random), options], calls };
}

export const topics: Topic[] = [
  { name: 'skeleton-english', reference: 'icu', generate: (random) => single(random, 'en-US'), known: KNOWN },
  {
    name: 'skeleton-locales',
    reference: 'icu',
    generate: (random, locales) => single(random, random.pick(locales)),
    known: KNOWN,
  },
  {
    name: 'skeleton-range',
    reference: 'icu',
    generate: (random, locales) => range(random, random.pick(['en-US', random.pick(locales)])),
    known: KNOWN,
  },
];
