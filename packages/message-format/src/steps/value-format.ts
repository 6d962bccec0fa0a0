import type { Numeric } from '@isoform/decimal-core';

/** The digits of a number as it is printed, which is what a plural selects on. */
export interface ShownDigits {
  readonly integer: string;
  readonly fraction: string;
  readonly exponent?: number | undefined;
}

/** A value and the end of its text, or the place of the failure. */
export interface Reading {
  readonly value?: unknown;
  readonly end?: number | undefined;
  readonly errorIndex?: number | undefined;
}

/** Prints one argument. Callers only pass these on; their members may change. */
export interface ValueFormat {
  /** Checks the value's type itself, and names the argument if that is wrong. */
  readonly format: (value: unknown, name: string) => string;
  readonly shown?: ((value: Numeric) => ShownDigits) | undefined;
  readonly parseAt?: ((text: string, index: number) => Reading) | undefined;
  /** The type and style, as Java's `toPattern` writes them. */
  readonly describe?: () => string;
  /** Tells the formats of this package from a user's. */
  readonly isValueFormat?: true;
}

/** Prints a date or an amount, and gives nothing for any other value. */
export type ObjectFormat = (value: unknown, name: string) => string | undefined;
