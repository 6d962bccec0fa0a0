// Java's compact parser wants the longest prefix, a number, and the longest suffix that goes with both.
import { readNumeral, type Scaled } from '@isoform/decimal-core/internal';
import type { Template } from '../../engine/format.ts';
import { EXPECTED_DIGIT, type Parser } from '../../parse/reading.ts';
import { type NumberGrammar, parseJavaNumber } from '../parse/number.ts';
import { longestAt, type Wrapping, wrappingsOf } from '../parse/parser.ts';
import type { CompactSteps } from './resolve.ts';
import type { Scale } from './scales.ts';

/** One way to write a number, and what it means. */
interface Candidate extends Wrapping {
  readonly hasDigits: boolean;
  readonly exponent: number;
}

/** Longer than any prefix in CLDR. It keeps a parse at an index from searching the rest of a long text. */
const LONGEST_PREFIX = 64;

/** The numbers whose plural forms may go with a numeral. */
function quotientsOf(numeral: string): Scaled[] {
  if (numeral === 'Infinity') return [{ units: Infinity, scale: 0 }];
  const quotient = readNumeral(numeral);
  // Java overlooks the decimal separator here, and expects the form of 15 after 1.5.
  return quotient.scale > 0 ? [quotient, { units: quotient.units, scale: 0 }] : [quotient];
}

function candidatesOf(scale: Scale | undefined, quotient: Scaled): Candidate[] {
  const form = scale?.formOf(quotient);
  if (!scale || !form) return [];
  const candidate = ({ prefix, suffix, writer }: Template, sign: '' | '-'): Candidate => ({
    prefix,
    suffix,
    sign,
    hasDigits: writer !== undefined,
    exponent: scale.exponent,
  });
  return [candidate(form.positive, ''), candidate(form.negative, '-')];
}

export function createCompactParser({ scales, plain, useGrouping }: CompactSteps): Parser {
  const { symbols } = plain.layout;
  const grammar: NumberGrammar = { symbols, useGrouping, allowsExponent: false };
  const ungrouped: NumberGrammar = { ...grammar, useGrouping: false };
  const unabbreviated = wrappingsOf(plain).map(
    (wrapping): Candidate => ({ ...wrapping, hasDigits: true, exponent: 0 }),
  );

  /** The affixes depend on the number's plural, so the number is looked up before the prefix is known. */
  function numeralAhead(text: string, start: number): string {
    for (let index = start; index < Math.min(text.length, start + LONGEST_PREFIX); index++) {
      const { value } = parseJavaNumber(text, index, ungrouped);
      // Java sees an infinity only at the very start.
      if (value && (value !== 'Infinity' || index === start)) return value;
    }
    return '1';
  }

  return (text, start) => {
    if (text.startsWith(symbols.nan, start)) return { value: 'NaN', index: start + symbols.nan.length };
    const quotients = quotientsOf(numeralAhead(text, start));
    const abbreviated = scales.flatMap((scale) => quotients.flatMap((quotient) => candidatesOf(scale, quotient)));
    const prefixed = longestAt(text, start, 'prefix', unabbreviated.concat(abbreviated));
    const [first] = prefixed;
    if (!first) return { index: start, problem: EXPECTED_DIGIT };
    const numberStart = start + first.prefix.length;
    const { value, index } = first.hasDigits
      ? parseJavaNumber(text, numberStart, grammar)
      : { value: '1', index: numberStart };
    if (!value) return { index: start, problem: EXPECTED_DIGIT };
    const [match] = longestAt(text, index, 'suffix', prefixed);
    if (!match) return { index, problem: `Expected the suffix "${first.suffix}"` };
    const exponent = value === 'Infinity' ? '' : `e${match.exponent}`;
    return { value: match.sign + value + exponent, index: index + match.suffix.length };
  };
}
