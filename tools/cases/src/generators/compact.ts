import { absentFromIcu } from '../icu-locales.generated.ts';
import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';
import { OUTSIDE_BMP } from './number-pattern/left-out.ts';

const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];

/** Locales with suffixes, prefixes, negative subpatterns, plurals and a word for 1000, and some of their affixes. */
const AFFIXES: Record<string, string[]> = {
  en: ['K', 'M', 'T', ' thousand', ' billion'],
  de: ['\u00a0Mio.', ' Tausend', ' Million', ' Millionen'],
  fr: ['\u00a0k', '\u00a0M', '\u00a0Md', ' mille', ' millier', ' million', ' millions'],
  it: ['mille', ' mila', ' milione', ' milioni', ' mila miliardi', '\u00a0Mln'],
  ja: ['万', '億', '兆'],
  ru: ['\u00a0тыс.', ' тысяча', ' тысячи', ' тысяч'],
  sw: ['elfu ', 'elfu\u00a0', 'milioni ', 'M'],
};

/** In these languages fractions have a plural form that no integer of their size has, so Java cannot be asked for it. */
const OWN_FORM_FOR_FRACTIONS = /^(ar|be|br|cs|[dh]sb|ga|gd|gv|lt|lv|mt|pl|prg|ru|sgs|shi|sk|sl|uk)\b/;

function make(random: Random, tag: string): Question['make'] {
  const style = random.pick(['short', 'long']);
  // The check takes the plural form of a fraction from the ICU in Node.
  const showsFractions = !OWN_FORM_FOR_FRACTIONS.test(tag) && !(absentFromIcu as readonly string[]).includes(tag);
  const options = {
    locale: { $locale: tag },
    style,
    ...(random.chance(0.3) && { roundingMode: random.chance(0.05) ? 'unnecessary' : random.pick(MODES) }),
    ...(showsFractions && random.chance(0.2) && { minimumFractionDigits: random.integer(0, 3) }),
    ...(showsFractions && random.chance(0.5) && { maximumFractionDigits: random.integer(0, 4) }),
    ...(random.chance(0.3) && { useGrouping: random.chance(0.7) }),
  };
  return ['CompactNumberFormat', options];
}

/** Ties and runs of nines are likely, since they decide the rounding and the change of abbreviation. */
function value(random: Random): Value {
  if (random.chance(0.02)) return double(random.pick([0, -0, NaN, Infinity, -Infinity]));
  const head = random.pick([
    random.digits(random.integer(1, 9)),
    `${random.digits(2)}5`,
    `999${random.digits(1)}`,
    '1',
  ]);
  const integer =
    BigInt(head.padEnd(random.integer(1, random.chance(0.1) ? 24 : 15), '0')) * random.pick([1n, 1n, -1n]);
  if (random.chance(0.2)) return { $bigint: `${integer}` };
  const numeral = random.chance(0.2) ? `${integer}.${random.digits(random.integer(1, 3))}` : `${integer}`;
  return random.chance(0.15) ? { $decimal: numeral } : double(+numeral);
}

function parseCall(random: Random, affixes: readonly string[]): Call {
  const some = (probability: number, texts: readonly string[]): string =>
    random.chance(probability) ? random.pick(texts) : '';
  const number = random.chance(0.05)
    ? random.pick(['', '∞', 'NaN', '1E3', '١٢'])
    : random.integer(0, random.pick([2, 30, 2000])) + some(0.3, ['.', ',', '.5', ',5', ',000', '.000']);
  const prefix = some(0.2, ['-']) + some(0.2, affixes) + some(0.05, ['-', '+']);
  const text = prefix + number + some(0.8, affixes) + some(0.1, ['x', ' ', 's', '1']);
  return random.chance(0.1) ? ['parseAt', [`x${text}`, 1]] : ['parseAt', [text]];
}

export const topics: Topic[] = [
  {
    name: 'compact-format',
    reference: 'java',
    generate: (random, locales) => ({
      from: 'number-pattern/java',
      make: make(
        random,
        random.pick(random.chance(0.5) ? locales.filter((tag) => !OUTSIDE_BMP.test(tag)) : Object.keys(AFFIXES)),
      ),
      calls: random.list(8, 8, (): Call => ['format', [value(random)]]),
    }),
  },
  {
    name: 'compact-parse',
    reference: 'java',
    generate(random) {
      const [tag, affixes] = random.pick(Object.entries(AFFIXES));
      const calls = random.list(8, 8, () => parseCall(random, affixes));
      return { from: 'number-pattern/java', make: make(random, tag), calls };
    },
  },
];
