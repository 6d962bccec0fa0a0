import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';
import { skeleton } from './skeleton/stems.ts';

const FROM = 'number-pattern/skeleton';

const HAS_EXPONENT = /(^| )(E|scientific|engineering)/;

/** Drops a stem that leads ICU, in this locale, into a fault of docs/differences.md whose outcome nothing predicts. */
function withoutAccidents(stems: string, locale: string): string {
  const isEnglish = locale === 'en-US';
  // It puts a currency's own pattern beside any full name, has a Burmese name last, and cannot space a currency from a broken exponent.
  const leaksPattern =
    stems.includes('full-name') && !isEnglish && (/PTE|ESP|CVE|TRY/.test(stems) || /^(en-150|en-AT|my)\b/.test(locale));
  const breaksExponent = HAS_EXPONENT.test(stems) && /^(ccp|ff-Adlm)/.test(locale);
  // In en-AT the euro's own pattern and separators leak into every currency, which shows in the Arabic systems.
  const leaksEuro = locale === 'en-AT' && stems.includes('system/arab');
  const sound = leaksPattern || leaksEuro || breaksExponent ? stems.replace(/currency\/\S*/, '') : stems;
  // ICU's release of CLDR lacks these long compact patterns.
  return /^(ast|ps|wo)\b/.test(locale) ? sound.replace('KK', 'K') : sound;
}

interface Subject {
  readonly stems: string;
  readonly mostDigits: number;
}

/**
 * After more than 15 digits, ICU picks a name's plural form by the nearest double. Nothing predicts that, so outside
 * English a name is asked only with shorter values.
 */
function subject(random: Random, locale: string): Subject {
  const stems = withoutAccidents(skeleton(random), locale);
  return { stems, mostDigits: locale !== 'en-US' && /unit/.test(stems) ? 9 : 17 };
}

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
  const exponent = random.pick([0, 0, -1, -2, 3, random.integer(-9, 9)]);
  return Number(`${random.pick(['', '', '-'])}${digits}e${exponent}`);
}

function value(random: Random, of: Subject): Value {
  if (random.chance(0.05)) return double(random.pick([NaN, Infinity, -Infinity, -0]));
  if (random.chance(0.1)) return `${random.digits(random.integer(1, of.mostDigits))}.${random.digits(3)}0`;
  return double(finite(random));
}

function single(random: Random, locale: string): Question {
  const of = subject(random, locale);
  const calls: Call[] = [
    ...random.list(4, 4, (): Call => ['format', [value(random, of)]]),
    ['formatToParts', [value(random, of)]],
    ['toSkeleton', []],
  ];
  return { from: FROM, make: ['NumberFormatter', of.stems, { locale: { $locale: locale } }], calls };
}

function range(random: Random, locale: string): Question {
  const of = subject(random, locale);
  const call = (method: string): Call => {
    const start = finite(random);
    const near = Number((start * 1.0001).toPrecision(12));
    return [method, [double(start), double(random.pick([start, near, Math.round(start) + 2, finite(random)]))]];
  };
  const options = {
    locale: { $locale: locale },
    collapse: random.pick(['auto', 'none', 'unit', 'all']),
    identityFallback: random.pick(['singleValue', 'approximatelyOrSingleValue', 'approximately', 'range']),
  };
  // In a notation or with an integer width, nearly every `formatValue` shows one known fault of ICU's and nothing else.
  const isTelling = !/(^| )(K|E|compact|scientific|engineering|integer-width)/.test(of.stems) || random.chance(0.02);
  const calls = ['format', 'format', 'formatToParts', isTelling ? 'formatValue' : 'format'].map(call);
  return { from: FROM, make: ['NumberRangeFormatter', of.stems, options], calls };
}

export const topics: Topic[] = [
  { name: 'skeleton-english', reference: 'icu', generate: (random) => single(random, 'en-US') },
  {
    name: 'skeleton-locales',
    reference: 'icu',
    generate: (random, locales) => single(random, random.pick(locales)),
  },
  {
    name: 'skeleton-range',
    reference: 'icu',
    generate: (random, locales) => range(random, random.pick(['en-US', random.pick(locales)])),
  },
];
