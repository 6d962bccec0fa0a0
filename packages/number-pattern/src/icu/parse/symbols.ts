import type { Symbols } from '../../engine/types.ts';
import { type Scanner, takeDigits, takeMatch, takeWord } from '../../parse/scanner.ts';

/** What people write for a symbol, besides the locale's own (CLDR's `parseLenients`). */
const VARIANTS: Readonly<Record<string, RegExp>> = {
  minusSign: /[-‐-–⁻₋−➖﹣－]/y,
  plusSign: /[+⁺₊➕﬩﹢＋]/y,
  percentSign: /[%٪﹪％]/y,
  perMille: /[‰؉]/y,
  approximatelySign: /[~∼≃≈]/y,
  infinity: /∞/y,
};

export const BIDI_MARK = /\p{Bidi_C}/uy;
export const BLANK = /[\p{Zs}\t\p{Bidi_C}\p{VS}]/uy;

export function takeSymbol(scanner: Scanner, type: string, symbols: Symbols): boolean {
  return takeWord(scanner, symbols[type as keyof Symbols] ?? '') || !!takeMatch(scanner, VARIANTS[type] as RegExp);
}

/** `texts` is the symbol, whose case matters, and then the code and the names. */
export function takeCurrency(
  scanner: Scanner,
  [symbol = '', ...words]: readonly string[],
  afterNumber: boolean,
): boolean {
  // Currency spacing, where the format could have put it.
  if (afterNumber) takeMatch(scanner, /\xa0(?!\p{S})/uy);
  const isSymbolNext = scanner.text.startsWith(symbol, scanner.offset);
  return (isSymbolNext && takeWord(scanner, symbol)) || words.some((word) => takeWord(scanner, word));
}

/** Returns the exponent that comes next, or ''. */
export function takeExponent(scanner: Scanner, symbols: Symbols): string {
  if (!takeWord(scanner, symbols.exponential)) return '';
  while (takeMatch(scanner, BIDI_MARK));
  const sign = takeSymbol(scanner, 'minusSign', symbols) ? '-' : '';
  if (!sign) takeSymbol(scanner, 'plusSign', symbols);
  while (takeMatch(scanner, BIDI_MARK));
  const digits = takeDigits(scanner, symbols);
  return digits && sign + digits;
}
