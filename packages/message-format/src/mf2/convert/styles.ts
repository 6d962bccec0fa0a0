// The function and options that print what an argument type and style of ICU's older syntax do.
import { readSkeleton, type Skeleton } from '@isoform/number-pattern/internal';
import { lookUp, type Table } from '@isoform/support/internal';
import { icuKeyword, skeletonIn, trimStyle } from '../../icu/tokens.ts';
import { dateSkeleton, timeSkeleton } from '../functions/datetime.ts';
import { CURRENCY_WIDTHS, GROUPINGS, INCREMENTS, UNIT_WIDTHS } from '../functions/number-options.ts';
import type { OptionTexts } from '../functions/operands.ts';

/** A function with literal options. An option that is `undefined` is left out. */
export interface Annotation {
  readonly name: string;
  readonly options: Readonly<OptionTexts>;
}

/** The option under which numbers are grouped as the older syntax groups them, if the default would not do. */
export type Grouping = 'always' | undefined;

const MOST_DIGITS = 99;

const keyOf = (table: Table<string>, value: string): string | undefined =>
  Object.keys(table).find((key) => table[key] === value);

const unless = <Value>(value: Value, byDefault: Value): string | undefined =>
  value === byDefault ? undefined : String(value);

function fractionOptions([minimum, maximum]: readonly [number, number], defaultMaximum: number): OptionTexts {
  return {
    minimumFractionDigits: unless(minimum, 0),
    maximumFractionDigits: unless(maximum, Math.max(minimum, defaultMaximum)),
  };
}

/** Only digits, and groups of three. Such a pattern has the same groups in all locales but a few, such as India's. */
function patternAnnotation(pattern: string): Annotation | undefined {
  const match = /^(#,[#0]{3}|#*0*)(?:\.(0*)(#*))?$/.exec(pattern);
  if (!match || pattern.length > MOST_DIGITS || pattern.endsWith('.') || /^[^.]*0#/.test(pattern)) return undefined;
  const [, integer = '', zeros = '', optional = ''] = match;
  const integerDigits = integer.replace(/[^0]/g, '').length;
  // `#.00` prints 0.5 as `.50`, and every function prints an integer digit.
  if (integerDigits === 0 && (zeros || !integer)) return undefined;
  const options = {
    useGrouping: integer.includes(',') ? 'always' : 'never',
    minimumIntegerDigits: unless(Math.max(integerDigits, 1), 1),
    ...fractionOptions([zeros.length, zeros.length + optional.length], 3),
  };
  return { name: 'number', options };
}

/** The function for a skeleton's unit and scale, with the options that name the unit. */
function unitAnnotation({ unit, scale, unitWidth = 'short', sign, usage }: Skeleton): Annotation | undefined {
  const factor = scale ? Number(`${scale.units}e${-scale.scale}`) : 1;
  if (unit?.kind === 'percent')
    return factor === 100 && unitWidth === 'short' ? { name: 'percent', options: {} } : undefined;
  if (factor !== 1 || usage || unit?.kind === 'permille') return undefined;
  if (unit?.kind === 'currency') {
    const display = keyOf(CURRENCY_WIDTHS, unitWidth);
    const currencySign = sign?.isAccounting ? 'accounting' : undefined;
    const options = { currency: unit.code, currencyDisplay: unless(display, 'symbol'), currencySign };
    return display && (sign?.when ?? 'auto') === 'auto' ? { name: 'currency', options } : undefined;
  }
  if (unit?.kind !== 'measure') return { name: 'number', options: {} };
  const display = keyOf(UNIT_WIDTHS, unitWidth);
  return display ? { name: 'unit', options: { unit: unit.name, unitDisplay: unless(display, 'short') } } : undefined;
}

function precisionOptions(given: Skeleton['precision'], name: string): OptionTexts | undefined {
  const precision = given ?? (name === 'currency' ? { currencyUsage: 'standard' } : { fraction: [0, 6] as const });
  const { fraction, significant, increment, isRelaxed, padsToBoth, hidesWholeFraction, currencyUsage } = precision;
  if (padsToBoth || (currencyUsage && (currencyUsage === 'cash' || name !== 'currency'))) return undefined;
  if (Math.max(fraction?.[1] ?? 0, significant?.[1] ?? 0) > MOST_DIGITS) return undefined;
  if (fraction && name === 'currency' && fraction[0] !== fraction[1]) return undefined;
  if (hidesWholeFraction && name === 'unit') return undefined;
  const step = increment && String(increment.units);
  if (step && (name === 'percent' || !INCREMENTS.includes(step) || increment?.scale !== fraction?.[1]))
    return undefined;

  const defaultMaximum = name === 'percent' || (step ?? '1') !== '1' ? 0 : 3;
  const priority = isRelaxed ? 'morePrecision' : 'lessPrecision';
  return {
    ...(fraction &&
      (name === 'currency' ? { fractionDigits: `${fraction[0]}` } : fractionOptions(fraction, defaultMaximum))),
    minimumSignificantDigits: significant && unless(significant[0], 1),
    maximumSignificantDigits: significant && `${significant[1]}`,
    roundingPriority: fraction && significant && priority,
    roundingIncrement: step,
    trailingZeroDisplay: hidesWholeFraction ? 'stripIfInteger' : undefined,
  };
}

function skeletonAnnotation(skeleton: Skeleton): Annotation | undefined {
  const { notation, perUnit, numberingSystem, decimalAlwaysShown, roundingMode, grouping = 'auto', sign } = skeleton;
  const [integerDigits, mostIntegerDigits] = skeleton.integerWidth ?? [1, Infinity];
  if (notation || perUnit || numberingSystem || decimalAlwaysShown || mostIntegerDigits < Infinity) return undefined;
  if (roundingMode === 'halfOdd' || roundingMode === 'unnecessary') return undefined;
  const base = unitAnnotation(skeleton);
  const digits = base && precisionOptions(skeleton.precision, base.name);
  const useGrouping = keyOf(GROUPINGS, grouping);
  if (!base || !digits || !useGrouping) return undefined;
  if (integerDigits < 1 || integerDigits > (base.name === 'percent' ? 1 : MOST_DIGITS)) return undefined;
  const options = {
    ...base.options,
    ...digits,
    minimumIntegerDigits: unless(integerDigits, 1),
    useGrouping: unless(useGrouping, 'auto'),
    signDisplay: unless(sign?.when ?? 'auto', 'auto'),
    roundingMode,
  };
  return { name: base.name, options };
}

function numberAnnotation(style: string, useGrouping: Grouping): Annotation | undefined {
  const skeleton = skeletonIn(style);
  if (skeleton !== undefined) return skeletonAnnotation(readSkeleton(skeleton).skeleton);
  const word = icuKeyword(style);
  if (word === '' || word === 'integer' || word === 'percent')
    return { name: word || 'number', options: { useGrouping } };
  return patternAnnotation(style);
}

const DATE_STYLES: Table<OptionTexts> = {
  short: { length: 'short' },
  medium: {},
  long: { length: 'long' },
  full: { fields: 'year-month-day-weekday', length: 'long' },
};

const TIME_STYLES: Table<OptionTexts> = {
  short: {},
  medium: { precision: 'second' },
  long: { precision: 'second', timeZoneStyle: 'short' },
  full: { precision: 'second', timeZoneStyle: 'long' },
};

/** Every combination of one value of each option. */
function combinations(values: Table<readonly (string | undefined)[]>): OptionTexts[] {
  return Object.entries(values).reduce<OptionTexts[]>(
    (partial, [name, each]) => partial.flatMap((options) => each.map((value) => ({ ...options, [name]: value }))),
    [{}],
  );
}

/** A skeleton's letters in one order, with one spelling for each width that the functions tell apart. */
function canonical(letters: string): string {
  const plain = letters.replace(/([ydjhHms])\1+/g, '$1').replace(/E+/g, (run) => (run.length < 4 ? 'E' : run));
  return [...plain.replace(/M+/g, (run) => (run.length < 3 ? 'M' : run))].sort().join('');
}

function dateSkeletonAnnotation(skeleton: string): Annotation | undefined {
  const dateLetters = canonical(skeleton.replace(/[jhHmsz]/g, ''));
  const timeLetters = canonical(skeleton.replace(/[^jhHmsz]/g, ''));
  const date = combinations({
    fields: [undefined, 'weekday', 'day-weekday', 'month-day', 'month-day-weekday', 'year-month-day-weekday'],
    length: [undefined, 'long', 'short'],
  }).find(({ fields, length }) => canonical(dateSkeleton(fields, length)) === dateLetters);
  const time = combinations({
    precision: [undefined, 'hour', 'second'],
    hour12: [undefined, 'true', 'false'],
    timeZoneStyle: [undefined, 'short', 'long'],
  }).find((options) => canonical(timeSkeleton(options, options.precision)) === timeLetters);
  if (!timeLetters) return date && { name: 'date', options: date };
  if (!dateLetters) return time && { name: 'time', options: time };
  if (!date || !time) return undefined;
  const { precision, ...clock } = time;
  return {
    name: 'datetime',
    options: { dateFields: date.fields, dateLength: date.length, timePrecision: precision, ...clock },
  };
}

/** `undefined` where no function of the standard prints the same. */
export function annotationOf(type: string, style: string, grouping: Grouping): Annotation | undefined {
  if (type === 'number') return numberAnnotation(style, grouping);
  if (type !== 'date' && type !== 'time') return undefined;
  const skeleton = skeletonIn(style);
  if (skeleton !== undefined) return dateSkeletonAnnotation(trimStyle(skeleton));
  const options = lookUp(type === 'date' ? DATE_STYLES : TIME_STYLES, icuKeyword(style) || 'medium');
  return options && { name: type, options };
}

/** The options that a selector needs in order to have the digits that `annotation` shows. */
export function digitsOf({ name, options }: Annotation): Annotation | undefined {
  if (name !== 'currency' && name !== 'unit') return { name, options };
  const { currency, currencyDisplay, currencySign, unit, unitDisplay, fractionDigits, ...digits } = options;
  if (name === 'unit') return { name: 'number', options: digits };
  const hasOwnDigits = fractionDigits ?? digits.maximumSignificantDigits;
  const fraction = { minimumFractionDigits: fractionDigits, maximumFractionDigits: fractionDigits };
  return hasOwnDigits ? { name: 'number', options: { ...digits, ...fraction } } : undefined;
}
