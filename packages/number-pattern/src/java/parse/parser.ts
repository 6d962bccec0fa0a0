import { EXPECTED_DIGIT, isSpecial, type Reader, UNEXPECTED_TEXT } from '../../parse/reading.ts';
import { type NumberGrammar, readJavaNumber } from './number.ts';

interface Grammar extends NumberGrammar {
  readonly parseIntegerOnly?: boolean | undefined;
  readonly multiplier?: number;
}

/** Of the signs whose affix was found, keeps the one with the longer affix, or both. */
function longest(signs: readonly number[], affixes: readonly string[]): number[] {
  const length = Math.max(...signs.map((sign) => (affixes[sign] as string).length));
  return signs.filter((sign) => affixes[sign]?.length === length);
}

/** Reads as Java does: an exact prefix, the number, an exact suffix. Affixes are indexed by sign, 0 for positive. */
export function createJavaReader(grammar: Grammar, prefixes: readonly string[], suffixes: readonly string[]): Reader {
  const { symbols, strict, parseIntegerOnly, multiplier = 1 } = grammar;
  return (text, start) => {
    if (text.startsWith(symbols.nan, start)) return { value: 'NaN', index: start + symbols.nan.length };

    const prefixed = longest(
      [0, 1].filter((sign) => text.startsWith(prefixes[sign] as string, start)),
      prefixes,
    );
    const prefix = prefixes[prefixed[0] ?? -1];
    if (prefix === undefined) return { index: start, problem: `Expected the prefix "${prefixes[0]}"` };

    const { value, index, point, problem } = readJavaNumber(text, start + prefix.length, grammar);
    if (!value || (parseIntegerOnly && point === start + prefix.length))
      return { index: start, problem: EXPECTED_DIGIT };

    const suffixed = prefixed.filter((sign) =>
      strict ? text.slice(index) === suffixes[sign] : text.startsWith(suffixes[sign] as string, index),
    );
    const [sign, rival] = longest(suffixed, suffixes);
    if (sign === undefined) {
      const suffix = suffixes[prefixed[0] as number];
      return { index, problem: problem ?? (suffix ? `Expected the suffix "${suffix}"` : UNEXPECTED_TEXT) };
    }
    if (rival) return { index, problem: 'The affixes do not tell the sign' };

    const end = index + (suffixes[sign] as string).length;
    const [magnitude, last] = parseIntegerOnly ? [value.replace(/\..*/, '') || '0', point ?? end] : [value, end];
    const signed = (sign ? '-' : '') + magnitude;
    if (multiplier && !isSpecial(magnitude)) return { value: signed, index: last };
    // Java divides these as doubles, and keeps a negative zero only where the text has one and may have a fraction.
    const quotient = +signed / multiplier;
    return { value: Object.is(quotient, -0) && sign && !parseIntegerOnly ? '-0' : `${quotient}`, index: last };
  };
}
