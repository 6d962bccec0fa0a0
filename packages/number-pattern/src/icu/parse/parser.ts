import type { Layout, NumberPart } from '../../engine/types.ts';
import { CURRENCY_SPACE } from '../../locale/currency-spacing.ts';
import { EXPECTED_DIGIT, isSpecial, type Reader, type Reading, withExponent } from '../../parse/reading.ts';
import { type Scanner, takeMatch, takeWord } from '../../parse/scanner.ts';
import { readAffix } from '../../pattern/affix.ts';
import { hasSymbol, patternAffixes, shownAffixes } from '../affixes.ts';
import type { IcuProperties } from '../options.ts';
import { type AffixChoice, affixChoices } from './affix-choices.ts';
import { createDigitsReader } from './digits.ts';
import { BIDI_MARK, BLANK, takeCurrency, takeExponent, takeSymbol } from './symbols.ts';

/** What has been found so far. An empty text stands for what has not. */
interface Progress extends Scanner {
  /** The end of the last thing that counts; blanks and padding do not. */
  end: number;
  /** The types of the symbols that were met, joined. */
  seen: string;
  /** Where currency spacing may stand before the number. */
  currencyEnd: number;
  prefix: string;
  suffix: string;
  number: string;
  exponent: string;
}

/** These may come more than once, but outside an affix only before the number. */
const SIGNS = ['plusSign', 'minusSign', 'approximatelySign'];

/** Keeps what a step does only if it succeeds. */
function attempt(progress: Progress, step: (trial: Progress) => unknown): boolean {
  const trial = { ...progress };
  if (!step(trial)) return false;
  Object.assign(progress, trial).end = trial.offset;
  return true;
}

/** Lenient parsing drops the blanks of an affix, and allows blanks between any two of its characters. */
function affixTokens(affix: string, strict?: boolean): NumberPart[] {
  const tokens = readAffix(affix);
  if (strict) return tokens;
  const blanks = new RegExp(BLANK, 'gu');
  return tokens
    .map((token) => (token.type === 'literal' ? { ...token, value: token.value.replace(blanks, '') } : token))
    .filter((token) => token.value);
}

function takeLoosely(scanner: Scanner, word: string): boolean {
  let isFirst = true;
  for (const character of word) {
    while (!isFirst && takeMatch(scanner, BLANK));
    if (!takeWord(scanner, character)) return false;
    isFirst = false;
  }
  return true;
}

/** The verdict once nothing more fits. Strict parsing needs a whole pair of affixes. */
function conclude(
  progress: Progress,
  start: number,
  choices: readonly AffixChoice[],
  properties: IcuProperties,
): Reading {
  const { number, exponent, prefix, suffix, end, problem } = progress;
  if (!number) return { index: progress.offset, problem: problem ?? EXPECTED_DIGIT };
  const fitting = choices.filter((choice) => choice[0] === prefix);
  const choice = fitting.find((candidate) => candidate[1] === suffix);
  if (properties.strict && !choice) {
    return fitting[0]
      ? { index: end, problem: `Expected the suffix "${fitting[0][1]}"` }
      : { index: start, problem: `Expected the prefix "${shownAffixes(properties)[0][0]}"` };
  }
  const magnitude = exponent && !isSpecial(number) ? withExponent(number, exponent) : number;
  const isIntegerZero = properties.parseIntegerOnly && /^0+$/.test(magnitude);
  const isNegative = !isIntegerZero && (choice?.[2] || progress.seen.includes('minusSign'));
  return { value: (isNegative ? '-' : '') + magnitude, index: end, problem };
}

/**
 * Reads as ICU does: at each place it takes the first thing that fits (an affix, a symbol, padding, a blank, the digits,
 * an exponent) and stops where nothing does. `currencyTexts` is empty unless the pattern has a currency.
 */
export function createIcuReader(properties: IcuProperties, layout: Layout, currencyTexts: readonly string[]): Reader {
  const { strict, padding } = properties;
  const { symbols } = layout;
  const choices = affixChoices(properties);
  const takeNumber = createDigitsReader(layout, strict, properties.parseIntegerOnly);
  const affixes = shownAffixes(properties).flat();
  const tokens = new Map([...new Set(affixes)].map((affix) => [affix, affixTokens(affix, strict)]));
  const written = patternAffixes(properties).slice(0, 2).flat() as string[];
  const afterNumber = currencyTexts.length ? ['currency'] : [];
  if (!strict && hasSymbol(written, /%/)) afterNumber.push('percentSign');
  if (!strict && hasSymbol(written, /‰/)) afterNumber.push('perMille');
  const beforeNumber = strict ? afterNumber : afterNumber.concat(SIGNS);

  function takeToken(trial: Progress, type: string): boolean {
    if (!trial.seen.includes(type)) trial.seen += type;
    else if (!SIGNS.includes(type)) return false;
    if (type !== 'currency') return takeSymbol(trial, type, symbols);
    const found = takeCurrency(trial, currencyTexts, !!trial.number);
    trial.currencyEnd = trial.offset;
    return found;
  }

  function takeAffix(trial: Progress, [prefix, suffix]: AffixChoice): boolean {
    const [side, affix] = trial.number ? (['suffix', suffix] as const) : (['prefix', prefix] as const);
    const series = tokens.get(affix);
    if (trial[side] || !series?.length || (trial.number && prefix !== trial.prefix)) return false;
    trial[side] = affix;
    return series.every(({ type, value }, index) => {
      while (index && !strict && takeMatch(trial, BLANK));
      return type === 'literal' ? (strict ? takeWord : takeLoosely)(trial, value) : takeToken(trial, type);
    });
  }

  function takeSpecial(trial: Progress): boolean {
    if (!trial.number && takeWord(trial, symbols.nan)) trial.number = 'NaN';
    else if (!takeToken(trial, 'infinity')) return false;
    if (trial.number !== 'NaN') trial.number = 'Infinity';
    return true;
  }

  function takeNumberOrExponent(progress: Progress): boolean {
    const field = progress.number ? 'exponent' : 'number';
    if (progress[field]) return false;
    if (progress.offset === progress.currencyEnd && !progress.number && takeWord(progress, CURRENCY_SPACE)) return true;
    progress[field] = progress.number ? takeExponent(progress, symbols) : takeNumber(progress);
    if (progress[field]) progress.end = progress.offset;
    return !!progress[field];
  }

  const step = (progress: Progress): unknown =>
    choices.some((choice) => attempt(progress, (trial) => takeAffix(trial, choice))) ||
    (progress.number ? afterNumber : beforeNumber).some((type) =>
      attempt(progress, (trial) => takeToken(trial, type)),
    ) ||
    attempt(progress, takeSpecial) ||
    takeWord(progress, padding?.text ?? '') ||
    takeMatch(progress, strict ? BIDI_MARK : BLANK) ||
    takeNumberOrExponent(progress);

  return (text, index) => {
    const progress: Progress = {
      text,
      offset: index,
      end: index,
      currencyEnd: -1,
      seen: '',
      prefix: '',
      suffix: '',
      number: '',
      exponent: '',
    };
    while (progress.offset < text.length && step(progress));
    return conclude(progress, index, choices, properties);
  };
}
