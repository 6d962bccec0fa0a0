import type { NumberPart, Shown } from '../engine/types.ts';
import { readAffix } from '../pattern/affix.ts';

export type Sign = '' | '+' | '-';

/** What stands before and after a number. With `hidesNumber` the text stands in its place, as French `mille` does. */
export interface Affixes {
  readonly prefix: readonly NumberPart[];
  readonly suffix: readonly NumberPart[];
  readonly hidesNumber?: boolean;
}

/** The sign that a rounded number shows under a sign stem. NaN counts as zero. */
export function signOf(stem: string, { negative, integer, fraction, special }: Shown): Sign {
  if (stem.endsWith('never')) return '';
  if (stem.endsWith('always')) return negative ? '-' : '+';
  if (!isZeroUnsigned(stem)) return negative ? '-' : '';
  if (special !== 'infinity' && !/[1-9]/.test(integer + fraction)) return '';
  return negative ? '-' : stem.endsWith('zero') ? '+' : '';
}

export function isZeroUnsigned(stem: string): boolean {
  return stem.endsWith('zero') || stem.endsWith('negative');
}

/** Splits a subpattern of CLDR around its digits. */
function readSubpattern(subpattern: string): Affixes {
  const [, prefix = '', digits, suffix = ''] = /^((?:'[^']*'|[^#0'])*)([#0,.]*)(.*)/s.exec(
    subpattern,
  ) as RegExpExecArray;
  return { prefix: readAffix(prefix), suffix: readAffix(suffix), hidesNumber: !digits };
}

const SIGN_TOKENS = { '+': 'plusSign', '-': 'minusSign', '~': 'approximatelySign' } as const;

/** The tokens of a CLDR pattern for `signs`, such as `~-`. They stand where its minus sign does, or else in front. */
export function signedAffixes(pattern: string, signs: string): Affixes {
  const [positive, negative] = pattern.split(';').map(readSubpattern) as [Affixes, Affixes?];
  const isMinus = ({ type }: NumberPart): boolean => type === 'minusSign';
  const tokens = [...signs].map(
    (value): NumberPart => ({ type: SIGN_TOKENS[value as keyof typeof SIGN_TOKENS], value }),
  );
  if (!signs || !negative || !(signs.includes('-') || [...negative.prefix, ...negative.suffix].some(isMinus))) {
    return { ...positive, prefix: [...tokens, ...positive.prefix] };
  }
  const replace = (affix: readonly NumberPart[]): NumberPart[] =>
    affix.flatMap((token) => (isMinus(token) ? tokens : token));
  return { ...positive, prefix: replace(negative.prefix), suffix: replace(negative.suffix) };
}
