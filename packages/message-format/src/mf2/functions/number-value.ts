// The value of every numeric function: an exact number and the style that prints it and selects on it.
import type { Numeric } from '@isoform/decimal-core';
import {
  isDecimal,
  pointOf,
  type Scaled,
  type Shown,
  stripZeros,
  toPlainString,
  toScaled,
} from '@isoform/decimal-core/internal';
import { fillTemplate, formatWith, partsWith, type Steps } from '@isoform/number-pattern/internal';
import { rangeError } from '@isoform/support/internal';
import { isCount } from '../../formats/values.ts';
import { isNumberLiteral } from '../model/tokens.ts';
import { badOperand, type OptionTexts, unwrap } from './operands.ts';
import type { Direction, MessageValue, MessageValuePart } from './types.ts';

/** A short message can use one number many thousand times, so this is far below the limit of the other formatters. */
export const MAX_NUMBER_DIGITS = 2000;

/** A double's digits are always within the limit. */
function checkSize(value: Exclude<Numeric, number>): Numeric {
  const scaled = toScaled(value);
  if (Math.max(pointOf(scaled), 1) + Math.max(scaled.scale, 0) > MAX_NUMBER_DIGITS) throw tooLong();
  return value;
}

function tooLong(): Error {
  return rangeError(`A number in this kind of message can have ${MAX_NUMBER_DIGITS} digits at most; round it`, 'limit');
}

/** Room for a sign, a point and an exponent. */
const MAX_NUMERAL_LENGTH = MAX_NUMBER_DIGITS + 20;

export function numericOperand(operand: unknown): Numeric {
  if (typeof operand === 'number') return operand;
  if (operand instanceof NumberValue) return operand.valueOf();
  const value = unwrap(operand);
  if (typeof value === 'number') return value;
  if (typeof value === 'string' && value.length > MAX_NUMERAL_LENGTH && /^-?\d/.test(value)) throw tooLong();
  const isNumeric = typeof value === 'string' ? isNumberLiteral(value) : typeof value === 'bigint' || isDecimal(value);
  if (!isNumeric) throw badOperand('a number', value);
  return checkSize(value as Exclude<Numeric, number>);
}

export const isFiniteNumeric = (value: Numeric): boolean => typeof value !== 'number' || Number.isFinite(value);

/** All that follows from a function's options and the locale. */
export interface NumberStyle {
  readonly steps: Steps;
  /** Counts below this print as JavaScript writes them. */
  readonly printsPlainBelow: number;
  /** What it hands on. */
  readonly options: Readonly<OptionTexts>;
  /** Its faults, each a `bad-option`, which every call reports. */
  readonly problems: readonly string[];
  readonly canSelect: boolean;
  /** Absent where only exact keys match. */
  readonly categoryOf: ((shown: Shown) => string) | undefined;
  /** The same for a count, where that needs no rounding. */
  readonly categoryOfCount: ((count: number) => string) | undefined;
  /** Keys match the value times ten to this power. */
  readonly keyExponent: number;
  readonly tag: string;
  readonly dir: Direction;
}

function plainDigits({ units, scale }: Scaled, exponent: number): string {
  return toPlainString(stripZeros({ units, scale: scale - exponent }, 0));
}

/** The numbers among a selector's keys. */
export interface NumberKeys {
  readonly isEmpty: boolean;
  /** The safe integers among them, by value. Looking a count up is quicker than spelling it. */
  readonly byInteger: ReadonlyMap<unknown, string>;
}

export function numberKeysOf(keys: Iterable<string>): NumberKeys {
  const numbers = [...keys].filter(isNumberLiteral);
  const integers = numbers.filter((key) => Number.isSafeInteger(Number(key)) && `${Number(key)}` === key);
  return { isEmpty: numbers.length === 0, byInteger: new Map(integers.map((key) => [Number(key), key])) };
}

export class NumberValue implements MessageValue {
  readonly type = 'number';
  readonly dir: Direction;
  readonly options: Readonly<OptionTexts>;
  readonly #style: NumberStyle;
  readonly #value: Numeric;
  /** Where selection rounds the value, printing has no need to. */
  #shown: Shown | undefined;

  constructor(value: Numeric, style: NumberStyle) {
    this.dir = style.dir;
    this.options = style.options;
    this.#style = style;
    this.#value = value;
  }

  valueOf(): Numeric {
    return this.#value;
  }

  toString(): string {
    const { steps, printsPlainBelow } = this.#style;
    const value = this.#value;
    if (isCount(value) && value < printsPlainBelow) return `${value}`;
    const shown = this.#shown;
    return shown ? fillTemplate(steps.templateOf(shown, value), shown) : formatWith(steps, value);
  }

  toParts(): MessageValuePart[] {
    const { tag, dir, steps } = this.#style;
    return [{ type: 'number', locale: tag, dir, parts: partsWith(steps, this.#value) }];
  }

  get canSelect(): boolean {
    return this.#style.canSelect;
  }

  /** The key that would match the value itself, before any rounding. */
  exactKey({ isEmpty, byInteger }: NumberKeys): string | undefined {
    const value = this.#value;
    const { keyExponent } = this.#style;
    if (isEmpty || !isFiniteNumeric(value)) return undefined;
    return keyExponent === 0 && Number.isSafeInteger(value)
      ? byInteger.get(value)
      : plainDigits(toScaled(value), keyExponent);
  }

  /** Its plural category, which matches less well than the exact key. */
  category(): string | undefined {
    const { steps, categoryOf, categoryOfCount } = this.#style;
    const value = this.#value;
    if (categoryOfCount && isCount(value)) return categoryOfCount(value);
    this.#shown ??= steps.round(value);
    return categoryOf?.(this.#shown);
  }

  get selectKey(): MessageValue['selectKey'] {
    if (!this.canSelect) return undefined;
    return (keys) =>
      [this.exactKey(numberKeysOf(keys)), this.category()].find((key) => key !== undefined && keys.has(key)) ?? null;
  }
}
