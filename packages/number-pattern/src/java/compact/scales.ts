import { selectKeyword } from '@isoform/plural-rules/internal';
import { mergeParts } from '../../engine/parts.ts';
import type { NumberPart, Shown, Symbols } from '../../engine/types.ts';
import { readAbbreviations } from '../../locale/abbreviations.ts';
import { readAffix, resolveAffix } from '../../pattern/affix.ts';
import type { JavaCompactData } from '../locale.ts';

/** What stands around the digits of one sign. */
export interface Affixes {
  readonly prefix: readonly NumberPart[];
  readonly suffix: readonly NumberPart[];
  /** False where a word takes their place, as the Italian `mille` does. */
  readonly hasDigits: boolean;
}

export type Form = readonly [positive: Affixes, negative: Affixes];

/** The digits that plural rules select on. */
export type Quotient = Pick<Shown, 'integer' | 'fraction' | 'special'>;

/** How numbers of one size are written. */
export interface Scale {
  /** The power of ten that a number is divided by. */
  readonly exponent: number;
  /** The form for a quotient, or `undefined` where the locale does not abbreviate it. */
  readonly formOf: (quotient: Quotient) => Form | undefined;
  /** The form for every quotient, if plurals make no difference. */
  readonly soleForm: Form | undefined;
}

/** The scales by a number's count of integer digits. The last one also serves every larger number. */
export type Scales = readonly (Scale | undefined)[];

function readAffixes(subpattern: string, symbols: Symbols): Affixes {
  const partsOf = (affix: string): NumberPart[] =>
    mergeParts(resolveAffix(readAffix(affix), symbols, () => '')).map(({ type, value }) => ({
      type: type === 'literal' ? 'compact' : type,
      value,
    }));
  const [prefix = '', suffix] = subpattern.split(/0+/);
  return { prefix: partsOf(prefix), suffix: partsOf(suffix ?? ''), hasDigits: suffix !== undefined };
}

function readForm(pattern: string, symbols: Symbols): Form | undefined {
  if (pattern === '0') return undefined;
  const [positive = '', negative = `-${positive}`] = pattern.split(';');
  return [readAffixes(positive, symbols), readAffixes(negative, symbols)];
}

/** CLDR's rules see only that a long integer is large, and how it ends. Dividing all of it would be slow. */
function shorten(quotient: Quotient): Quotient {
  return +quotient.integer < 1e15 ? quotient : { ...quotient, integer: `1${quotient.integer.slice(-14)}` };
}

export function readScales({ patterns, pluralRules }: JavaCompactData, symbols: Symbols): Scales {
  return readAbbreviations(patterns).map((abbreviation) => {
    if (!abbreviation) return undefined;
    // Java selects by plural keyword alone, so a pattern for an exact value is never used.
    const entries = Object.entries(abbreviation.forms);
    const forms = new Map(entries.map(([keyword, pattern]) => [keyword, readForm(pattern, symbols)]));
    return {
      exponent: abbreviation.exponent,
      soleForm: forms.size === 1 ? forms.get('other') : undefined,
      formOf(quotient) {
        const keyword = selectKeyword(pluralRules, shorten(quotient));
        return forms.get(forms.has(keyword) ? keyword : 'other');
      },
    };
  });
}
