import type { NumberPart, NumberPartType, Symbols } from '../engine/types.ts';

/** The characters of an affix that stand for a symbol of the locale. */
export const SYMBOL_TYPES: Readonly<Record<string, NumberPartType>> = {
  '-': 'minusSign',
  '+': 'plusSign',
  '~': 'approximatelySign',
  '%': 'percentSign',
  '‰': 'perMille',
  '¤': 'currency',
};

/** Reads a prefix or suffix in LDML syntax: a token for each symbol, run of `¤` and literal character. */
export function readAffix(affix: string): NumberPart[] {
  const tokens: NumberPart[] = [];
  let quoted = false;
  for (const value of affix.match(/''|¤+|./gsu) ?? []) {
    if (value === "'") quoted = !quoted;
    else if (value === "''") tokens.push({ type: 'literal', value: "'" });
    else tokens.push({ type: (!quoted && SYMBOL_TYPES[value[0] as string]) || 'literal', value });
  }
  return tokens;
}

/** Puts the locale's symbols into an affix. `currency` gives the text for a run of that many `¤`. */
export function resolveAffix(
  tokens: readonly NumberPart[],
  symbols: Symbols,
  currency: (width: number) => string,
): NumberPart[] {
  return tokens.map(({ type, value }) => ({
    type,
    value: type === 'currency' ? currency(value.length) : (symbols[type as keyof Symbols] ?? value),
  }));
}
