// What a function gets and returns. The built-in ones are written against the same types as a user's.
import type { DateLocale } from '@isoform/date-pattern';
import { EN_US_NUMBERS, EN_US_PLURALS } from '@isoform/number-pattern/internal';
import type { SkeletonLocale } from '@isoform/number-pattern/skeleton';
import type { MessageErrorType } from '../errors.ts';

/** `auto` stands for a direction that is not known. */
export type Direction = 'ltr' | 'rtl' | 'auto';

/** What a message reads of a locale. A function that needs a part beyond the core says how to import it. */
export type MessageLocale = SkeletonLocale & DateLocale & { readonly direction?: 'ltr' | 'rtl' };

/** The default locale. The engines have the rest of it, and take that in its place. */
export const BUILT_IN_LOCALE: MessageLocale = {
  tag: 'en-US',
  numbers: EN_US_NUMBERS,
  plurals: EN_US_PLURALS,
  currency: 'USD',
  ownCurrencies: {},
};

export const directionOf = (locale: MessageLocale): Direction => locale.direction ?? 'ltr';

export interface MessageFunctionContext {
  readonly locale: MessageLocale;
  /** The locale's tag, as `Intl` takes it. */
  readonly locales: readonly string[];
  readonly timeZone: string;
  /** The expression's `u:dir`, or else that of its operand. */
  readonly dir: Direction | undefined;
  /** The expression's `u:id`. */
  readonly id: string | undefined;
  /** The options whose values are literals. */
  readonly literalOptionKeys: ReadonlySet<string>;
  /** Reports a fault that the function gets past, such as an option that it ignores. */
  readonly onError: (type: MessageErrorType, message: string) => void;
}

/** A piece of a formatted value. The built-in types are `string`, `unknown`, `number` and `datetime`. */
export interface MessageValuePart {
  readonly type: string;
  readonly value?: unknown;
  readonly parts?: readonly { readonly type: string; readonly value: string }[];
  readonly locale?: string;
  readonly dir?: Direction;
  readonly id?: string;
}

/** What an expression resolves to. */
export interface MessageValue {
  readonly type: string;
  readonly dir?: Direction | undefined;
  /** What it hands on to a function whose operand it is. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  /** Its value as an operand or an option. */
  valueOf?(): unknown;
  /** Without it, the value cannot be printed. */
  toString?(): string;
  /** Without it, the value is one part of its `type`, whose `value` is its text. */
  toParts?(): readonly MessageValuePart[];
  /** The best of `keys`, or `null`. It is asked again without that key for the next best. Without it, it cannot select. */
  selectKey?(keys: ReadonlySet<string>): string | null;
}

/** Values by the names of the options. */
export type FunctionOptions = Readonly<Record<string, unknown>>;

/**
 * A function that messages call by `:name`. An operand or an option arrives as a string if it is a literal, as it is if
 * it is one of the values given to `format`, and as its `MessageValue` if it is a declared variable.
 */
export type MessageFunction = (
  context: MessageFunctionContext,
  options: FunctionOptions,
  operand?: unknown,
) => MessageValue;
