import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';
import { phrase } from './spellout/phrases.ts';
import { cldrRules, madeUpRules, publicSets } from './spellout/rules.ts';

const FROM = 'number-pattern/spellout';

function count(random: Random, mostDigits: number): number {
  const digits = random.digits(random.integer(1, random.pick([2, 4, 7, mostDigits])));
  return Number(random.chance(0.3) ? digits.replace(/(?!^)\d/g, (digit) => random.pick(['0', '0', digit])) : digits);
}

/**
 * A fraction has few digits, and is no half. ICU finds a fraction by subtracting doubles, and rules that look for the
 * best denominator then spell the error out; nothing can predict that.
 */
function value(random: Random): Value {
  const sign = random.chance(0.1) ? '-' : '';
  const kind = random.next();
  if (kind < 0.01) return double(random.pick([NaN, Infinity, -Infinity, 0, -0]));
  if (kind < 0.04) return { $bigint: sign + random.digits(random.integer(1, 21)) };
  if (kind < 0.06) return `${sign}${count(random, 15)}.00`;
  if (kind < 0.18)
    return Number(`${sign}${random.integer(0, 120)}.${random.pick(['25', '75', '05', '001', '1', '34', '8'])}`);
  return Number(sign + count(random, 15));
}

/** ICU spells a language without rules in the language of its process, so only those with rules are asked. */
function hasRules(tag: string): boolean {
  const [language = '', script = ''] = tag.split('-');
  return cldrRules(script.length === 4 ? `${language}-${script}` : language, 'Spellout') !== undefined;
}

function ofLocale(random: Random, locales: readonly string[]): Question {
  let tag = random.pick(locales);
  // Most locales are regions of a few languages.
  while (!hasRules(tag) || (tag.includes('-') && random.chance(0.8))) tag = random.pick(locales);
  const [factory, kind] = random.chance(0.8) ? ['spellout', 'Spellout'] : ['ordinal', 'Ordinal'];
  const rules = cldrRules(tag, kind);
  const ruleSet = rules && random.chance(0.8) ? random.pick(publicSets(rules)) : undefined;
  const calls: Call[] = [
    ...random.list(20, 20, (): Call => ['format', [value(random)]]),
    ...(rules && ruleSet ? random.list(2, 2, (): Call => ['parseAt', [phrase(random, rules, ruleSet)]]) : []),
    ['ruleSets', null],
  ];
  return { from: FROM, make: [`RuleBasedNumberFormat.${factory}`, { locale: { $locale: tag }, ruleSet }], calls };
}

/**
 * Where a multiplier ends in the sign of its own unit, as the Greek 40 `μ` before `μμ` does, ICU overlooks the place at
 * which the unit starts. It then fails or finds another reading, and nothing predicts the right one. An Ethiopic
 * numeral has two such readings from its fifth sign for 10,000 on.
 */
const withoutOverlaps = (numeral: string): string =>
  numeral.replace(/^((?:[^፼]*፼){4}[^፼]*)፼.*/, '$1').replace(/([μΜ])\1{2,}/g, '$1$1');

/** Durations and numerals, which are for whole numbers from 0 up. ICU's Irish `%hms` is broken, and is not asked. */
function ofCounts(random: Random): Question {
  const numerals = cldrRules('root', 'NumberingSystem') as string;
  const isDuration = random.chance(0.4);
  const ruleSet = random.pick(isDuration ? ['%with-words', '%in-numerals', '%duration'] : publicSets(numerals));
  const text = (): string =>
    isDuration
      ? random.list(1, 3, () => random.digits(2)).join(':')
      : withoutOverlaps(phrase(random, numerals, ruleSet));
  const calls: Call[] = [
    ...random.list(10, 10, (): Call => ['format', [random.chance(0.005) ? value(random) : count(random, 9)]]),
    ['parseAt', [text()]],
  ];
  const options = { locale: { $locale: random.pick(['en', 'en-GB', 'ga', 'mt']) }, ruleSet };
  return { from: FROM, make: [`RuleBasedNumberFormat.${isDuration ? 'duration' : 'numberingSystem'}`, options], calls };
}

function madeUp(random: Random, locales: readonly string[]): Question {
  const rules = madeUpRules(random);
  const calls: Call[] = [
    ...random.list(8, 8, (): Call => ['format', [value(random)]]),
    ...random.list(3, 3, (): Call => ['parseAt', [phrase(random, rules, '%main')]]),
  ];
  const locale = { $locale: random.pick(['en-US', 'de', 'ru', random.pick(locales)]) };
  return { from: FROM, make: ['RuleBasedNumberFormat', rules, { locale }], calls };
}

export const topics: Topic[] = [
  { name: 'spellout-locales', reference: 'icu', generate: ofLocale },
  { name: 'spellout-counts', reference: 'icu', generate: ofCounts },
  { name: 'spellout-rules', reference: 'icu', generate: madeUp },
];
