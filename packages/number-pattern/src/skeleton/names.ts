// The name that stands around a number and its affixes: a unit, or a currency in full.
import type { PluralRule } from '@isoform/plural-rules/internal';
import { localePart } from '@isoform/support/internal';
import type { Affixes, NumberPart, NumberPartType } from '../engine/types.ts';
import type { PluralForms } from '../locale/abbreviations.ts';
import type { SkeletonLocale } from './locale.ts';

/** The affixes of a name for a plural keyword. It is asked while a format is made, not for each number. */
export type Naming = (keyword: string) => Affixes;

export function formOf(forms: PluralForms, keyword: string): string {
  return forms[keyword] ?? forms.other;
}

/** Splits a pattern such as `{0} km`. One without `{0}` stands in place of the number. */
export function nameAffixes(pattern: string, type: NumberPartType): Affixes {
  const [before = '', after] = pattern.split('{0}');
  return {
    prefix: [{ type, value: before }],
    suffix: [{ type, value: after ?? '' }],
    hidesNumber: after === undefined,
  };
}

export function isSameAffixes(a: Affixes, b: Affixes): boolean {
  const isSame = (x: readonly NumberPart[], y: readonly NumberPart[]): boolean =>
    x.length === y.length && x.every(({ type, value }, index) => type === y[index]?.type && value === y[index].value);
  return a === b || (a.hidesNumber === b.hidesNumber && isSame(a.prefix, b.prefix) && isSame(a.suffix, b.suffix));
}

/** Whether a name has more than one form under these rules. `km` has not, and so needs no plural selection. */
export function isInflected(naming: Naming, rules: readonly PluralRule[]): boolean {
  const other = naming('other');
  return other.hidesNumber || rules.some(({ keyword }) => !isSameAffixes(naming(keyword), other));
}

/** Puts one pair of affixes around another. */
export function nest(outer: Affixes, inner: Affixes): Affixes {
  if (outer.hidesNumber) return outer;
  return {
    prefix: outer.prefix.concat(inner.prefix),
    suffix: inner.suffix.concat(outer.suffix),
    hidesNumber: inner.hidesNumber,
  };
}

export function currencyNaming(locale: SkeletonLocale, code: string): Naming {
  const { pattern, [code]: names = { other: code } } = localePart(locale, 'currencyNames');
  return (keyword) => {
    const name = formOf(names, keyword);
    return nameAffixes(
      formOf(pattern as PluralForms, keyword).replace('{1}', () => name),
      'currency',
    );
  };
}
