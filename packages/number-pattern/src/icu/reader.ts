import type { Layout, NumberPart, Symbols } from '../engine/types.ts';
import { EXPECTED_DIGIT, type Reader, withExponent } from '../parse/reading.ts';
import { readAffix } from '../pattern/affix.ts';
import { type AffixPair, hasSymbol, patternAffixes, shownAffixes } from './affixes.ts';
import { CURRENCY_SPACE } from './currency-spacing.ts';
import type { IcuProperties } from './options.ts';
import { createDigitsReader } from './read-digits.ts';
import { type Scanner, takeDigits, takeMatch, takeWord } from './scanner.ts';

/** What people write for a symbol, besides the locale's own (CLDR's `parseLenients`). */
const VARIANTS: Readonly<Record<string, RegExp>> = {
  minusSign: /[-‐-–⁻₋−➖﹣－]/y,
  plusSign: /[+⁺₊➕﬩﹢＋]/y,
  percentSign: /[%٪﹪％]/y,
  perMille: /[‰؉]/y,
  approximatelySign: /[~∼≃≈]/y,
  infinity: /∞/y,
};
const BIDI_MARK = /\p{Bidi_C}/uy;
const BLANK = /[\p{Zs}\t\p{Bidi_C}\p{VS}]/uy;

/** What has been found so far. */
interface Progress extends Scanner {
  /** The end of the last thing that counts; blanks and padding do not. */
  end: number;
  /** The types of the symbols that were met, joined. Most are taken only once. */
  seen: string;
  prefix: string;
  suffix: string;
  number?: string;
  exponent?: string;
}

type AffixChoice = readonly [prefix: string, suffix: string, negative: boolean];

/** The ways to wrap a number, longest first. Lenient parsing also takes half of a pair. */
function affixChoices(properties: IcuProperties): AffixChoice[] {
  const [positive, negative] = shownAffixes(properties);
  const [[prefix, suffix], [negativePrefix, negativeSuffix]] = patternAffixes(properties);
  // Symbols that are understood on their own need no affix to stand in.
  const isOnlySymbols = /^[-+~%‰¤\s\p{Bidi_C}]*$/u.test(prefix + suffix + negativePrefix + negativeSuffix);
  if (!properties.strict && isOnlySymbols && !/[-+]/.test(suffix + negativeSuffix)) return [];
  const choicesOf = ([before, after]: AffixPair, isNegative: boolean): AffixChoice[] =>
    properties.strict || !before || !after
      ? [[before, after, isNegative]]
      : [
          [before, after, isNegative],
          [before, '', isNegative],
          ['', after, isNegative],
        ];
  const choices = [...choicesOf(positive, false), ...choicesOf(negative, true)];
  return choices.sort((a, b) => b[0].length - a[0].length || b[1].length - a[1].length);
}

/**
 * Reads as ICU does: at each place it takes the first thing that fits (an affix, a symbol, blanks, the digits, an
 * exponent) and stops where nothing does. `currencyTexts` is the symbol, then the texts that match in either case.
 */
export function createIcuReader(properties: IcuProperties, layout: Layout, currencyTexts: readonly string[]): Reader {
  const { strict, padding } = properties;
  const { symbols } = layout;
  const blanks = strict ? BIDI_MARK : BLANK;
  const choices = affixChoices(properties);
  const readDigits = createDigitsReader(layout, strict, properties.parseIntegerOnly);
  const isBlank = ({ type, value }: NumberPart): boolean =>
    type === 'literal' && !!takeMatch({ text: value, offset: 0 }, BLANK);
  const tokens = new Map(
    choices
      .flatMap(([prefix, suffix]) => [prefix, suffix])
      .map((affix) => [affix, readAffix(affix).filter((token) => strict || !isBlank(token))]),
  );
  const shown = shownAffixes(properties).flat();
  const anywhere = [
    currencyTexts.length && 'currency',
    !strict && hasSymbol(shown, /%/) && 'percentSign',
    !strict && hasSymbol(shown, /‰/) && 'perMille',
  ].filter((type): type is string => !!type);
  const inFront = strict ? anywhere : [...anywhere, 'plusSign', 'minusSign', 'approximatelySign'];

  const hasNumber = (progress: Progress): boolean => !!progress.number;
  const takeSign = (scanner: Scanner, type: string): boolean =>
    takeWord(scanner, symbols[type as keyof Symbols] ?? '') || !!takeMatch(scanner, VARIANTS[type] as RegExp);

  function takeCurrency(progress: Progress): boolean {
    if (hasNumber(progress)) takeWord(progress, CURRENCY_SPACE);
    const [symbol = '', ...words] = currencyTexts;
    const isSymbolNext = progress.text.startsWith(symbol, progress.offset);
    return (isSymbolNext && takeWord(progress, symbol)) || words.some((word) => takeWord(progress, word));
  }

  function takeToken(progress: Progress, type: string, literal = ''): boolean {
    if (type === 'literal') return takeWord(progress, literal);
    if (progress.seen.includes(type) && !/plus|approx/.test(type)) return false;
    progress.seen += progress.seen.includes(type) ? '' : type;
    return type === 'currency' ? takeCurrency(progress) : takeSign(progress, type);
  }

  /** Keeps what a step does only if it succeeds. */
  function attempt(progress: Progress, step: (trial: Progress) => unknown): boolean {
    const trial = { ...progress };
    if (!step(trial)) return false;
    Object.assign(progress, trial).end = trial.offset;
    return true;
  }

  function takeAffix(progress: Progress, [prefix, suffix]: AffixChoice): boolean {
    const side = hasNumber(progress) ? 'suffix' : 'prefix';
    const affix = hasNumber(progress) ? (prefix === progress.prefix ? suffix : '') : prefix;
    const series = tokens.get(affix);
    if (progress[side] || !series?.length) return false;
    return attempt(progress, (trial) => {
      trial[side] = affix;
      return series.every(({ type, value }, index) => {
        while (index && !strict && takeMatch(trial, blanks));
        return takeToken(trial, type, value);
      });
    });
  }

  function takeExponent(trial: Progress): string | undefined {
    if (!hasNumber(trial) || trial.exponent || !takeWord(trial, symbols.exponential)) return undefined;
    while (takeMatch(trial, BIDI_MARK));
    const sign = takeSign(trial, 'minusSign') ? '-' : '';
    if (!sign) takeSign(trial, 'plusSign');
    while (takeMatch(trial, BIDI_MARK));
    const digits = takeDigits(trial, symbols);
    trial.exponent = sign + digits;
    return digits;
  }

  function takeNumber(progress: Progress): boolean {
    if (hasNumber(progress)) return false;
    progress.number = readDigits(progress);
    if (progress.number) progress.end = progress.offset;
    return hasNumber(progress);
  }

  function takeSpecial(trial: Progress): boolean {
    const isNaNNext = !hasNumber(trial) && takeWord(trial, symbols.nan);
    if (!isNaNNext && !takeToken(trial, 'infinity')) return false;
    trial.number = isNaNNext || trial.number === 'NaN' ? 'NaN' : 'Infinity';
    return true;
  }

  const step = (progress: Progress): boolean =>
    choices.some((choice) => takeAffix(progress, choice)) ||
    (hasNumber(progress) ? anywhere : inFront).some((type) => attempt(progress, (trial) => takeToken(trial, type))) ||
    attempt(progress, takeSpecial) ||
    takeWord(progress, padding?.text ?? '') ||
    !!takeMatch(progress, blanks) ||
    takeNumber(progress) ||
    attempt(progress, takeExponent) ||
    (progress.seen.includes('currency') &&
      !hasNumber(progress) &&
      progress.offset === progress.end &&
      takeWord(progress, CURRENCY_SPACE));

  return (text, index) => {
    const progress: Progress = { text, offset: index, end: index, seen: '', prefix: '', suffix: '' };
    while (progress.offset < text.length && step(progress));
    const { number, exponent, prefix, suffix, end, problem } = progress;
    if (!number) return { index: progress.offset, problem: problem ?? EXPECTED_DIGIT };
    const choice = choices.find(([before, after]) => before === prefix && after === suffix);
    if (strict && !choice) {
      const expected = choices.find(([before]) => before === prefix);
      return expected
        ? { index: end, problem: `Expected the suffix "${expected[1]}"` }
        : { index, problem: `Expected the prefix "${shown[0]}"` };
    }
    const value = (choice?.[2] || progress.seen.includes('minusSign') ? '-' : '') + number;
    const scaled = exponent && /\d/.test(number) ? withExponent(value, exponent) : value;
    return { value: properties.parseIntegerOnly && /^-0+(e|$)/.test(scaled) ? '0' : scaled, index: end, problem };
  };
}
