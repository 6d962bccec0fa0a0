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
import { fillTemplate, partsWith, type Steps } from '@isoform/number-pattern/internal';
import { rangeError } from '@isoform/support/internal';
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
  /** What it hands on. */
  readonly options: Readonly<OptionTexts>;
  /** Its faults, each a `bad-option`, which every call reports. */
  readonly problems: readonly string[];
  readonly canSelect: boolean;
  /** Absent where only exact keys match. */
  readonly categoryOf: ((shown: Shown) => string) | undefined;
  /** Keys match the value times ten to this power. */
  readonly keyExponent: number;
  readonly tag: string;
  readonly dir: Direction;
}

function plainDigits({ units, scale }: Scaled, exponent: number): string {
  return toPlainString(stripZeros({ units, scale: scale - exponent }, 0));
}

export class NumberValue implements MessageValue {
  readonly type = 'number';
  readonly dir: Direction;
  readonly options: Readonly<OptionTexts>;
  protected readonly style: NumberStyle;
  private readonly value: Numeric;
  private rounded: Shown | undefined;

  constructor(value: Numeric, style: NumberStyle) {
    this.dir = style.dir;
    this.options = style.options;
    this.style = style;
    this.value = value;
  }

  protected get shown(): Shown {
    this.rounded ??= this.style.steps.round(this.value);
    return this.rounded;
  }

  valueOf(): Numeric {
    return this.value;
  }

  toString(): string {
    const { shown } = this;
    return fillTemplate(this.style.steps.templateOf(shown, this.value), shown);
  }

  toParts(): MessageValuePart[] {
    return [{ type: 'number', locale: this.style.tag, dir: this.dir, parts: partsWith(this.style.steps, this.value) }];
  }

  /** The key that matches the value itself, before any rounding. */
  protected exactKey(): string | undefined {
    const { value, style } = this;
    if (Number.isSafeInteger(value) && style.keyExponent === 0) return `${value}`;
    return isFiniteNumeric(value) ? plainDigits(toScaled(value), style.keyExponent) : undefined;
  }
}

export class SelectingNumber extends NumberValue {
  /** The keys that it matches, the best first. Most messages have no number among their keys, and can skip that. */
  matchingKeys(hasNumberKeys: boolean): (string | undefined)[] {
    return [hasNumberKeys ? this.exactKey() : undefined, this.style.categoryOf?.(this.shown)];
  }

  selectKey(keys: ReadonlySet<string>): string | null {
    return this.matchingKeys(true).find((key) => key !== undefined && keys.has(key)) ?? null;
  }
}
