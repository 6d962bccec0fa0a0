import type { NumberPart } from '../engine/types.ts';

export const CURRENCY_SPACE = '\u00a0';

/**
 * Joins affixes to a number. A currency that would touch a digit is set off from it, unless its own nearest character
 * is a symbol or a space (UTS #35, `currencySpacing`, which is the same in every locale).
 */
export function joinWithCurrencySpacing(
  prefix: readonly NumberPart[],
  body: readonly NumberPart[],
  suffix: readonly NumberPart[],
): NumberPart[] {
  const space = (affix: NumberPart | undefined, edge: RegExp, number: NumberPart | undefined, digit: RegExp) =>
    affix?.type === 'currency' && edge.test(affix.value) && digit.test(number?.value ?? '')
      ? [{ type: 'literal', value: CURRENCY_SPACE } as const]
      : [];
  return prefix.concat(
    space(prefix.at(-1), /[^\p{S}\p{Z}]$/u, body[0], /^\p{Nd}/u),
    body,
    space(suffix[0], /^[^\p{S}\p{Z}]/u, body.at(-1), /\p{Nd}$/u),
    suffix,
  );
}
