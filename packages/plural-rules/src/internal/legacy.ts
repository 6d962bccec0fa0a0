// Kept until its last users have moved to `Scaled`.
import type { Digits } from '@isoform/decimal-core/internal';
import { fromOperands, toOperands as ofShown, type Selectable } from '../operands.ts';
import { pluralSelector } from '../select.ts';
import type { PluralOperands, PluralRule } from '../types.ts';

export function selectKeyword(rules: readonly PluralRule[], operands: PluralOperands): string {
  return pluralSelector(rules)(fromOperands(operands));
}

export function toOperands(value: Selectable | Digits, fractionDigits = 0, exponent = 0): PluralOperands {
  if ('units' in value) return ofShown(value);
  const scale = value.digits.length - value.point;
  const { integer, fraction } = ofShown({ units: BigInt(value.digits), scale, fractionDigits });
  return { integer, fraction, exponent };
}
