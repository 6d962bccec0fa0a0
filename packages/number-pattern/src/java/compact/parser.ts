import { affixTexts } from '../../engine/format.ts';
import { joinParts } from '../../engine/parts.ts';
import type { Settings } from '../../engine/types.ts';
import { EXPECTED_DIGIT, type Reader } from '../../parse/reading.ts';
import { type NumberGrammar, readJavaNumber } from '../parse/number.ts';
import type { Quotient, Scale, Scales } from './scales.ts';

/** One way to write a number, and what it means. */
interface Candidate {
  readonly prefix: string;
  readonly suffix: string;
  readonly hasDigits: boolean;
  readonly sign: '' | '-';
  readonly exponent: number;
}

const SIGNS = ['', '-'] as const;

/** Longer than any prefix in CLDR. It keeps a parse at an index from searching the rest of a long text. */
const LONGEST_PREFIX = 64;

/** The numbers whose plural forms may go with a numeral. */
function quotientsOf(numeral: string): Quotient[] {
  if (numeral === 'Infinity') return [{ integer: '', fraction: '', special: 'infinity' }];
  const [integer = '', fraction = ''] = numeral.split('.');
  const shown = { integer: integer || '0', fraction };
  // Java overlooks the decimal separator here, and expects the form of 15 after 1.5.
  return fraction ? [shown, { integer: integer + fraction, fraction: '' }] : [shown];
}

function candidatesOf(scale: Scale | undefined, quotient: Quotient): Candidate[] {
  const form = scale?.formOf(quotient);
  if (!scale || !form) return [];
  return form.map(({ prefix, suffix, hasDigits }, isNegative) => ({
    prefix: joinParts(prefix),
    suffix: joinParts(suffix),
    hasDigits,
    sign: isNegative ? '-' : '',
    exponent: scale.exponent,
  }));
}

/** The candidates whose `affix` stands at `index`, and is as long as any other that does. */
function longestAt(text: string, index: number, affix: 'prefix' | 'suffix', candidates: Candidate[]): Candidate[] {
  const found = candidates.filter((candidate) => text.startsWith(candidate[affix], index));
  const length = Math.max(...found.map((candidate) => candidate[affix].length));
  return found.filter((candidate) => candidate[affix].length === length);
}

/** Reads as Java does: the longest prefix, a number, and the longest suffix that goes with both. */
export function createCompactReader(scales: Scales, plain: Settings, useGrouping: boolean | undefined): Reader {
  const { symbols } = plain.layout;
  // There are no exponents here, and no digit can follow the last digit.
  const grammar: NumberGrammar = { symbols: { ...symbols, exponential: '0' }, useGrouping, groupingSize: 0 };
  const unabbreviated = SIGNS.map((sign): Candidate => {
    const [prefix, suffix] = affixTexts(plain, !!sign);
    return { prefix, suffix, hasDigits: true, sign, exponent: 0 };
  });

  /** The affixes depend on the number's plural, so the number is looked up before the prefix is known. */
  function numeralAhead(text: string, start: number): string {
    for (let index = start; index < Math.min(text.length, start + LONGEST_PREFIX); index++) {
      const { value } = readJavaNumber(text, index, { ...grammar, useGrouping: false });
      if (value) return value;
    }
    return '1';
  }

  return (text, start) => {
    if (text.startsWith(symbols.nan, start)) return { value: 'NaN', index: start + symbols.nan.length };
    const quotients = quotientsOf(numeralAhead(text, start));
    const abbreviated = scales.flatMap((scale) => quotients.flatMap((quotient) => candidatesOf(scale, quotient)));
    const prefixed = longestAt(text, start, 'prefix', [...unabbreviated, ...abbreviated]);
    const [first] = prefixed;
    if (!first) return { index: start, problem: EXPECTED_DIGIT };
    const numberStart = start + first.prefix.length;
    const { value, index } = first.hasDigits
      ? readJavaNumber(text, numberStart, grammar)
      : { value: '1', index: numberStart };
    if (!value) return { index: start, problem: EXPECTED_DIGIT };
    const [match] = longestAt(text, index, 'suffix', prefixed);
    if (!match) return { index, problem: `Expected the suffix "${first.suffix}"` };
    const exponent = value === 'Infinity' ? '' : `e${match.exponent}`;
    return { value: match.sign + value + exponent, index: index + match.suffix.length };
  };
}
