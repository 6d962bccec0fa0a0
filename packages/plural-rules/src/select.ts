import {
  appendZeros,
  bigPowerOfTen,
  hasDigits,
  type Integer,
  MAX_EXACT_POWER,
  magnitude,
  narrow,
  powerOfTen,
  stripZeros,
} from '@isoform/decimal-core/internal';
import { checkDigits } from '@isoform/support/internal';
import type { Selectable } from './operands.ts';
import type { Operand, PluralRule, Relation } from './types.ts';

/** What the operands of UTS #35, part 3, section 5.1.1 follow from. */
interface Operands {
  readonly integer: Integer;
  /** The digits after the point, which are `places` long. */
  readonly fraction: Integer;
  readonly places: number;
  /** The places with the zeros that pad them. */
  readonly visiblePlaces: number;
  readonly exponent: number;
}

function operandsOf({ units, scale, fractionDigits = scale, exponent = 0 }: Selectable): Operands {
  const visiblePlaces = Math.max(fractionDigits - exponent, 0);
  const places = scale - exponent;
  checkDigits(visiblePlaces);
  const size = typeof units === 'number' ? Math.abs(units) : magnitude(units);
  let integer: Integer;
  let fraction: Integer = 0;
  if (places <= 0) {
    integer = appendZeros(size, exponent - scale);
  } else if (typeof size === 'number' && places <= MAX_EXACT_POWER) {
    integer = Math.floor(size / powerOfTen(places));
    fraction = size - integer * powerOfTen(places);
  } else {
    integer = BigInt(size) / bigPowerOfTen(places);
    fraction = BigInt(size) % bigPowerOfTen(places);
  }
  return { integer, fraction, places, visiblePlaces, exponent };
}

/** Of `n`, this is the integer part. */
function operandValue(operand: Operand, { integer, fraction, places, visiblePlaces, exponent }: Operands): Integer {
  switch (operand) {
    case 'n':
    case 'i':
      return integer;
    case 'v':
      return visiblePlaces;
    case 'f':
      return appendZeros(fraction, visiblePlaces - places);
    case 'w':
      return stripZeros({ units: fraction, scale: places }, 0).scale;
    case 't':
      return stripZeros({ units: fraction, scale: places }, 0).units;
    default:
      return exponent;
  }
}

function reduce(value: Integer, modulus: number): number {
  if (typeof value === 'number') return modulus ? value - Math.trunc(value / modulus) * modulus : value;
  const narrowed = narrow(modulus ? value % BigInt(modulus) : value);
  // What is not safe lies beyond every limit that a rule can have.
  return typeof narrowed === 'number' ? narrowed : Infinity;
}

function holds({ operand, modulus, negated, within, ranges }: Required<Relation>, operands: Operands): boolean {
  // Limits are whole, so a number with a fraction is in no list, and a half stands for its fraction within a range.
  const hasFraction = operand === 'n' && !!operands.fraction;
  if (hasFraction && !within) return negated;
  const value = reduce(operandValue(operand, operands), modulus) + (hasFraction ? 0.5 : 0);
  for (const range of ranges) {
    if (value >= range[0] && value <= range[1]) return !negated;
  }
  return negated;
}

/** One of a rule's alternatives. Its relations have every field, so that `holds` meets objects of one shape. */
interface Alternative {
  readonly keyword: string;
  readonly relations: readonly Required<Relation>[];
}

function alternativesOf({ keyword, condition }: PluralRule): Alternative[] {
  const complete = ({
    operand,
    modulus = 0,
    negated = false,
    within = false,
    ranges,
  }: Relation): Required<Relation> => ({ operand, modulus, negated, within, ranges });
  return condition.map((relations) => ({ keyword, relations: relations.map(complete) }));
}

function evaluate(alternatives: readonly Alternative[], shown: Selectable): string {
  if (alternatives.length === 0) return 'other';
  const operands = operandsOf(shown);
  for (const { keyword, relations } of alternatives) {
    if (relations.every((relation) => holds(relation, operands))) return keyword;
  }
  return 'other';
}

/** Whether a relation gives one answer for all counts over 100 that end in the same two digits, 00 aside. */
function repeats({ modulus, ranges }: Relation): boolean {
  if (!modulus) return ranges.every(([, high]) => high < 100);
  return 100 % modulus === 0 || (modulus % 100 === 0 && ranges.every(([, high]) => high === 0));
}

/** Whether a relation is `v = 0`, which most languages' rules have. */
function forbidsFraction({ operand, modulus, negated, ranges }: Relation): boolean {
  return operand === 'v' && !modulus && !negated && ranges.every(([, high]) => high === 0);
}

/** Whether a relation asks more about the fraction digits than whether there are any, and whether they are all 0. */
function tellsFractionsApart({ operand, modulus, ranges }: Relation): boolean {
  return 'vwft'.includes(operand) && (!!modulus || ranges.some(([, high]) => high > 0));
}

export interface Selectors {
  readonly ofCount: (count: number) => string;
  readonly ofShown: (shown: Selectable) => string;
}

/**
 * Selects for the numbers that `numberOf` makes of their integer parts. The rules of nearly every language repeat, so
 * that 200 integers stand for all others, but for the hundreds where millions have a form of their own.
 */
function tabulate(
  alternatives: readonly Alternative[],
  numberOf: (integer: number) => Selectable,
): Selectors['ofCount'] {
  const isRepeating = alternatives.every(({ relations }) => relations.every(repeats));
  const tellsHundredsApart = alternatives.some(({ relations }) => relations.some(({ modulus }) => modulus > 100));
  const keywords: (string | undefined)[] = Array(200).fill(undefined);
  return (integer) => {
    const ending = integer - Math.floor(integer / 100) * 100;
    const hasStandIn = integer < 200 || (isRepeating && !(ending === 0 && tellsHundredsApart));
    if (!hasStandIn) return evaluate(alternatives, numberOf(integer));
    const standIn = integer < 100 ? ending : 100 + ending;
    keywords[standIn] ??= evaluate(alternatives, numberOf(standIn));
    return keywords[standIn];
  };
}

/** The selectors give the keyword of the first rule that holds. */
export function createSelectors(rules: readonly PluralRule[]): Selectors {
  const alternatives = rules.flatMap(alternativesOf);
  const forFractions = alternatives.filter(({ relations }) => !relations.some(forbidsFraction));
  const areFractionsAlike = !forFractions.some(({ relations }) => relations.some(tellsFractionsApart));
  const ofCount = tabulate(alternatives, (units) => ({ units, scale: 0 }));
  const withZeros = tabulate(forFractions, (units) => ({ units, scale: 0, fractionDigits: 1 }));
  const withFraction = tabulate(forFractions, (integer) => ({ units: 10 * integer + 1, scale: 1 }));

  function ofFractional(shown: Selectable): string {
    if (forFractions.length === 0) return 'other';
    const { units, scale, exponent } = shown;
    const isShort = typeof units === 'number' && scale >= 0 && scale <= MAX_EXACT_POWER;
    if (!areFractionsAlike || !isShort || exponent) return evaluate(forFractions, shown);
    const integer = Math.floor(Math.abs(units) / powerOfTen(scale));
    return integer * powerOfTen(scale) === Math.abs(units) ? withZeros(integer) : withFraction(integer);
  }

  function ofShown(shown: Selectable): string {
    if (!hasDigits(shown)) return 'other';
    const { units, scale, fractionDigits = scale, exponent = 0 } = shown;
    if (fractionDigits > exponent) return ofFractional(shown);
    const count = exponent === 0 ? appendZeros(units, 0 - scale) : undefined;
    return typeof count === 'number' ? ofCount(Math.abs(count)) : evaluate(alternatives, shown);
  }
  return { ofCount, ofShown };
}

const selectorsByRules = /* @__PURE__ */ new WeakMap<readonly PluralRule[], Selectors>();

/**
 * All users of a locale's rules share their selectors, and so their table. ICU tries those rules by the alphabet, which
 * shows where an exponent makes two of them hold: in French, `5E-1` is `many` rather than `one`.
 */
export function selectorsOf(rules: readonly PluralRule[]): Selectors {
  let selectors = selectorsByRules.get(rules);
  if (!selectors) {
    selectors = createSelectors([...rules].sort((a, b) => (a.keyword < b.keyword ? -1 : 1)));
    selectorsByRules.set(rules, selectors);
  }
  return selectors;
}

/** A function that gives the keyword of a safe integer from 0 up, by a locale's rules. */
export function countSelector(rules: readonly PluralRule[]): (count: number) => string {
  return selectorsOf(rules).ofCount;
}

/** The same for any number as it is shown. */
export function pluralSelector(rules: readonly PluralRule[]): (shown: Selectable) => string {
  return selectorsOf(rules).ofShown;
}
