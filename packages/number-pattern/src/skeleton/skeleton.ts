// A number skeleton as typed data. A setting that is absent has its default.
import type { AnyRoundingMode, Scaled } from '@isoform/decimal-core/internal';
import type { Bounds, Precision } from '../engine/types.ts';
import type { CurrencyUsage } from '../locale/currency-rounding.ts';

export interface SignDisplay {
  readonly when: 'auto' | 'always' | 'never' | 'exceptZero' | 'negative';
  /** Takes the locale's accounting pattern for a currency. */
  readonly isAccounting?: boolean;
}

export type SkeletonNotation =
  | { readonly kind: 'compact'; readonly style: 'short' | 'long' }
  | {
      readonly kind: 'scientific' | 'engineering';
      readonly minimumExponentDigits: number;
      readonly exponentSign?: SignDisplay | undefined;
    };

/** A unit as it is written. Only a locale's data can tell whether there is one of that name. */
export interface MeasureUnit {
  readonly kind: 'measure';
  /** Such as `meter` or `foot-and-inch`. */
  readonly name: string;
  /** Such as `length`, where the stem is a `measure-unit`. */
  readonly type?: string;
}

export type Unit =
  { readonly kind: 'percent' | 'permille' } | { readonly kind: 'currency'; readonly code: string } | MeasureUnit;

export interface SkeletonPrecision extends Precision {
  /** Takes the fraction digits and the increment from the currency. */
  readonly currencyUsage?: CurrencyUsage;
}

export type Grouping = 'off' | 'min2' | 'auto' | 'on-aligned' | 'thousands';
export type UnitWidth = 'narrow' | 'short' | 'full-name' | 'iso-code' | 'formal' | 'variant' | 'hidden';

export interface Skeleton {
  readonly notation?: SkeletonNotation | undefined;
  readonly unit?: Unit | undefined;
  readonly perUnit?: MeasureUnit | undefined;
  readonly usage?: string | undefined;
  readonly precision?: SkeletonPrecision | undefined;
  readonly roundingMode?: AnyRoundingMode | undefined;
  /** The default is `min2` in compact notation, and else `auto`. */
  readonly grouping?: Grouping | undefined;
  readonly integerWidth?: Bounds | undefined;
  readonly numberingSystem?: string | undefined;
  readonly unitWidth?: UnitWidth | undefined;
  readonly sign?: SignDisplay | undefined;
  readonly decimalAlwaysShown?: boolean | undefined;
  /** What a value is multiplied by. */
  readonly scale?: Scaled | undefined;
}

export type Setting = keyof Skeleton;
