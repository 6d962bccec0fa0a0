import { integerOption, oneOf, rangeError } from '@isoform/support/internal';
import { type Checks, COMMON_CHECKS, checkFlag } from '../pattern/check-options.ts';
import type { CommonOptions } from '../pattern/options.ts';
import type { IcuPattern } from './syntax.ts';

/** Each option overrides what the pattern says. */
export interface DecimalFormatOptions extends CommonOptions {
  /** Either limit on significant digits takes the place of the fraction digits. */
  readonly minimumSignificantDigits?: number;
  readonly maximumSignificantDigits?: number;
  /** The size of every group but the last: 2 in `12,34,567`. */
  readonly secondaryGroupingSize?: number;
  /** With 2, `1000` is not grouped and `10,000` is. The default is 1 in every locale. */
  readonly minimumGroupingDigits?: number;
  /** Rounds to a multiple of this number, such as `0.05`. 0 turns the pattern's increment off. */
  readonly roundingIncrement?: number;
  readonly signAlwaysShown?: boolean;
  /** Rounds as the currency does for that use, whatever the other digit options say. */
  readonly currencyUsage?: 'standard' | 'cash';
}

/** A pattern with its options laid over it. */
export type IcuProperties = Readonly<IcuPattern> & Omit<DecimalFormatOptions, keyof IcuPattern>;

const OWN_CHECKS: Checks<Omit<DecimalFormatOptions, keyof CommonOptions>> = {
  minimumSignificantDigits: integerOption,
  maximumSignificantDigits: integerOption,
  secondaryGroupingSize: integerOption,
  minimumGroupingDigits: integerOption,
  roundingIncrement: (name, value: number) => {
    if (Number.isFinite(value) && value >= 0) return value;
    throw rangeError(`${name} must be a number from 0 up`, 'invalid-option');
  },
  signAlwaysShown: checkFlag,
  currencyUsage: (name, usage) => oneOf(name, usage, ['standard', 'cash']),
};

// A spread would count as a side effect, and keep the checks in bundles that have no DecimalFormat.
export const ICU_CHECKS: Checks<DecimalFormatOptions> = /* @__PURE__ */ Object.assign({}, COMMON_CHECKS, OWN_CHECKS);
