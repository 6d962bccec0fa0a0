// ICU's parser takes at each place the first thing that fits (an affix, a symbol, padding, a blank, the digits, an
// exponent), and stops where nothing does.
import { localePart } from '@isoform/support/internal';
import { CURRENCY_SPACE } from '../../engine/currency-spacing.ts';
import type { NumberPart } from '../../engine/types.ts';
import { readAffix } from '../../locale/affix.ts';
import { resolveSymbols } from '../../locale/symbols.ts';
import {
  EXPECTED_DIGIT,
  isFinal,
  type NumberParser,
  numberParser,
  type Parser,
  type Reading,
  withExponent,
} from '../../parse/reading.ts';
import { type Scanner, skipAll, takeMatch, takeWord } from '../../parse/scanner.ts';
import { hasSymbol, patternAffixes, shownAffixes } from '../affixes.ts';
import type { IcuProperties } from '../options.ts';
import { currencyText, type IcuContext, type IcuSteps } from '../resolve.ts';
import { type AffixChoice, affixChoices } from './affix-choices.ts';
import { type DigitGrammar, takeNumber } from './digits.ts';
import {
  BIDI_MARK,
  BLANK,
  type CurrencyTexts,
  type SymbolType,
  takeCurrency,
  takeExponent,
  takeSymbol,
} from './symbols.ts';

type TokenType = SymbolType | 'currency';

interface Grammar extends DigitGrammar {
  readonly choices: readonly AffixChoice[];
  /** The tokens of each affix of the choices. */
  readonly tokens: ReadonlyMap<string, readonly NumberPart[]>;
  /** Absent unless the pattern has a currency. */
  readonly currency: CurrencyTexts | undefined;
  /** What is understood outside an affix. */
  readonly beforeNumber: readonly TokenType[];
  readonly afterNumber: readonly TokenType[];
  readonly padding: string;
}

/** What has been found so far. An empty text stands for what has not. */
interface Progress extends Scanner {
  /** The end of the last thing that counts; blanks and padding do not. */
  end: number;
  seen: readonly TokenType[];
  /** Where currency spacing may stand before the number. */
  currencyEnd: number;
  prefix: string;
  suffix: string;
  number: string;
  exponent: string;
}

/** These may come more than once, but outside an affix only before the number. */
const SIGNS: readonly TokenType[] = ['plusSign', 'minusSign', 'approximatelySign'];

/** Lenient parsing drops the blanks of an affix, and allows blanks between any two of its characters. */
function affixTokens(affix: string, strict: boolean): NumberPart[] {
  const tokens = readAffix(affix);
  if (strict) return tokens;
  const blanks = new RegExp(BLANK.source, 'g');
  return tokens
    .map((token) => (token.type === 'literal' ? { ...token, value: token.value.replace(blanks, '') } : token))
    .filter((token) => token.value);
}

/** A pattern with a currency's name needs the names. Any other reads them if the locale has them. */
function currencyTextsOf(context: IcuContext): CurrencyTexts {
  const { locale, currency, showsCurrencyName } = context;
  const allNames = showsCurrencyName ? localePart(locale, 'currencyNames') : locale.currencyNames;
  const names = Object.values(allNames?.[currency] ?? {}) as string[];
  return { symbol: currencyText(context, 1), words: [currency, ...names.sort((a, b) => b.length - a.length)] };
}

function grammarOf({ context, layout }: IcuSteps): Grammar {
  const { properties, locale, currency, showsCurrency } = context;
  const { strict = false, parseIntegerOnly = false } = properties;
  const choices = affixChoices(properties);
  const affixes = new Set(choices.flatMap(({ prefix, suffix }) => [prefix, suffix]));
  const { positive, negative } = patternAffixes(properties);
  const afterNumber: TokenType[] = showsCurrency ? ['currency'] : [];
  if (!strict && hasSymbol(/%/, positive, negative)) afterNumber.push('percentSign');
  if (!strict && hasSymbol(/‰/, positive, negative)) afterNumber.push('perMille');
  return {
    // Unlike in formatting, the option `currency` alone does not bring the monetary separators.
    symbols: resolveSymbols(locale, properties.symbols, showsCurrency ? currency : undefined),
    groupingSize: layout.groupingSize,
    secondaryGroupingSize: layout.secondaryGroupingSize,
    strict,
    integerOnly: parseIntegerOnly,
    choices,
    tokens: new Map([...affixes].map((affix) => [affix, affixTokens(affix, strict)])),
    currency: showsCurrency ? currencyTextsOf(context) : undefined,
    beforeNumber: strict ? afterNumber : afterNumber.concat(SIGNS),
    afterNumber,
    padding: properties.padding?.text ?? '',
  };
}

/** Keeps what `take` does only if it succeeds. */
function attempt(progress: Progress, take: (progress: Progress) => boolean): boolean {
  const { offset, seen, currencyEnd, prefix, suffix } = progress;
  if (take(progress)) {
    progress.end = progress.offset;
    return true;
  }
  progress.offset = offset;
  progress.seen = seen;
  progress.currencyEnd = currencyEnd;
  progress.prefix = prefix;
  progress.suffix = suffix;
  return false;
}

function takeToken(progress: Progress, type: TokenType, { symbols, currency }: Grammar): boolean {
  const isRepeated = progress.seen.includes(type);
  if (isRepeated && !SIGNS.includes(type)) return false;
  const found =
    type === 'currency'
      ? !!currency && takeCurrency(progress, currency, progress.number !== '')
      : takeSymbol(progress, type, symbols);
  if (found && !isRepeated) progress.seen = [...progress.seen, type];
  if (type === 'currency') progress.currencyEnd = progress.offset;
  return found;
}

function takeLoosely(scanner: Scanner, word: string): boolean {
  return [...word].every((character, index) => {
    if (index > 0) skipAll(scanner, BLANK);
    return takeWord(scanner, character);
  });
}

/** Takes a choice's prefix before the number, and after it the suffix of a choice whose prefix was found. */
function takeAffix(progress: Progress, choice: AffixChoice, grammar: Grammar): boolean {
  const side = progress.number ? 'suffix' : 'prefix';
  const tokens = grammar.tokens.get(choice[side]);
  if (progress[side] || !tokens?.length || (side === 'suffix' && choice.prefix !== progress.prefix)) return false;
  progress[side] = choice[side];
  return tokens.every(({ type, value }, index) => {
    if (index > 0 && !grammar.strict) skipAll(progress, BLANK);
    if (type !== 'literal') return takeToken(progress, type as TokenType, grammar);
    return grammar.strict ? takeWord(progress, value) : takeLoosely(progress, value);
  });
}

/** An infinity may follow digits, and takes their place. */
function takeSpecial(progress: Progress, grammar: Grammar): boolean {
  if (!progress.number && takeWord(progress, grammar.symbols.nan)) {
    progress.number = 'NaN';
    return true;
  }
  if (!takeToken(progress, 'infinity', grammar)) return false;
  if (progress.number !== 'NaN') progress.number = 'Infinity';
  return true;
}

function takeNumberOrExponent(progress: Progress, grammar: Grammar): boolean {
  if (progress.exponent) return false;
  if (progress.number) {
    progress.exponent = takeExponent(progress, grammar.symbols);
    if (!progress.exponent) return false;
  } else {
    if (progress.offset === progress.currencyEnd && takeWord(progress, CURRENCY_SPACE)) return true;
    progress.number = takeNumber(progress, grammar);
    if (!progress.number) return false;
  }
  progress.end = progress.offset;
  return true;
}

function takeNext(progress: Progress, grammar: Grammar): boolean {
  const symbols = progress.number ? grammar.afterNumber : grammar.beforeNumber;
  return (
    grammar.choices.some((choice) => attempt(progress, () => takeAffix(progress, choice, grammar))) ||
    symbols.some((type) => attempt(progress, () => takeToken(progress, type, grammar))) ||
    attempt(progress, () => takeSpecial(progress, grammar)) ||
    takeWord(progress, grammar.padding) ||
    takeMatch(progress, grammar.strict ? BIDI_MARK : BLANK) !== '' ||
    takeNumberOrExponent(progress, grammar)
  );
}

/** The verdict once nothing more fits. Strict parsing needs a whole pair of affixes. */
function conclude(progress: Progress, start: number, grammar: Grammar, properties: IcuProperties): Reading {
  const { number, exponent, prefix, suffix, end, problem } = progress;
  if (!number) return { index: progress.offset, problem: problem ?? EXPECTED_DIGIT };
  const fitting = grammar.choices.filter((choice) => choice.prefix === prefix);
  const choice = fitting.find((candidate) => candidate.suffix === suffix);
  if (grammar.strict && !choice) {
    return fitting[0]
      ? { index: end, problem: `Expected the suffix "${fitting[0].suffix}"` }
      : { index: start, problem: `Expected the prefix "${shownAffixes(properties).positive.prefix}"` };
  }
  const magnitude = exponent && !isFinal(number) ? withExponent(number, exponent) : number;
  const isIntegerZero = grammar.integerOnly && /^0+$/.test(magnitude);
  const isNegative = !isIntegerZero && (choice?.isNegative || progress.seen.includes('minusSign'));
  return { value: (isNegative ? '-' : '') + magnitude, index: end, problem };
}

export function createIcuParser(steps: IcuSteps): Parser {
  const grammar = grammarOf(steps);
  return (text, start) => {
    const progress: Progress = {
      text,
      offset: start,
      end: start,
      seen: [],
      currencyEnd: -1,
      prefix: '',
      suffix: '',
      number: '',
      exponent: '',
    };
    while (progress.offset < text.length && takeNext(progress, grammar));
    return conclude(progress, start, grammar, steps.context.properties);
  };
}

export function icuNumberParser(steps: IcuSteps): NumberParser {
  return numberParser(() => createIcuParser(steps), steps.rounding.multiplier);
}
