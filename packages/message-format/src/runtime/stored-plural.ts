// Plural selection for compiled catalogs, whose rules are code.
import type { Numeric } from '@isoform/decimal-core';
import { type PluralOperands, toOperands } from '@isoform/plural-rules/internal';
import type { NumberFormat } from '../formats/value-format.ts';
import { isCount } from '../formats/values.ts';
import type { Categorizer } from '../steps/operations.ts';
import type { StoredNumberFormat } from './stored-number.ts';

/** A locale's rules, as a function of the operands of UTS #35, part 3, section 5.1.1. */
export type StoredRules = (i: number, v: number, w: number, f: number, t: number, e: number) => string;

/** Rules read at most the last few digits of a long number, and tell it from any short one. A double holds 15. */
function operandOf(digits: string): number {
  const value = Number(digits);
  return value < 1e15 ? value : 1e14 + Number(digits.slice(-14));
}

function select(rules: StoredRules, { integer, fraction, exponent = 0 }: PluralOperands): string {
  let w = fraction.length;
  while (fraction[w - 1] === '0') w--;
  return rules(operandOf(integer), fraction.length, w, operandOf(fraction), operandOf(fraction.slice(0, w)), exponent);
}

type Digits = Pick<StoredNumberFormat, 'digitsOf' | 'keepsCounts'>;

/** Selects on the digits that a format shows. */
export function storedPlural(rules: StoredRules, { digitsOf, keepsCounts }: Digits): Categorizer {
  return (count) => {
    if (keepsCounts && isCount(count)) return rules(count, 0, 0, 0, 0, 0);
    return typeof count === 'number' && !Number.isFinite(count) ? 'other' : select(rules, digitsOf(count));
  };
}

/** Lets `storedPlural` select on a format that reads its style when the module runs. */
export function withDigits({ shown }: NumberFormat): Digits {
  return { digitsOf: (value: Numeric) => toOperands(shown(value)) };
}
