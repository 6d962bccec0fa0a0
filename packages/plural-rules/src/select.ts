import { appendZeros, dropDigits, hasDigits, type Integer, stripZeros } from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { Selectable } from './operands.ts';
import type { Operand, PluralRule, Relation } from './types.ts';

/** The operands of UTS #35, part 3, section 5.1.1. Of `n`, only the integer part is here. */
type Operands = Readonly<Record<Operand, Integer>>;

function remainder(value: Integer, modulus: Integer): Integer {
  return typeof value === 'number' && typeof modulus === 'number' ? value % modulus : BigInt(value) % BigInt(modulus);
}

function operandsOf({ units, scale, fractionDigits = scale, exponent = 0 }: Selectable): Operands {
  const size = units < 0 ? -units : units;
  const places = scale - exponent;
  const v = Math.max(fractionDigits - exponent, 0);
  checkDigits(v);
  const i = places > 0 ? dropDigits(size, places, 'trunc') : appendZeros(size, -places);
  const fraction = places > 0 ? remainder(size, appendZeros(1, places)) : 0;
  const { units: t, scale: w } = stripZeros({ units: fraction, scale: places }, 0);
  return { n: i, i, v, w, f: appendZeros(t, v - w), t, c: exponent, e: exponent };
}

function holds({ operand, modulus, negated, within, ranges }: Relation, operands: Operands): boolean {
  const value = modulus ? remainder(operands[operand], modulus) : operands[operand];
  // Limits are whole, so a number with a fraction is in no list, and within a range only if it starts below its end.
  const hasFraction = operand === 'n' && operands.w > 0;
  const isInside = hasFraction
    ? within === true && ranges.some((range) => value >= range[0] && value < range[1])
    : ranges.some((range) => value >= range[0] && value <= range[1]);
  return negated ? !isInside : isInside;
}

function evaluate(rules: readonly PluralRule[], shown: Selectable): string {
  const operands = operandsOf(shown);
  const isMet = (relations: readonly Relation[]): boolean => relations.every((relation) => holds(relation, operands));
  return rules.find(({ condition }) => condition.some(isMet))?.keyword ?? 'other';
}

/** Whether a relation gives one answer for all counts over 100 that end in the same two digits, 00 aside. */
function repeats({ modulus, ranges }: Relation): boolean {
  if (!modulus) return ranges.every(([, high]) => high < 100);
  return 100 % modulus === 0 || (modulus % 100 === 0 && ranges.every(([, high]) => high === 0));
}

type CountSelector = (count: number) => string;

/** The rules of nearly every language repeat, so that 200 counts stand for all others but the hundreds. */
function createCountSelector(rules: readonly PluralRule[]): CountSelector {
  const select = (count: number): string => evaluate(rules, { units: count, scale: 0 });
  const isRepeating = rules.every(({ condition }) => condition.flat().every(repeats));
  const keywords: (string | undefined)[] = Array(200);
  return (count) => {
    if (count >= 200 && (!isRepeating || count % 100 === 0)) return select(count);
    const standIn = count < 200 ? count : 100 + (count % 100);
    keywords[standIn] ??= select(standIn);
    return keywords[standIn];
  };
}

const countSelectors = /* @__PURE__ */ new WeakMap<readonly PluralRule[], CountSelector>();

/** Selects for safe integers from 0 up. All users of one list of rules share the function and its table. */
export function countSelector(rules: readonly PluralRule[]): CountSelector {
  const selector = countSelectors.get(rules) ?? createCountSelector(rules);
  countSelectors.set(rules, selector);
  return selector;
}

/** Makes a function that gives the keyword of the first rule that holds for a number as it is shown. */
export function pluralSelector(rules: readonly PluralRule[]): (shown: Selectable) => string {
  const selectCount = countSelector(rules);
  return (shown) => {
    if (!hasDigits(shown)) return 'other';
    const { units, scale, fractionDigits, exponent } = shown;
    const isCount = typeof units === 'number' && scale === 0 && !fractionDigits && !exponent;
    return isCount ? selectCount(Math.abs(units)) : evaluate(rules, shown);
  };
}
