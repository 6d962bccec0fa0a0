// Rounds and dresses an exact amount in one unit, or spreads it over the units of a mixed one.
import type { Numeric } from '@isoform/decimal-core';
import { asNumeric, hasDigits, type Shown } from '@isoform/decimal-core/internal';
import { createTemplate } from '../../engine/format.ts';
import { fillTemplateParts } from '../../engine/format-parts.ts';
import { createRounder } from '../../engine/precision.ts';
import { show } from '../../engine/round.ts';
import type { NumberPart } from '../../engine/types.ts';
import { type Naming, nest } from '../names.ts';
import type { Dress, SkeletonSteps } from '../resolve.ts';
import { NO_SIGN, signOf } from '../signs.ts';
import type { Skeleton } from '../skeleton.ts';
import type { CompoundPatterns } from './data.ts';
import {
  fromScaled,
  isAtLeast,
  magnitude,
  negated,
  plus,
  type Ratio,
  ratio,
  reciprocal,
  times,
  toDecimal,
} from './ratio.ts';

/** The amount in the smallest unit, which knows all that stands around it. */
export interface Measured extends Shown {
  readonly dress: (isApproximate?: boolean) => Dress;
}

export type Measure = (amount: Ratio) => Measured;

/** One unit of a mixed one. */
export interface Member {
  readonly size: Ratio;
  readonly naming: Naming;
}

/** Makes the steps for one number with a name. */
export type Resolver = (skeleton: Skeleton, naming: Naming) => SkeletonSteps;

/** Engineering notation has this many integer digits, beside those that a precision counts. */
const MANTISSA_DIGITS = 3;

/** A decimal that `steps` round as they would the fraction itself. */
function decimalFor({ rounding }: SkeletonSteps, amount: Ratio): Numeric {
  const { fraction, significant, increment } = rounding.precision;
  const digits = Math.max(fraction?.[1] ?? 0, significant?.[1] ?? 0, increment?.scale ?? 0) + MANTISSA_DIGITS;
  const decimal = toDecimal(amount, digits);
  return hasDigits(decimal) ? asNumeric(decimal) : (decimal.units as number);
}

function measured(steps: SkeletonSteps, value: Numeric): Measured {
  const shown = steps.round(value);
  return { ...shown, dress: (isApproximate) => steps.dressOf(shown, value, isApproximate) };
}

export function singleMeasure(steps: SkeletonSteps): Measure {
  return (amount) => measured(steps, decimalFor(steps, amount));
}

const floor = ({ numerator, denominator }: Ratio): Ratio => ratio(numerator / denominator);

/**
 * Whole amounts of all units but the last, given how many of each unit the one before it holds. `round` rounds the last
 * amount, which can then fill the unit before it: 5 feet and 12 inches are 6 feet.
 */
function spread(amount: Ratio, holds: readonly Ratio[], round: (last: Ratio) => Ratio): Ratio[] {
  const [held, ...smaller] = holds;
  if (!held) return [round(amount)];
  const whole = floor(amount);
  const rest = spread(times(plus(amount, negated(whole)), held), smaller, round);
  const carry = floor(times(rest[0] as Ratio, reciprocal(held)));
  return [plus(whole, carry), plus(rest[0] as Ratio, negated(times(carry, held))), ...rest.slice(1)];
}

function separatorBefore(index: number, count: number, separators: CompoundPatterns['separators']): string {
  if (count === 2) return separators.two;
  if (index === 1) return separators.start;
  return index === count - 1 ? separators.end : separators.middle;
}

/** `members` are in the order in which they are written, and an amount is in the largest of them. */
export function mixedMeasure(
  skeleton: Skeleton,
  members: readonly Member[],
  separators: CompoundPatterns['separators'],
  resolve: Resolver,
): Measure {
  const bySize = [...members].sort((a, b) => Number(isAtLeast(b.size, a.size)) - Number(isAtLeast(a.size, b.size)));
  const holds = bySize.slice(1).map(({ size }, index) => times((bySize[index] as Member).size, reciprocal(size)));
  const smallestAt = members.indexOf(bySize[holds.length] as Member);
  const { unit, unitWidth, grouping, sign = { when: 'auto' } } = skeleton;
  const ofWhole: Skeleton = { unit, unitWidth, grouping, precision: { fraction: [0, 0] } };
  const stepsAt = (index: number, when: 'always' | 'never'): SkeletonSteps =>
    resolve({ ...(index === smallestAt ? skeleton : ofWhole), sign: { when } }, (members[index] as Member).naming);
  const unsigned = members.map((_, index) => stepsAt(index, 'never'));
  const signedFirst = stepsAt(0, 'always');
  const smallest = unsigned[smallestAt] as SkeletonSteps;
  const roundPlainly = createRounder(smallest.rounding);
  const withoutDigits = singleMeasure(resolve(skeleton, (bySize[0] as Member).naming));

  return (amount) => {
    if (!amount.denominator) return withoutDigits(amount);
    const direction = amount.numerator < 0n ? -1 : 1;
    const signed = (value: Ratio): Ratio => (direction < 0 ? negated(value) : value);
    const amounts = spread(magnitude(amount), holds, (last) =>
      magnitude(fromScaled(roundPlainly(decimalFor(smallest, signed(last))))),
    );
    // The sign is that of the whole, and stands before the first number even if that is 0.
    const isZero = amounts.every(({ numerator }) => !numerator);
    const hasSign =
      signOf(sign.when, show({ units: isZero ? direction * 0 : direction, scale: 0 }, 0, 0, 0)) !== NO_SIGN;
    const numbers = members.map((member, index) => {
      const steps = index === 0 && hasSign ? signedFirst : (unsigned[index] as SkeletonSteps);
      const value = signed(amounts[bySize.indexOf(member)] as Ratio);
      return measured(steps, value.numerator ? decimalFor(steps, value) : direction * 0);
    });
    const last = numbers[smallestAt] as Measured;

    function dress(isApproximate?: boolean): Dress {
      const dresses = numbers.map((number, index) => number.dress(isApproximate && index === 0));
      const prefix: NumberPart[] = [];
      const suffix: NumberPart[] = [];
      dresses.forEach(({ template }, index) => {
        const side = index > smallestAt ? suffix : prefix;
        if (index > 0) side.push({ type: 'literal', value: separatorBefore(index, members.length, separators) });
        if (index !== smallestAt) side.push(...fillTemplateParts(template, numbers[index] as Measured, true));
      });
      const { affixes, keyword } = dresses[smallestAt] as Dress;
      const naming: Naming = (form) => nest({ prefix, suffix }, (members[smallestAt] as Member).naming(form));
      return { affixes, keyword, naming, template: createTemplate(nest(naming(keyword), affixes), smallest.writer) };
    }
    return { ...last, dress };
  };
}
