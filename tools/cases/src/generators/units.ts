import type { Call, Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';
import { derivedSkeleton, mixedSkeleton, usageSkeleton } from './skeleton/units.ts';

const EXTENSIONS = [
  'ms-metric',
  'ms-ussystem',
  'ms-uksystem',
  'mu-celsius',
  'mu-fahrenhe',
  'mu-kelvin',
  'rg-uszzzz',
  'rg-sezzzz',
];
const REGIONAL = ['en-US', 'en-GB', 'en-CA', 'de', 'fr', 'sv', 'pt-BR', 'es-MX', 'zh-Hant-HK', 'ru'];

/**
 * A value with many digits. ICU converts in doubles, so a result that should be exactly a tie or a whole number can fall
 * on either side there. Such values are rare among these, and the packages' own tests have more.
 */
const measurement = (random: Random, exponent: number): number =>
  Number(`${random.digits(1)}.${random.digits(7)}${random.pick('1379')}e${exponent}`);

function question(skeleton: string, tag: string, calls: Call[]): Question {
  const make = ['NumberFormatter', skeleton, { locale: { $locale: tag } }] as const;
  return { from: 'number-pattern/skeleton', make, calls: [...calls, ['toSkeleton', []]] };
}

function usage(random: Random, locales: readonly string[]): Question {
  const tag = random.pick(random.chance(0.6) ? REGIONAL : locales);
  const extension = random.chance(0.1) ? `-u-${random.pick(EXTENSIONS)}` : '';
  const calls = random.list(6, 6, (): Call => ['format', [measurement(random, random.integer(-2, 3))]]);
  return question(usageSkeleton(random), tag + extension, calls);
}

/** A range of mixed units crashes ICU, so these usages have none. */
function range(random: Random): Question {
  const skeleton = `${random.pick(['usage/road unit/meter', 'usage/weather unit/kelvin', 'usage/fluid unit/liter'])} ${random.pick(['', 'unit-width-full-name'])}`;
  const options = {
    locale: { $locale: random.pick(REGIONAL) },
    collapse: random.pick(['auto', 'none', 'unit', 'all']),
  };
  const calls = random.list(
    6,
    6,
    (): Call => ['format', random.list(2, 2, () => measurement(random, random.integer(1, 3)))],
  );
  return { from: 'number-pattern/skeleton', make: ['NumberRangeFormatter', skeleton, options], calls };
}

function mixed(random: Random, locales: readonly string[]): Question {
  const value = (): number =>
    random.chance(0.1) ? -measurement(random, 0) : measurement(random, random.integer(-1, 2));
  const nearlyWhole = random.integer(0, 30) + 0.9999991;
  const calls = [...random.list(4, 4, value), nearlyWhole].map((each): Call => ['format', [each]]);
  return question(mixedSkeleton(random), random.pick(locales), calls);
}

/**
 * Where a unit's form implies the number, as some in Arabic and Hebrew do, ICU's derived names lose it. In European
 * Portuguese it loses the feminine of "square" and "cubic".
 */
const GARBLES_DERIVED_NAMES = /^(ar|blo|ce|he|ne|or|sk|so|syr|pt-(?!BR)\w+)\b/;

function derived(random: Random, locales: readonly string[]): Question {
  const tag = random.pick(random.chance(0.3) ? REGIONAL : locales.filter((each) => !GARBLES_DERIVED_NAMES.test(each)));
  const calls: Call[] = [...[1, 2, 5, 1.5].map((value): Call => ['format', [value]]), ['formatToParts', [-1234.5]]];
  // ICU drops a constant in the languages that have a plural form for zero.
  return question(derivedSkeleton(random, REGIONAL.includes(tag)), tag, calls);
}

export const topics: Topic[] = [
  { name: 'units-usage', reference: 'icu', generate: usage },
  { name: 'units-range', reference: 'icu', generate: range },
  { name: 'units-mixed', reference: 'icu', generate: mixed },
  { name: 'units-derived', reference: 'icu', generate: derived },
];
