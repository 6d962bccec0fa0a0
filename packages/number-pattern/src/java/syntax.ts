// Patterns as java.text.DecimalFormat reads them.
import { checkPattern, syntaxError } from '@isoform/support/internal';
import { appendPart } from '../engine/parts.ts';
import type { NumberPart, Symbols } from '../engine/types.ts';

export type AffixName = 'positivePrefix' | 'positiveSuffix' | 'negativePrefix' | 'negativeSuffix';

/** What a pattern says. */
export interface JavaPattern {
  /** A symbol's value is its character in a pattern. */
  readonly affixes: Readonly<Record<AffixName, readonly NumberPart[]>>;
  readonly minimumIntegerDigits: number;
  readonly maximumIntegerDigits: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  readonly useGrouping: boolean;
  readonly groupingSize: number;
  readonly decimalSeparatorAlwaysShown: boolean;
  /** 0 unless the notation is scientific. */
  readonly minimumExponentDigits: number;
  readonly multiplier: number;
}

/** The characters with a meaning in a pattern, but for the exponent's `E`, the quote and `¤`. */
export const SPECIALS = ['0', '#', ',', '.', ';', '%', '‰', '-'] as const;
type Special = (typeof SPECIALS)[number];

/** How a pattern spells each special character. */
export type Syntax = Readonly<Record<Special | 'E', string>>;

export const STANDARD_SYNTAX: Syntax = {
  0: '0',
  '#': '#',
  ',': ',',
  '.': '.',
  ';': ';',
  '%': '%',
  '‰': '‰',
  '-': '-',
  E: 'E',
};

export function localSyntax(symbols: Symbols): Syntax {
  return {
    0: symbols.digits?.charAt(0) ?? '0',
    '#': '#',
    ',': symbols.group,
    '.': symbols.decimal,
    ';': symbols.list ?? ';',
    '%': symbols.percentSign,
    '‰': symbols.perMille,
    '-': symbols.minusSign,
    E: symbols.exponential,
  };
}

export const MINUS: NumberPart = { type: 'minusSign', value: '-' };

const SYMBOLS: Readonly<Record<string, NumberPart>> = {
  '-': MINUS,
  '%': { type: 'percentSign', value: '%' },
  '‰': { type: 'perMille', value: '‰' },
  '¤': { type: 'currency', value: '¤' },
  '¤¤': { type: 'currency', value: '¤¤' },
};

/** Java reads each sign as one character: its first that is not an invisible one, such as a bidi mark. */
const VISIBLE = /[^\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]/;

interface Subpattern {
  readonly prefix: NumberPart[];
  readonly suffix: NumberPart[];
  /** In standard syntax. Digits and separators that stand in the suffix belong to it too. */
  number: string;
  numberStart: number;
  exponentDigits: number;
  multiplier: number;
}

class PatternReader {
  offset = 0;
  readonly #pattern: string;
  readonly #exponent: string;
  /** By the index of a special character. */
  readonly #characters: readonly (string | undefined)[];

  constructor(pattern: string, syntax: Syntax) {
    this.#pattern = pattern;
    this.#exponent = syntax.E;
    this.#characters = SPECIALS.map((special) => VISIBLE.exec(syntax[special])?.[0]);
  }

  /** Reads up to a `;` or the end. The digits of a negative subpattern do not count, and so are not checked. */
  readSubpattern(isNegative: boolean): Subpattern {
    const pattern = this.#pattern;
    const result: Subpattern = { prefix: [], suffix: [], number: '', numberStart: 0, exponentDigits: 0, multiplier: 1 };
    let isQuoted = false;
    while (this.offset < pattern.length && (isQuoted || this.#special() !== ';')) {
      const affix = result.number ? result.suffix : result.prefix;
      if (!isQuoted && this.#seesDigit()) {
        if (!result.number) result.numberStart = this.offset;
        result.number += this.#readDigits(isNegative);
        if (!isNegative) this.#readExponent(result);
      } else if (pattern.startsWith("''", this.offset)) {
        appendPart(affix, 'literal', "'");
        this.offset += 2;
      } else if (pattern[this.offset] === "'") {
        isQuoted = !isQuoted;
        this.offset++;
      } else {
        const symbol = isQuoted ? undefined : this.#symbol(result);
        if (symbol) affix.push(symbol);
        else appendPart(affix, 'literal', pattern.charAt(this.offset));
        this.offset += symbol?.value.length ?? 1;
      }
    }
    if (isQuoted) this.#fail("Expected ' to close the quote; write '' for an apostrophe");
    if (this.offset < pattern.length && (isNegative || !result.number))
      this.#fail("Unexpected separator; quote it: ';'");
    return result;
  }

  #fail(problem: string): never {
    throw syntaxError(problem, this.#pattern, this.offset);
  }

  /** The special character that comes next, in standard syntax. */
  #special(): Special | undefined {
    return SPECIALS[this.#characters.indexOf(this.#pattern.charAt(this.offset))];
  }

  #seesDigit(): boolean {
    const special = this.#special();
    return special === '0' || special === '#' || special === ',' || special === '.';
  }

  #seesExponent(): boolean {
    return this.offset < this.#pattern.length && this.#pattern.startsWith(this.#exponent, this.offset);
  }

  #readDigits(skipsExponents: boolean): string {
    let digits = '';
    for (;;) {
      if (this.#seesDigit()) {
        digits += this.#special();
        this.offset++;
      } else if (skipsExponents && this.#exponent && this.#seesExponent()) {
        this.offset += this.#exponent.length;
      } else {
        return digits;
      }
    }
  }

  #readExponent(result: Subpattern): void {
    if (!this.#seesExponent()) return;
    if (result.exponentDigits > 0) this.#fail('Unexpected second exponent');
    for (this.offset += this.#exponent.length; this.#special() === '0'; this.offset++) result.exponentDigits++;
    if (result.exponentDigits === 0 || !/[0#]/.test(result.number)) {
      this.#fail("Expected an exponent such as 0E0, or a quoted 'E'");
    }
  }

  /** The symbol that comes next, if one does. */
  #symbol(result: Subpattern): NumberPart | undefined {
    if (this.#pattern[this.offset] === '¤') return SYMBOLS[this.#pattern[this.offset + 1] === '¤' ? '¤¤' : '¤'];
    const special = this.#special();
    if (special === '%' || special === '‰') {
      if (result.multiplier > 1) this.#fail('A pattern can scale only once; quote this sign');
      result.multiplier = special === '%' ? 100 : 1000;
    }
    return special && SYMBOLS[special];
  }
}

/** An affix from a pattern, or the literal text of an option. */
export type Affix = readonly NumberPart[] | string;

export function isSameAffix(a: Affix, b: Affix): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return (
    a.length === b.length && a.every(({ type, value }, index) => type === b[index]?.type && value === b[index].value)
  );
}

/** Negative affixes that equal the positive ones count as none. */
function affixesOf({ prefix, suffix }: Subpattern, negative: Subpattern | undefined): JavaPattern['affixes'] {
  const isOwn = negative && !(isSameAffix(prefix, negative.prefix) && isSameAffix(suffix, negative.suffix));
  return {
    positivePrefix: prefix,
    positiveSuffix: suffix,
    negativePrefix: isOwn ? negative.prefix : [MINUS].concat(prefix),
    negativeSuffix: isOwn ? negative.suffix : suffix,
  };
}

export function readJavaPattern(pattern: string, syntax = STANDARD_SYNTAX): JavaPattern {
  checkPattern(pattern);
  const reader = new PatternReader(pattern, syntax);
  const positive = reader.readSubpattern(false);
  reader.offset++;
  const negative = reader.offset < pattern.length ? reader.readSubpattern(true) : undefined;

  const { number, exponentDigits } = positive;
  let places = number.replace(/,/g, '');
  // A pattern with a point requires a digit next to it: `#.##` is `0.##`, and `.##` is `.0#`.
  if (!places.includes('0')) places = places.replace(/#\.|^\.#/, (found) => found.replace('#', '0'));
  const counts = /^(#*)(0*)(?:\.(0*)(#*))?$/.exec(places);
  const [integer = '', fraction = ''] = number.split('.');
  if (!counts || integer.endsWith(',') || fraction.includes(',')) {
    throw syntaxError(
      'Expected digits in the order of #,##0.0#; quote any "#0,." that is text',
      pattern,
      positive.numberStart,
    );
  }
  const [, optional = '', required = '', requiredFraction = '', optionalFraction = ''] = counts;
  const groupingSize = integer.includes(',') ? integer.length - 1 - integer.lastIndexOf(',') : 0;
  return {
    affixes: affixesOf(positive, negative),
    minimumIntegerDigits: required.length,
    maximumIntegerDigits: exponentDigits ? optional.length + required.length : Infinity,
    minimumFractionDigits: requiredFraction.length,
    maximumFractionDigits: pattern ? requiredFraction.length + optionalFraction.length : Infinity,
    useGrouping: !pattern || groupingSize > 0,
    groupingSize: pattern ? groupingSize : 3,
    decimalSeparatorAlwaysShown: places.startsWith('.') || places.endsWith('.'),
    minimumExponentDigits: exponentDigits,
    multiplier: positive.multiplier,
  };
}
