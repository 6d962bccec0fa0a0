// Which sign a number shows, and where that stands in a pattern of CLDR.
import { isNegative, type Shown } from '@isoform/decimal-core/internal';
import type { Affixes, NumberPart } from '../engine/types.ts';
import { readAffix } from '../locale/affix.ts';
import type { SignDisplay } from './skeleton.ts';

/** Signs are small numbers, since each indexes a list of templates. */
export const NO_SIGN = 0;
export const PLUS = 1;
export const MINUS = 2;
/** Added to one of those for a `~` in front of it. */
export const APPROXIMATELY = 3;
export const SIGN_COUNT = 6;

/** The sign of a rounded number. NaN counts as zero. */
export function signOf(when: SignDisplay['when'], { units }: Shown): number {
  switch (when) {
    case 'auto':
      return isNegative(units) ? MINUS : NO_SIGN;
    case 'always':
      return isNegative(units) ? MINUS : PLUS;
    case 'negative':
      return units && isNegative(units) ? MINUS : NO_SIGN;
    case 'exceptZero':
      if (!units) return NO_SIGN;
      return isNegative(units) ? MINUS : PLUS;
    case 'never':
      return NO_SIGN;
  }
}

/** Splits a subpattern around its digits. */
function readSubpattern(subpattern: string): Affixes {
  const [, prefix = '', digits, suffix = ''] = /^((?:'[^']*'|[^#0'])*)([#0,.]*)(.*)/s.exec(subpattern) ?? [];
  return { prefix: readAffix(prefix), suffix: readAffix(suffix), hidesNumber: !digits };
}

const SIGN_TEXTS = ['', '+', '-', '~', '~+', '~-'];

/** The tokens of a pattern for a sign. That stands where the pattern's minus sign does, or else in front. */
export function signedAffixes(pattern: string, sign: number): Affixes {
  const [positive, negative] = pattern.split(';').map(readSubpattern) as [Affixes, Affixes?];
  const tokens = readAffix(SIGN_TEXTS[sign] as string);
  const isMinus = ({ type }: NumberPart): boolean => type === 'minusSign';
  const takesNegative =
    negative && sign !== NO_SIGN && [...tokens, ...negative.prefix, ...negative.suffix].some(isMinus);
  if (!takesNegative) return { ...positive, prefix: tokens.concat(positive.prefix) };
  const withSign = (affix: readonly NumberPart[]): NumberPart[] =>
    affix.flatMap((token) => (isMinus(token) ? tokens : token));
  return { ...positive, prefix: withSign(negative.prefix), suffix: withSign(negative.suffix) };
}
