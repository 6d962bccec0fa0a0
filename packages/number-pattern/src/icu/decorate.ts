import { joinParts } from '../engine/parts.ts';
import type { NumberPart, Settings, Shown, Symbols } from '../engine/types.ts';
import { joinWithCurrencySpacing } from '../locale/currency-spacing.ts';
import { readAffix, resolveAffix } from '../pattern/affix.ts';
import { shownAffixes } from './affixes.ts';
import type { IcuProperties } from './options.ts';
import type { Padding } from './syntax.ts';

/** The text for a run of `¤`. A currency's name depends on the digits that are shown. */
export type CurrencyText = (width: number, shown: Shown) => string;

/** The width is in code points, and currency spacing does not count toward it. */
function pad({ text, width, position }: Padding, prefix: NumberPart[], body: NumberPart[], suffix: NumberPart[]) {
  const missing = width - [...joinParts(prefix.concat(body, suffix))].length;
  if (missing <= 0) return;
  const fill: NumberPart = { type: 'literal', value: text.repeat(missing) };
  if (position < 2) (position ? body : prefix).unshift(fill);
  else (position < 3 ? body : suffix).push(fill);
}

/** Makes the step that adds affixes, currency spacing and padding. NaN takes the positive affixes. */
export function createIcuDecoration(
  properties: IcuProperties,
  symbols: Symbols,
  currency: CurrencyText,
): Settings['decorate'] {
  const { padding, currencyAsDecimal } = properties;
  const tokens = shownAffixes(properties).flat().map(readAffix);
  return (digits, shown) => {
    const affix = (side: number): NumberPart[] =>
      resolveAffix(tokens[shown.negative ? side + 2 : side] as NumberPart[], symbols, (width) =>
        currency(width, shown),
      );
    const [prefix, suffix] = [affix(0), affix(1)];
    const body = currencyAsDecimal
      ? digits.map(
          (part): NumberPart => (part.type === 'decimal' ? { type: 'currency', value: currency(1, shown) } : part),
        )
      : digits;
    if (padding) pad(padding, prefix, body, suffix);
    return joinWithCurrencySpacing(prefix, body, suffix);
  };
}
