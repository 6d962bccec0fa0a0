// A currency that would touch a digit is set off from it, unless its own nearest character is a symbol or a space
// (UTS #35, `currencySpacing`, which is the same in every locale).
import { hasDigits, pointOf, type Shown } from '@isoform/decimal-core/internal';
import { digitValue } from '@isoform/support/internal';
import { createTemplate, type Template, writeNumber } from './format.ts';
import type { Affixes, Layout, NumberPart } from './types.ts';
import type { Writer } from './write.ts';

export const CURRENCY_SPACE = '\u00a0';

const SPACE_PART: NumberPart = { type: 'literal', value: CURRENCY_SPACE };

/** The spaces, the symbols of ASCII and the currency signs that CLDR's currencies have, and what `¤¤¤¤` prints. */
const COMMON_SYMBOLS = /[\s$+<=>^`|~¢-¥֏؋߾߿৲৳৻૱௹฿៛₠-\u20cf꠸﷼﹩＄￠￡￥￦\ufffd]/;

export function isSymbolOrSpace(character: string): boolean {
  if (COMMON_SYMBOLS.test(character)) return true;
  if (character < '\x80') return false;
  try {
    // biome-ignore lint/complexity/useRegexLiterals: an engine without Unicode properties would not load a literal
    return new RegExp('\\p{S}', 'u').test(character);
  } catch {
    return false;
  }
}

const firstCharacter = (text: string): string => [...text.slice(0, 2)][0] ?? '';
const lastCharacter = (text: string): string => [...text.slice(-2)].pop() ?? '';

function needsSpace(part: NumberPart | undefined, edgeOf: (text: string) => string, neighbour: string): boolean {
  if (part?.type !== 'currency' || !part.value) return false;
  return digitValue(neighbour.codePointAt(0) ?? 0) >= 0 && !isSymbolOrSpace(edgeOf(part.value));
}

/** The affixes for the text `number`. They are the same object if they need no space. */
export function withCurrencySpacing(affixes: Affixes, number: string): Affixes {
  const { prefix, suffix, hidesNumber } = affixes;
  const before = needsSpace(prefix[prefix.length - 1], lastCharacter, firstCharacter(number));
  const after = needsSpace(suffix[0], firstCharacter, lastCharacter(number));
  if (hidesNumber || !(before || after)) return affixes;
  return { prefix: before ? prefix.concat(SPACE_PART) : prefix, suffix: after ? [SPACE_PART].concat(suffix) : suffix };
}

/** The template for numbers that start and end with a digit. `fitSpacing` adapts it to the others. */
export function createSpacedTemplate(affixes: Affixes, writer: Writer<Layout>): Template {
  const spaced = withCurrencySpacing(affixes, writer.digits?.[0] ?? '0');
  return createTemplate(spaced, writer, spaced === affixes ? undefined : affixes);
}

/** True only if a number is sure to be written with a digit at both ends. */
export function isBetweenDigits(shown: Shown, layout: Layout): boolean {
  if (!hasDigits(shown) || (shown.fractionDigits === 0 && layout.decimalSeparatorAlwaysShown)) return false;
  if (shown.integerDigits > 0) return true;
  return !!shown.units && pointOf(shown) > 0 && pointOf(shown) <= (layout.maximumIntegerDigits ?? Infinity);
}

export function fitSpacing(template: Template, shown: Shown): Template {
  const { unspaced, writer } = template;
  if (!unspaced || !writer || isBetweenDigits(shown, writer.layout)) return template;
  return createTemplate(withCurrencySpacing(unspaced, writeNumber(writer, shown)), writer);
}
