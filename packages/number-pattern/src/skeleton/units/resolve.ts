// Resolves a skeleton that has a unit. A plain or derived unit is only a name around the number, and so takes the
// engine's own steps. A usage or a mixed unit first converts the value, exactly.
import type { Numeric } from '@isoform/decimal-core';
import { localePart } from '@isoform/support/internal';
import type { SkeletonLocale } from '../locale.ts';
import { formOf, type Naming, nameAffixes } from '../names.ts';
import { INTEGER_OR_TWO_DIGITS, resolveSkeleton, type SkeletonSteps } from '../resolve.ts';
import type { Skeleton } from '../skeleton.ts';
import type { ReadSkeleton } from '../syntax.ts';
import { converter, dimensionOf, isProportional, sizeOf } from './convert.ts';
import type { NameWidth, Preference, UnitSystem, Units } from './data.ts';
import { dividedName, type NamePattern, type Namer, namesOf, unitName } from './derived-names.ts';
import { inverse, type Product, printProduct, productOf, readUnit } from './identifier.ts';
import { type Measure, type Measured, type Member, mixedMeasure, type Resolver, singleMeasure } from './measure.ts';
import { preferredUnits } from './preferences.ts';
import { fromScaled, isAtLeast, magnitude, type Ratio, times, toRatio } from './ratio.ts';

const namingOf =
  (pattern: NamePattern): Naming =>
  (keyword) =>
    nameAffixes(pattern(keyword), 'unit');

function widthOf({ unitWidth = 'short' }: Skeleton): NameWidth {
  return unitWidth === 'short' || unitWidth === 'narrow' ? unitWidth : 'long';
}

/** The identifier in one of the two stems, or the empty string if that is absent. */
function identifierIn({ skeleton, fault }: ReadSkeleton, setting: 'unit' | 'perUnit', units: Units): string {
  const unit = skeleton[setting];
  if (unit?.kind !== 'measure') return unit?.kind ?? '';
  if (unit.type === undefined || unit.type === namesOf(units, unit.name)?.type) return unit.name;
  throw fault(setting, 'Expected a type and a unit of CLDR, such as length-meter');
}

/** The unit that the stems name: one product, or the several of a mixed unit. Undefined if CLDR has no such unit. */
function readStems(system: UnitSystem, above: string, below: string, { fault }: ReadSkeleton): Product[] | undefined {
  const products = above ? readUnit(system, above) : [{ factors: [] }];
  if (!products || !below) return products;
  const [divisor] = readUnit(system, below) ?? [];
  if (!divisor) return undefined;
  if (divisor.constant) throw fault('perUnit', 'Expected a unit without a number in its name');
  return products.map(({ factors, constant }) => productOf(system, [...factors, ...inverse(divisor)], constant));
}

/** A locale written by hand may have any names, and no more than a pattern for `per` to join them. */
function listedName(units: Units, width: NameWidth, identifier: string): NamePattern | undefined {
  const [above, below, ...more] = identifier.split('-per-').map((part) => namesOf(units, part)?.[width]);
  if (!above || !below || more.length || !units.per) return undefined;
  return dividedName(units, width, (keyword) => formOf(above, keyword), below);
}

function checkMixed(system: UnitSystem, products: readonly Product[], { fault }: ReadSkeleton): void {
  const dimensions = new Set(products.map((product) => dimensionOf(system, product)));
  if (
    dimensions.size > 1 ||
    !products.every(isProportional) ||
    new Set(products.map(printProduct)).size < products.length
  ) {
    throw fault('unit', 'Expected a mixed unit of different simple units for one quantity, such as foot-and-inch');
  }
}

/** What the measures of one skeleton have in common. */
interface Context {
  readonly namer: Namer;
  readonly resolve: Resolver;
  /** By identifier. A unit has one naming under all its precisions, so that the ends of a range can share it. */
  readonly members: Map<string, Member>;
}

function checkedNaming(namer: Namer, product: Product): Naming {
  const pattern = unitName(namer, product);
  // A unit that cannot be named is refused now, and not by the first call of `format`.
  pattern('other');
  return namingOf(pattern);
}

function measureOf(
  { namer, resolve, members: known }: Context,
  skeleton: Skeleton,
  products: readonly Product[],
): Measure {
  const members = products.map((product) => {
    const identifier = printProduct(product);
    const member = known.get(identifier) ?? { size: sizeOf(product), naming: checkedNaming(namer, product) };
    known.set(identifier, member);
    return member;
  });
  const [only, second] = members;
  if (only && !second) return singleMeasure(resolve(skeleton, only.naming));
  return mixedMeasure(skeleton, members, namer.compounds[namer.width].separators, resolve);
}

/** Picks the measure for a value among the preferred units, and converts the value to its largest unit. */
function createRouter(
  context: Context,
  skeleton: Skeleton,
  source: Product,
  preferences: readonly Preference[],
): (value: Ratio) => [Measure, Ratio] {
  const { system } = context.namer.compounds;
  const routes = preferences.map(({ unit, least = 1, increment }) => {
    const products = readUnit(system, unit) as Product[];
    const usesIncrement = increment && skeleton.notation?.kind !== 'compact';
    const precision =
      skeleton.precision ??
      (usesIncrement
        ? { increment: { units: increment, scale: 0 }, fraction: [0, 0] as const }
        : INTEGER_OR_TWO_DIGITS);
    return {
      least: toRatio(least),
      convert: converter(system, source, products[0] as Product),
      measure: measureOf(context, { ...skeleton, precision }, products),
    };
  });
  const last = routes.pop() as (typeof routes)[number];
  return (value) => {
    const { measure, convert } =
      routes.find((route) => isAtLeast(route.convert(magnitude(value)), route.least)) ?? last;
    return [measure, convert(value)];
  };
}

/** Steps whose `round` converts first. What it returns carries its own dress, since the unit can depend on the value. */
function measuredSteps(
  skeleton: Skeleton,
  locale: SkeletonLocale,
  route: (value: Ratio) => [Measure, Ratio],
): SkeletonSteps {
  const scale = fromScaled(skeleton.scale ?? { units: 1, scale: 0 });
  return {
    ...resolveSkeleton(skeleton, locale),
    hasFixedAffixes: false,
    round(value: Numeric) {
      const [measure, amount] = route(toRatio(value));
      return measure(times(amount, scale));
    },
    templateOf: (shown) => (shown as Measured).dress().template,
    dressOf: (shown, _, isApproximate) => (shown as Measured).dress(isApproximate),
  };
}

export function resolveUnits(read: ReadSkeleton, locale: SkeletonLocale): SkeletonSteps {
  const { fault } = read;
  const { usage } = read.skeleton;
  const units = localePart(locale, 'units');
  const width = widthOf(read.skeleton);
  const above = identifierIn(read, 'unit', units);
  const below = identifierIn(read, 'perUnit', units);
  const own = below || usage ? undefined : namesOf(units, above)?.[width];
  if (own)
    return resolveSkeleton(
      read.skeleton,
      locale,
      namingOf((keyword) => formOf(own, keyword)),
    );

  const named = (name: string): Skeleton => ({ ...read.skeleton, unit: { kind: 'measure', name }, perUnit: undefined });
  const compounds = units.per?.compounds;
  const products = compounds && readStems(compounds.system, above, below, read);
  if (!compounds || !products) {
    const identifier = below ? `${above}-per-${below}` : above;
    const pattern = !usage && listedName(units, width, identifier);
    if (!pattern) throw fault('unit', 'Expected a unit of CLDR, such as meter, mile-per-day or foot-and-inch');
    return resolveSkeleton(named(identifier), locale, namingOf(pattern));
  }

  const { system } = compounds;
  const skeleton = named(products.map(printProduct).join('-and-'));
  const [product, second] = products as [Product, Product?];
  const refuse = (problem: string): Error => fault(above ? 'unit' : 'perUnit', problem, 'unsupported');
  const namer: Namer = { tag: locale.tag, units, compounds, width, refuse };
  if (!second && !usage) return resolveSkeleton(skeleton, locale, checkedNaming(namer, product));

  const context: Context = {
    namer,
    members: new Map(),
    resolve: (each, naming) => resolveSkeleton({ ...each, scale: undefined }, locale, naming),
  };
  if (!usage) {
    checkMixed(system, products, read);
    const measure = measureOf(context, skeleton, products);
    return measuredSteps(skeleton, locale, (value) => [measure, value]);
  }
  if (second) throw fault('unit', 'A usage converts from one unit; name only the largest');
  const preferences = preferredUnits(system, product, usage, locale);
  if (!preferences) throw fault('usage', 'CLDR has no preferred units for what this unit measures; remove the usage');
  return measuredSteps(skeleton, locale, createRouter(context, skeleton, product, preferences));
}
