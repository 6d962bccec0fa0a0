// What a format of one argument is, and what an entry point brings to a message.
import type { Numeric } from '@isoform/decimal-core';
import type { CoreLocale, MessageLocale } from './locale.ts';

/** The digits of a number as it is printed, which is what a plural selects on. */
export interface ShownDigits {
  /** The number is `units × 10^-scale`. */
  readonly units: number | bigint;
  readonly scale: number;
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

/** A format for values that are known to be numbers. */
export type NumberFormat = ValueFormat & { readonly shown: (value: Numeric) => ShownDigits };

/** Prints a value of `{name}` that is neither a string nor a number, and gives nothing for one that has no text. */
export type ObjectFormat = (value: unknown, name: string) => string | undefined;

/** What a format is made from. Without a locale it is the built-in `en-US`, and without a zone UTC. */
export interface FormatSettings {
  /** The argument's type, for the formats that serve several. */
  readonly type?: string;
  /** As written in the message. */
  readonly style?: string;
  readonly locale?: MessageLocale | undefined;
  readonly timeZone?: string | undefined;
}

export type FormatMaker = (settings: FormatSettings) => ValueFormat;

/** The argument types of an entry point. */
export interface ArgumentTypes {
  /** The format of `#` and of a number in `{name}`. */
  readonly defaultNumber: (locale: CoreLocale) => NumberFormat;
  readonly objects?: (settings: FormatSettings) => ObjectFormat;
  readonly makerOf: (type: string, style: string) => FormatMaker | undefined;
  /** The types that the reference has, and that this entry point has only as `formatters`. */
  readonly importable?: readonly string[];
  readonly readsBranchesLate?: boolean;
}
