// Converts exactly between units of one quantity (UTS #35, part 6, section 13).
import type { UnitSystem } from './data.ts';
import { type Factor, type Product, printProduct, productOf, readProduct } from './identifier.ts';
import { magnitude, negated, plus, type Ratio, raised, ratio, readRatio, reciprocal, times } from './ratio.ts';

export type Converter = (value: Ratio) => Ratio;

/** The product in base units: `liter-per-kilometer` is `cubic-meter-per-meter`. */
export function baseOf(system: UnitSystem, { factors }: Product): Product {
  const inBase = ({ unit, power }: Factor): Factor[] =>
    (readProduct(system, unit.base) as Product).factors.map((base) => ({ ...base, power: base.power * power }));
  return productOf(system, factors.flatMap(inBase));
}

/** A product of base units, without what stands on both sides of `per`. */
export function cancelled({ factors }: Product): Product {
  const net = factors.flatMap((factor, index) => {
    if (factors.findIndex(({ unit }) => unit === factor.unit) < index) return [];
    const power = factors.reduce((sum, other) => sum + (other.unit === factor.unit ? other.power : 0), 0);
    return power ? [{ ...factor, power }] : [];
  });
  return { factors: net };
}

export const dimensionOf = (system: UnitSystem, product: Product): string =>
  printProduct(cancelled(baseOf(system, product)));

/** How many base units one of the product is. */
export function sizeOf({ factors, constant = 1n }: Product): Ratio {
  return factors.reduce(
    (size, { unit, prefix = ['', 1, 0], power }) => {
      const prefixed = times(readRatio(unit.factor ?? '1'), raised(ratio(BigInt(prefix[1])), prefix[2]));
      return times(size, raised(prefixed, power));
    },
    ratio(1n, constant),
  );
}

/** A degree Celsius has its offset, and a scale its steps, only where it stands alone. */
function loneUnit({ factors: [first, second], constant }: Product): Partial<Factor['unit']> {
  return first && first.power === 1 && !first.prefix && !second && !constant ? first.unit : {};
}

/** `to` has the dimension of `from`, or its inverse, as litres per kilometre have of miles per gallon. */
export function converter(system: UnitSystem, from: Product, to: Product): Converter {
  const isInverse = dimensionOf(system, from) !== dimensionOf(system, to);
  const { steps, offset: fromOffset } = loneUnit(from);
  const { offset: toOffset } = loneUnit(to);
  const fromSize = sizeOf(from);
  const perTarget = reciprocal(sizeOf(to));
  if (steps) return (value) => times(stepOf(steps, magnitude(value)), perTarget);
  if (isInverse) return (value) => times(reciprocal(times(value, fromSize)), perTarget);
  const factor = times(fromSize, perTarget);
  if (fromOffset === toOffset) return (value) => times(value, factor);
  const offset = times(plus(readRatio(fromOffset ?? '0'), negated(readRatio(toOffset ?? '0'))), perTarget);
  return (value) => plus(times(value, factor), offset);
}

/** The value of the nearest step of a scale. Its last step is open. */
function stepOf(steps: readonly string[], value: Ratio): Ratio {
  const { numerator, denominator } = plus(value, ratio(1n, 2n));
  if (!denominator) return value;
  const last = BigInt(steps.length - 1);
  return readRatio(steps[Number(numerator / denominator < last ? numerator / denominator : last)] as string);
}

/** Whether a product is one simple unit, with any prefix and power, whose amounts can be added. */
export function isProportional(product: Product): boolean {
  const { steps, offset } = loneUnit(product);
  return product.factors.length === 1 && !product.constant && !steps && !offset;
}
