// `:number`, `:integer`, `:offset`, `:percent` and `:currency`.
import type { Numeric } from '@isoform/decimal-core';
import { add, isNegative, type Scaled, toPlainString, toScale, toScaled } from '@isoform/decimal-core/internal';
import { EN_US, formatWith, resolveSkeleton, type Skeleton, type Steps } from '@isoform/number-pattern/internal';
import { countSelector, pluralSelector } from '@isoform/plural-rules/internal';
import { messageError } from '../errors.ts';
import {
  CURRENCY_CODE,
  DIGIT_COUNT,
  dropConflicts,
  keepsIntegers,
  NUMBER_RULES,
  type NumberStyleName,
  skeletonOf,
} from './number-options.ts';
import { isFiniteNumeric, type NumberStyle, NumberValue, numericOperand } from './number-value.ts';
import { badOperand, localeCache, type OptionTexts, optionsOf, readTexts, remembered, unwrap } from './operands.ts';
import {
  BUILT_IN_LOCALE,
  directionOf,
  type FunctionOptions,
  type MessageFunction,
  type MessageFunctionContext,
  type MessageLocale,
} from './types.ts';

/** How one numeric function differs from the others. */
export interface NumberKind {
  readonly style: NumberStyleName;
  /** The options that it takes. It ignores any other. */
  readonly takes: readonly string[];
  /** The options of its operand that it drops. */
  readonly discards: readonly string[];
  readonly resolve: (skeleton: Skeleton, locale: MessageLocale, options: OptionTexts) => Steps;
}

/** The options that all numeric functions but `:integer` and `:offset` take. */
export const ROUNDING_OPTIONS = [
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingPriority',
  'roundingMode',
];
export const FRACTION_OPTIONS = ['minimumFractionDigits', 'maximumFractionDigits'];

function resolve(skeleton: Skeleton, locale: MessageLocale): Steps {
  return resolveSkeleton(skeleton, locale === BUILT_IN_LOCALE ? (EN_US as MessageLocale) : locale);
}

const INTEGER: NumberKind = {
  style: 'decimal',
  takes: ['select', 'signDisplay', 'useGrouping', 'minimumIntegerDigits', 'maximumSignificantDigits'],
  discards: [...FRACTION_OPTIONS, 'minimumSignificantDigits'],
  resolve,
};

const NUMBER: NumberKind = {
  style: 'decimal',
  takes: [...INTEGER.takes, ...FRACTION_OPTIONS, ...ROUNDING_OPTIONS, 'trailingZeroDisplay', 'roundingIncrement'],
  discards: [],
  resolve,
};

const OFFSET: NumberKind = { style: 'decimal', takes: [], discards: [], resolve };

const PERCENT: NumberKind = {
  style: 'percent',
  takes: ['signDisplay', 'useGrouping', ...FRACTION_OPTIONS, ...ROUNDING_OPTIONS, 'trailingZeroDisplay'],
  discards: ['minimumIntegerDigits', 'roundingIncrement', 'select'],
  resolve,
};

const CURRENCY: NumberKind = {
  style: 'currency',
  takes: [
    ...['currency', 'currencySign', 'currencyDisplay', 'fractionDigits', 'useGrouping', 'minimumIntegerDigits'],
    ...[...ROUNDING_OPTIONS, 'trailingZeroDisplay', 'roundingIncrement'],
  ],
  discards: ['select'],
  resolve,
};

const cachedSteps = /* @__PURE__ */ localeCache<Steps>();

/** Money and measures have a currency or a unit, in the option that has the name of their style. */
function checkMeasure(style: 'currency' | 'unit', own: OptionTexts, inherited: OptionTexts, problems: string[]): void {
  if (!own[style] && !inherited[style]) {
    const remedy = problems[0] ?? `give the option ${style}, or pass { amount, ${style} }`;
    throw messageError('bad-operand', `The operand has no ${style}: ${remedy}`);
  }
  const isRepeat = style === 'unit' && own.unit === inherited.unit;
  if (!own[style] || !inherited[style] || isRepeat) return;
  problems.push(`The operand has its own ${style}, which an option cannot change`);
  delete own[style];
}

function createStyle(
  kind: NumberKind,
  { locale, literalOptionKeys }: Pick<MessageFunctionContext, 'locale' | 'literalOptionKeys'>,
  given: FunctionOptions,
  handedOn: FunctionOptions | undefined,
): NumberStyle {
  const { style } = kind;
  const problems: string[] = [];
  const complain = (problem: string): unknown => problems.push(problem);
  const kept = handedOn ? Object.keys(NUMBER_RULES).filter((name) => !kind.discards.includes(name)) : [];
  const inherited = readTexts(handedOn, kept, NUMBER_RULES, complain);
  const hasVariableSelect =
    kind.takes.includes('select') && given.select !== undefined && !literalOptionKeys.has('select');
  const takes = hasVariableSelect ? kind.takes.filter((name) => name !== 'select') : kind.takes;
  const own = readTexts(given, takes, NUMBER_RULES, complain);
  const isMeasure = style === 'currency' || style === 'unit';
  if (isMeasure) checkMeasure(style, own, inherited, problems);
  // A translator must see which keys a selector has.
  const hasHiddenSelect = hasVariableSelect || (inherited.select !== undefined && own.select === undefined);
  if (hasHiddenSelect) complain('select must be a literal on the expression itself, not a variable or inherited');

  const options = { ...inherited, ...own };
  dropConflicts(options, own, style, complain);
  const key = style + JSON.stringify(options);
  const rules = locale.plurals[options.select === 'ordinal' ? 'ordinal' : 'cardinal'];
  const steps = cachedSteps(locale, key, () => kind.resolve(skeletonOf(options, style), locale, options));
  const isExact = options.select === 'exact';
  const keepsCounts = keepsIntegers(options, style);
  return {
    steps,
    printsPlainBelow: keepsCounts && formatWith(steps, 1) === '1' && formatWith(steps, 999) === '999' ? 1000 : 0,
    options: Object.freeze(options),
    problems,
    canSelect: !isMeasure && !hasHiddenSelect,
    categoryOf: isExact ? undefined : pluralSelector(rules),
    categoryOfCount: isExact || !keepsCounts ? undefined : countSelector(rules),
    keyExponent: style === 'percent' ? 2 : 0,
    tag: locale.tag,
    dir: directionOf(locale),
  };
}

const bareStyles = /* @__PURE__ */ localeCache<NumberStyle>();

/** The style of a function without any options, or of a number without a function. */
export function bareStyle(locale: MessageLocale, kind = NUMBER): NumberStyle {
  return bareStyles(locale, kind.style, () =>
    createStyle(kind, { locale, literalOptionKeys: new Set() }, {}, undefined),
  );
}

function styleOf(
  kind: NumberKind,
  context: MessageFunctionContext,
  options: FunctionOptions,
  handedOn: FunctionOptions | undefined,
): NumberStyle {
  const isBare = !handedOn && Object.keys(options).length === 0;
  return isBare ? bareStyle(context.locale, kind) : createStyle(kind, context, options, handedOn);
}

function valueIn(style: NumberStyle, value: Numeric, context: MessageFunctionContext): NumberValue {
  for (const problem of style.problems) context.onError('bad-option', problem);
  return new NumberValue(value, style);
}

function amountStyle(
  kind: NumberKind,
  context: MessageFunctionContext,
  options: FunctionOptions,
  name: string,
): NumberStyle {
  return createStyle(kind, context, options, { [kind.style]: name });
}

/** A function that also takes `{ amount, currency }` or `{ amount, unit }`, whose second field must pass `test`. */
export function measureFunction(kind: NumberKind, test: RegExp): MessageFunction {
  return (context, options, operand) => {
    const measure = unwrap(operand) as Readonly<Record<string, unknown>> | null | undefined;
    if (typeof measure !== 'object' || measure?.amount === undefined) {
      const value = numericOperand(operand);
      return valueIn(remembered(styleOf, kind, context, options, optionsOf(operand)), value, context);
    }
    const value = numericOperand(measure.amount);
    const name = measure[kind.style];
    if (typeof name !== 'string' || !test.test(name)) throw badOperand(`an amount with a valid ${kind.style}`, name);
    return valueIn(remembered(amountStyle, kind, context, options, name), value, context);
  };
}

function numberFunction(kind: NumberKind, adjust?: (value: Numeric) => Numeric): MessageFunction {
  return (context, options, operand) => {
    const value = numericOperand(operand);
    return valueIn(
      remembered(styleOf, kind, context, options, optionsOf(operand)),
      adjust ? adjust(value) : value,
      context,
    );
  };
}

/** A computed number for the next function to take: a `number` if that is exact, and else a numeric string. */
function toOperand(scaled: Scaled): Numeric {
  const text = toPlainString(scaled);
  return `${Number(text)}` === text ? Number(text) : text;
}

/** Half away from zero. A zero keeps the sign, as in any other rounding. */
function toInteger(value: Numeric): Numeric {
  if (typeof value === 'number') return Math.sign(value) * Math.round(Math.abs(value));
  const scaled = toScaled(value);
  if (scaled.scale <= 0) return value;
  const rounded = toScale(scaled, 0, 'halfExpand');
  return !rounded.units && isNegative(scaled.units) ? -0 : toOperand(rounded);
}

function plus(value: Numeric, addend: number): Numeric {
  if (Number.isSafeInteger(value) && Number.isSafeInteger((value as number) + addend))
    return (value as number) + addend;
  return isFiniteNumeric(value) ? toOperand(add(toScaled(value), { units: addend, scale: 0 })) : value;
}

function addendOf(options: FunctionOptions): number {
  const refuse = (problem: string): never => {
    throw messageError('bad-option', problem);
  };
  const texts = readTexts(options, ['add', 'subtract'], { add: DIGIT_COUNT, subtract: DIGIT_COUNT }, refuse);
  if (Object.keys(texts).length !== 1) refuse(':offset needs exactly one of the options add and subtract');
  return Number(texts.add ?? 0) - Number(texts.subtract ?? 0);
}

export const number: MessageFunction = /* @__PURE__ */ numberFunction(NUMBER);
export const integer: MessageFunction = /* @__PURE__ */ numberFunction(INTEGER, toInteger);
export const percent: MessageFunction = /* @__PURE__ */ numberFunction(PERCENT);
export const currency: MessageFunction = /* @__PURE__ */ measureFunction(CURRENCY, CURRENCY_CODE);

function offsetSettings(
  kind: NumberKind,
  context: MessageFunctionContext,
  options: FunctionOptions,
  handedOn: FunctionOptions | undefined,
): { addend: number; style: NumberStyle } {
  return { addend: addendOf(options), style: styleOf(kind, context, {}, handedOn) };
}

export const offset: MessageFunction = (context, options, operand) => {
  const value = numericOperand(operand);
  const { addend, style } = remembered(offsetSettings, OFFSET, context, options, optionsOf(operand));
  return valueIn(style, plus(value, addend), context);
};
