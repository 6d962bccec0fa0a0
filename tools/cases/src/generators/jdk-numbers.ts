// The locales' own number formats, in the data of JDK 25 and 17, for every kind of tag.
import type { Call, Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';
import { inSomeJdk, javaTag, tagWithKeyword } from './date/java-inputs.ts';

const from = 'number-pattern/java';
const CURRENCIES = 'USD EUR GBP JPY CHF CNY INR BRL CAD AUD KRW RUB SEK PLN XOF BHD DEM'.split(' ');

const formats = (random: Random, value: () => number): Call[] => random.list(3, 3, () => ['format', [value()]]);

function question(random: Random, locales: readonly string[]): Question {
  const locale = inSomeJdk(random, (random.chance(0.5) ? javaTag : tagWithKeyword)(random, locales));
  const sign = (): number => random.pick([1, 1, -1]);
  if (random.chance(0.3)) {
    // JDK 17 behaves otherwise for a number that is round or rounds up, so these do neither.
    const value = (): number => sign() * Number(`${random.list(1, 15, () => random.integer(1, 3)).join('')}1`);
    return {
      from,
      make: ['CompactNumberFormat', { locale, style: random.pick(['short', 'long']) }],
      calls: formats(random, value),
    };
  }
  const factory = random.pick(['number', 'integer', 'percent', 'currency', 'currency']);
  const currency = factory === 'currency' && random.chance(0.5) ? random.pick(CURRENCIES) : undefined;
  const calls = formats(random, () => (sign() * Number(random.digits(random.integer(2, 10)))) / 100);
  return { from, make: [`DecimalFormat.${factory}`, { locale, currency }], calls };
}

export const topics: Topic[] = [{ name: 'jdk-numbers', reference: 'java', generate: question }];
