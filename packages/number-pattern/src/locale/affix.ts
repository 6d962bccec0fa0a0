import { appendPart } from '../engine/parts.ts';
import type { NumberPart, NumberPartType, Symbols } from '../engine/types.ts';

/** The characters of an affix that stand for a symbol of the locale. */
const SYMBOL_TYPES: Readonly<Record<string, NumberPartType>> = {
  '-': 'minusSign',
  '+': 'plusSign',
  '~': 'approximatelySign',
  '%': 'percentSign',
  '‰': 'perMille',
  '¤': 'currency',
};

/** Reads a prefix or suffix in LDML syntax: a token for each symbol, run of `¤` and run of text. */
export function readAffix(affix: string): NumberPart[] {
  const tokens: NumberPart[] = [];
  const symbols: Record<string, NumberPart> = {};
  let quoted = false;
  for (const value of affix.match(/''|¤+|[^-+~%‰¤']+|./g) ?? []) {
    const type = !quoted && SYMBOL_TYPES[value.charAt(0)];
    if (value === "'") {
      quoted = !quoted;
    } else if (type) {
      symbols[value] ??= { type, value };
      tokens.push(symbols[value]);
    } else {
      appendPart(tokens, 'literal', value === "''" ? "'" : value);
    }
  }
  return tokens;
}

/** Puts the locale's symbols into an affix. `currency` gives the text for a run of that many `¤`. */
export function resolveAffix(
  tokens: readonly NumberPart[],
  symbols: Symbols,
  currency: (width: number) => string,
): NumberPart[] {
  // A symbol that is repeated shares its part, which keeps a pattern of a million signs within memory.
  const parts: Record<string, NumberPart> = {};
  return tokens.map((token) => {
    const { type, value } = token;
    if (type === 'literal') return token;
    parts[value] ??= {
      type,
      value: type === 'currency' ? currency(value.length) : (symbols[type as keyof Symbols] ?? value),
    };
    return parts[value];
  });
}
