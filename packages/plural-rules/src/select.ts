import type { Operand, PluralOperands, PluralRule, Relation } from './types.ts';

function holds({ operand, modulus, negated, within, ranges }: Relation, shown: PluralOperands): boolean {
  const { integer, fraction, exponent = 0 } = shown;
  let w = fraction.length;
  while (fraction[w - 1] === '0') w--;
  const operands: Partial<Record<Operand, string | number>> = {
    n: integer,
    i: integer,
    v: fraction.length,
    w,
    f: fraction,
    t: fraction.slice(0, w),
  };
  const digits = operands[operand] ?? exponent;
  let value = +digits;
  if (modulus) value = value < 2 ** 53 ? value % modulus : Number(BigInt(digits) % BigInt(modulus));
  // Limits are whole, so a half stands for any fraction.
  const part = operand === 'n' && w ? 0.5 : 0;
  const inside = (within || !part) && ranges.some(([low, high]) => value >= low && value + part <= high);
  return inside === !negated;
}

/** The keyword of the first rule that holds for a number as it is shown. */
export function selectKeyword(rules: readonly PluralRule[], shown: PluralOperands): string {
  const rule = rules.find(({ condition }) => condition.some((all) => all.every((relation) => holds(relation, shown))));
  return rule && !shown.special ? rule.keyword : 'other';
}

/** Whether a relation gives one answer for all counts over 100 that end in the same two digits, 00 aside. */
function repeats({ modulus, ranges }: Relation): boolean {
  if (!modulus) return ranges.every(([, high]) => high < 100);
  return 100 % modulus === 0 || (modulus % 100 === 0 && ranges.every(([, high]) => !high));
}

/** Selects for safe integers from 0 up. The rules of nearly every language repeat, and become a table. */
export function countSelector(rules: readonly PluralRule[]): (count: number) => string {
  const evaluate = (count: number): string => selectKeyword(rules, { integer: `${count}`, fraction: '' });
  if (!rules.every(({ condition }) => condition.flat().every(repeats))) return evaluate;
  const table = Array.from({ length: 200 }, (_, count) => evaluate(count));
  return (count) => {
    const ending = count % 100;
    return ending || !count ? (table[ending + 100 * +(count > 99)] as string) : evaluate(count);
  };
}
