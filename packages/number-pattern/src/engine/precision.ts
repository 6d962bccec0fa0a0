// ICU's rounding, for patterns and skeletons alike: a multiplier, a notation, and every kind of precision.
import type { Numeric } from '@isoform/decimal-core';
import {
  type AnyRoundingMode,
  add,
  appendZeros,
  checkScale,
  digitCount,
  divideRounded,
  MAX_EXACT_POWER,
  multiply,
  pointOf,
  powerOfTen,
  type Scaled,
  SHORT_LIMIT,
  type Shown,
  stripZeros,
  toScale,
  toScaled,
} from '@isoform/decimal-core/internal';
import {
  asPlaces,
  readValue,
  roundDouble,
  roundTo,
  show,
  type Unrounded,
  unshift,
  withDigits,
  zeroLike,
} from './round.ts';
import type { Precision, Rounding } from './types.ts';

/** Scientific or compact notation. A number's point is its count of integer digits: 3 for 999, and -1 for 0.05. */
export interface Notation {
  /** The power of ten to take out of a number with this point. */
  readonly exponentAt: (point: number) => number;
  /** How many of a zero's significant digits stand before the point. The default is 1. */
  readonly pointOfZero?: number;
}

/** The exponent that leaves 1 to `interval` integer digits and is a multiple of it. */
export function engineeringExponent(point: number, interval: number): number {
  return Math.floor((point - 1) / interval) * interval;
}

function pointOfExtreme(size: number): number {
  for (let zeros = 0; size < 1 && zeros < MAX_EXACT_POWER; zeros++) {
    if (size >= 1 / powerOfTen(zeros + 1)) return 0 - zeros;
  }
  return pointOf(toScaled(size));
}

/** The point of a positive, finite double, which lies on the same side of a power of ten as its digits. */
function pointOfDouble(size: number): number {
  return size >= 1 && size < powerOfTen(MAX_EXACT_POWER) ? digitCount(size) : pointOfExtreme(size);
}

/** `pointOf` for a finite value that is not zero. */
export function pointOfUnrounded({ units, scale }: Unrounded): number {
  return (typeof units === 'bigint' ? digitCount(units) : pointOfDouble(Math.abs(units))) - scale;
}

/** A zero keeps the sign. */
function roundToIncrement(value: Unrounded, increment: Scaled, mode: AnyRoundingMode): Scaled {
  if (typeof value.units === 'number' && typeof increment.units === 'number') {
    const units = roundDouble(value.units, increment.scale - value.scale, mode, increment.units);
    if (units !== undefined) return { units, scale: increment.scale };
  }
  // Rounding turns at multiples of half the increment, which have one more place than it. The value's two neighbours
  // at that place add up to twice a number that lies on the same side of each of those as the value.
  const places = increment.scale + 1;
  const doubled = toScale(add(roundTo(value, places, 'trunc'), roundTo(value, places, 'expand')), places);
  const divisor = appendZeros(add(increment, increment).units, 1);
  const { units, scale } = multiply({ units: divideRounded(doubled.units, divisor, mode), scale: 0 }, increment);
  return { units: units || zeroLike(value.units), scale };
}

/** A zero keeps its sign whatever the multiplier is. Any other product has the sign of both, even if it is zero. */
function readProduct(value: Numeric, multiplier: Scaled): Unrounded {
  if (multiplier.units === 1) return readValue(value, 0 - multiplier.scale);
  const given = withDigits(readValue(value, 0));
  if (given.units && multiplier.units) return multiply(given, multiplier);
  return { units: zeroLike(given.units) * (given.units ? Number(multiplier.units) : 1), scale: 0 };
}

/** A `Precision` with every field, so that the code below meets objects of one shape. */
interface Limits {
  readonly minimumFraction: number;
  readonly maximumFraction: number;
  readonly minimumSignificant: number;
  readonly maximumSignificant: number;
  readonly hasFraction: boolean;
  readonly hasSignificant: boolean;
  readonly isRelaxed: boolean;
  readonly padsToBoth: boolean;
  readonly increment: Scaled | undefined;
  readonly hidesWholeFraction: boolean;
}

function limitsOf(precision: Precision): Limits {
  const {
    fraction,
    significant,
    isRelaxed = false,
    padsToBoth = false,
    increment,
    hidesWholeFraction = false,
  } = precision;
  const [minimumFraction, maximumFraction] = (fraction ?? [0, 0]).map(asPlaces) as [number, number];
  const [minimumSignificant, maximumSignificant] = (significant ?? [0, 0]).map(asPlaces) as [number, number];
  return {
    minimumFraction,
    maximumFraction,
    minimumSignificant,
    maximumSignificant,
    hasFraction: fraction !== undefined,
    hasSignificant: significant !== undefined,
    isRelaxed,
    padsToBoth: padsToBoth && significant !== undefined,
    increment,
    hidesWholeFraction,
  };
}

/** Whether the significant digits, rather than the fraction digits, govern a number with this point. */
function isBySignificant(limits: Limits, point: number): boolean {
  if (!limits.hasFraction) return true;
  const keepsMore = limits.maximumSignificant - point >= limits.maximumFraction;
  return keepsMore === limits.isRelaxed;
}

function roundBy(limits: Limits, value: Unrounded, mode: AnyRoundingMode): Scaled {
  if (limits.increment) return roundToIncrement(value, limits.increment, mode);
  if (limits.hasSignificant && value.units) {
    const point = pointOfUnrounded(value);
    if (isBySignificant(limits, point)) return roundTo(value, limits.maximumSignificant - point, mode);
  }
  return roundTo(value, limits.maximumFraction, mode);
}

/** How many fraction digits a number with this point is padded to. */
function paddingAt(limits: Limits, point: number, bySignificant: boolean): number {
  const forSignificant = Math.max(limits.minimumSignificant - point, 0);
  if (limits.padsToBoth) return Math.max(limits.minimumFraction, forSignificant);
  return bySignificant ? forSignificant : limits.minimumFraction;
}

/** The same for any rounded number. `exact` picks the bounds for one that has become zero. */
function minimumFractionOf(limits: Limits, rounded: Scaled, exact: Unrounded, pointOfZero: number): number {
  if (limits.hidesWholeFraction && stripZeros(rounded, 0).scale <= 0) return 0;
  if (!limits.hasSignificant) return limits.minimumFraction;
  const point = rounded.units ? pointOf(rounded) : pointOfZero;
  const decidingPoint = rounded.units || !exact.units ? point : pointOfUnrounded(exact);
  return paddingAt(limits, point, isBySignificant(limits, decidingPoint));
}

/** Rounds a value of any size, with any outcome. */
function createFullRounder(rounding: Rounding, limits: Limits, notation?: Notation): (value: Numeric) => Shown {
  const { multiplier, mode } = rounding;
  const minimumIntegerDigits = asPlaces(rounding.minimumIntegerDigits);
  const exponentAt = notation?.exponentAt;
  const pointOfZero = notation?.pointOfZero ?? 1;
  // A significant digit of zero stands before the point, whatever the minimum of integer digits.
  const integerDigitsOfZero = limits.hasFraction ? minimumIntegerDigits : Math.max(minimumIntegerDigits, pointOfZero);

  return (value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return show({ units: value, scale: 0 }, 0, 0, 0);
    let mantissa = readProduct(value, multiplier);
    let point = 0;
    let exponent = 0;
    if (exponentAt && mantissa.units) {
      point = pointOfUnrounded(mantissa);
      exponent = exponentAt(point);
      mantissa = unshift(mantissa, exponent);
    }
    let rounded = roundBy(limits, mantissa, mode);
    // Rounding can add or drop a digit, and so change the exponent. A large increment adds more, which ICU takes for one.
    if (exponentAt && rounded.units && pointOf(rounded) + exponent !== point) {
      const change = exponentAt(Math.min(pointOf(rounded) + exponent, point + 1)) - exponent;
      exponent += change;
      if (change !== 0) rounded = roundBy(limits, unshift(rounded, change), mode);
    }
    const minimumFraction = minimumFractionOf(limits, rounded, mantissa, pointOfZero);
    return show(rounded, minimumFraction, rounded.units ? minimumIntegerDigits : integerDigitsOfZero, exponent);
  };
}

/** Rounds `units × 10^-scale`, or gives `undefined` where the full rounder must decide. */
type ShortRounder = (units: number, scale: number) => Shown | undefined;

/**
 * Most numbers fit in a double, are no tie, and keep their point when they are rounded. All else about them follows
 * from that point, so they need neither a second look nor an object for each step.
 */
function createShortRounder(rounding: Rounding, limits: Limits, notation?: Notation): ShortRounder | undefined {
  const { multiplier, mode } = rounding;
  const { increment, hasSignificant } = limits;
  const step = increment?.units ?? 1;
  if (multiplier.units !== 1 || typeof step !== 'number' || limits.hidesWholeFraction) return undefined;
  const exponentAt = notation?.exponentAt;
  const needsPoint = hasSignificant || exponentAt !== undefined;
  const integerDigits = asPlaces(rounding.minimumIntegerDigits);
  const maximumFraction = increment?.scale ?? limits.maximumFraction;

  return (given, givenScale) => {
    const size = Math.abs(given);
    if (!(size > 0 && size < SHORT_LIMIT)) return undefined;
    const fullPoint = needsPoint ? pointOfDouble(size) - givenScale : 0;
    const exponent = exponentAt ? exponentAt(fullPoint) : 0;
    const point = fullPoint - exponent;
    const bySignificant = hasSignificant && isBySignificant(limits, point);
    const places = bySignificant && !increment ? limits.maximumSignificant - point : maximumFraction;

    let units = given;
    let scale = givenScale + exponent;
    if (increment || scale > places || !Number.isInteger(given)) {
      const rounded = roundDouble(given, places - scale, mode, step);
      if (!rounded || (needsPoint && digitCount(rounded) - places !== point)) return undefined;
      units = rounded;
      scale = places;
    }
    const minimumFraction = paddingAt(limits, point, bySignificant);
    for (; scale > minimumFraction && Number.isInteger(units / 10); scale--) units /= 10;
    return { units, scale, fractionDigits: Math.max(scale, minimumFraction), integerDigits, exponent };
  };
}

/** Makes the step that scales and rounds a value. A double counts as its shortest digits, so 2.675 is a tie. */
export function createRounder(rounding: Rounding, notation?: Notation): (value: Numeric) => Shown {
  const limits = limitsOf(rounding.precision);
  const roundFully = createFullRounder(rounding, limits, notation);
  const roundShort = createShortRounder(rounding, limits, notation);
  if (!roundShort) return roundFully;
  const addedScale = rounding.multiplier.scale;
  return (value) => {
    if (typeof value === 'number') return roundShort(value, addedScale) ?? roundFully(value);
    const { units, scale } = toScaled(value);
    return (typeof units === 'number' && roundShort(units, checkScale(scale + addedScale))) || roundFully(value);
  };
}
