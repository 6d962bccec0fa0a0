import { checkPattern, syntaxError } from '@isoform/support/internal';
import { joinParts } from '../engine/parts.ts';
import { takeMatch } from '../parse/scanner.ts';
import { readAffix } from '../pattern/affix.ts';

/** What an LDML pattern says (UTS #35, part 3, section 3). A field that is absent is left to a default. */
export interface IcuPattern {
  /** As written, quotes included: the positive prefix and suffix, then those of a negative subpattern. */
  affixes: [string, string, string?, string?];
  minimumIntegerDigits?: number;
  maximumIntegerDigits?: number;
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  minimumSignificantDigits?: number;
  maximumSignificantDigits?: number;
  /** A decimal, or 0 for none. */
  roundingIncrement?: number | string;
  useGrouping: boolean;
  groupingSize?: number;
  /** Only where the pattern has two separators. */
  secondaryGroupingSize?: number;
  decimalSeparatorAlwaysShown?: boolean;
  /** The currency stands where the decimal separator would: `0¤00`. */
  currencyAsDecimal?: boolean;
  /** Present in scientific notation only. */
  minimumExponentDigits?: number;
  exponentSignAlwaysShown?: boolean;
  multiplier?: number;
  padding?: Padding;
}

export interface Padding {
  readonly text: string;
  /** In code points. */
  readonly width: number;
  /** 0 is before the prefix, 1 after it, 2 before the suffix and 3 after it. */
  readonly position: number;
}

/** The text of one subpattern, piece by piece. */
interface Subpattern {
  prefix: string;
  integer: string;
  point: string;
  fraction: string;
  exponent: string;
  suffix: string;
  pad?: { text: string; position: number };
}

const AFFIX = /(?:'[^']*'|[^'#@;*.,\d])*/y;
const PAD = /\*(?:'[^']*'|[^'])/uy;

const HINTS: Readonly<Record<string, string>> = {
  "'": "close the quote, or write '' for an apostrophe",
  '*': 'give one padding character, next to an affix',
  ',': 'put digits after each separator, and use none in a fraction or with an exponent',
};

function readSubpatterns(pattern: string): [Subpattern, Subpattern?] {
  const scanner = { text: pattern, offset: 0 };
  const take = (token: RegExp): string => takeMatch(scanner, token);

  function fail(at: number): never {
    const character = pattern[at] as string;
    const hint = HINTS[character] ?? 'keep digits in the order of #0.0# or #@#, or quote it';
    throw syntaxError(`Unexpected "${character}": ${hint}`, pattern, at);
  }

  function readSubpattern(): Subpattern {
    let pad: Subpattern['pad'];
    const readAffixAt = (position: number): string => {
      readPad(position);
      const affix = take(AFFIX);
      readPad(position + 1);
      return affix;
    };
    const readPad = (position: number): void => {
      const text = pad ? '' : take(PAD);
      if (text) pad = { text: text.slice(1), position };
    };
    const prefix = readAffixAt(0);
    const integer = take(/[#,]*(?:@[@,]*[#,]*|[\d,]*)/y);
    // Only the last two groups count, so only they must have digits.
    const emptyGroup = integer.search(/,(,[^,]*)?$/);
    if (emptyGroup >= 0) fail(scanner.offset - integer.length + emptyGroup);
    const point = take(/\.|¤(?=[#\d])/y);
    const fraction = point && take(/\d*#*/y);
    const exponent = take(/E\+?0*/y);
    if (exponent && integer.includes(',')) fail(pattern.lastIndexOf(',', scanner.offset - 1));
    const suffix = readAffixAt(2);
    return { prefix, integer, point, fraction, exponent, suffix, pad };
  }

  const positive = readSubpattern();
  const negative = take(/;/y) && scanner.offset < pattern.length ? readSubpattern() : undefined;
  if (scanner.offset < pattern.length) fail(scanner.offset);
  return [positive, negative];
}

function readDigitCounts({ integer, fraction, exponent }: Subpattern, result: IcuPattern, hasCurrency: boolean): void {
  const places = integer.replaceAll(',', '');
  const required = places.replaceAll('#', '');
  const requiredFraction = fraction.replaceAll('#', '');
  const isScientific = exponent.includes('0');
  // A pattern shows at least one digit: before the point if it has a place there.
  result.minimumIntegerDigits = required.length || (requiredFraction || (fraction && !places) ? 0 : 1);
  if (required[0] === '@') {
    result.minimumIntegerDigits = requiredFraction && !isScientific ? 0 : 1;
    result.minimumSignificantDigits = required.length;
    result.maximumSignificantDigits = places.length - places.indexOf('@');
    return;
  }
  if (isScientific) {
    result.minimumIntegerDigits = required.length;
    result.maximumIntegerDigits = places.length;
  }
  if (hasCurrency) return;
  result.minimumFractionDigits = requiredFraction.length || (fraction && !places ? 1 : 0);
  result.maximumFractionDigits = fraction.length;
  if (/[1-9]/.test(required + fraction)) result.roundingIncrement = `0${required}.${requiredFraction}`;
}

/** Reads a pattern as ICU's `DecimalFormat` does. */
export function readIcuPattern(pattern: string): IcuPattern {
  checkPattern(pattern);
  const [positive, negative] = readSubpatterns(pattern);
  const { prefix, integer, point, fraction, exponent, suffix, pad } = positive;
  const tokens = readAffix(prefix).concat(readAffix(suffix));
  const has = (type: string): boolean => tokens.some((token) => token.type === type);
  const groups = integer.split(',');
  const result: IcuPattern = { affixes: [prefix, suffix, negative?.prefix, negative?.suffix], useGrouping: true };
  if (!pattern) return result;

  readDigitCounts(positive, result, point === '¤' || has('currency'));
  result.useGrouping = groups.length > 1;
  if (groups.length > 1) result.groupingSize = groups.at(-1)?.length;
  if (groups.length > 2) result.secondaryGroupingSize = groups.at(-2)?.length;
  result.decimalSeparatorAlwaysShown = !!point && !fraction;
  result.currencyAsDecimal = point === '¤';
  result.multiplier = has('percentSign') ? 100 : has('perMille') ? 1000 : 1;
  if (exponent.includes('0')) {
    result.minimumExponentDigits = exponent.length - exponent.indexOf('0');
    result.exponentSignAlwaysShown = exponent[1] === '+';
  }
  const width = pad && [...(integer + point + fraction + exponent + joinParts(tokens))].length;
  if (width) result.padding = { ...pad, width, text: pad.text.replace(/^'(.*)'$/s, '$1') || "'" };
  return result;
}
