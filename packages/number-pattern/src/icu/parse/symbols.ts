import { CURRENCY_SPACE, isSymbolOrSpace } from '../../engine/currency-spacing.ts';
import type { NumberPartType, Symbols } from '../../engine/types.ts';
import { type Scanner, skipAll, takeDigits, takeMatch, takeWord } from '../../parse/scanner.ts';

/** What people write for a symbol, besides the locale's own (CLDR's `parseLenients`). */
const VARIANTS = {
  minusSign: /[-‐-–⁻₋−➖﹣－]/y,
  plusSign: /[+⁺₊➕﬩﹢＋]/y,
  percentSign: /[%٪﹪％]/y,
  perMille: /[‰؉]/y,
  approximatelySign: /[~∼≃≈]/y,
  infinity: /∞/y,
} satisfies Partial<Record<NumberPartType, RegExp>>;

export type SymbolType = keyof typeof VARIANTS;

/** Unicode's `Bidi_Control`. */
export const BIDI_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/y;

/** Those, a tab, a space separator or a variation selector. */
export const BLANK =
  /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\t \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]|[\u180b-\u180d]|\u180f|[\ufe00-\ufe0f]|\udb40[\udd00-\uddef]/y;

export function takeSymbol(scanner: Scanner, type: SymbolType, symbols: Symbols): boolean {
  return takeWord(scanner, symbols[type] ?? '') || takeMatch(scanner, VARIANTS[type]) !== '';
}

/** The ways to write a format's currency. */
export interface CurrencyTexts {
  /** Its case matters. */
  readonly symbol: string;
  /** The code, and then the names, longest first. */
  readonly words: readonly string[];
}

export function takeCurrency(scanner: Scanner, { symbol, words }: CurrencyTexts, isAfterNumber: boolean): boolean {
  // Currency spacing, where the format could have put it. ICU also takes it before a symbol that does not end the text.
  const endsWithSymbol =
    scanner.offset + 2 >= scanner.text.length && isSymbolOrSpace(scanner.text.charAt(scanner.offset + 1));
  if (isAfterNumber && !endsWithSymbol) takeWord(scanner, CURRENCY_SPACE);
  const isSymbolNext = scanner.text.startsWith(symbol, scanner.offset);
  return (isSymbolNext && takeWord(scanner, symbol)) || words.some((word) => takeWord(scanner, word));
}

/** Returns the exponent that comes next, or ''. */
export function takeExponent(scanner: Scanner, symbols: Symbols): string {
  if (!takeWord(scanner, symbols.exponential)) return '';
  skipAll(scanner, BIDI_MARK);
  const sign = takeSymbol(scanner, 'minusSign', symbols) ? '-' : '';
  if (!sign) takeSymbol(scanner, 'plusSign', symbols);
  skipAll(scanner, BIDI_MARK);
  const digits = takeDigits(scanner, symbols);
  return digits && sign + digits;
}
