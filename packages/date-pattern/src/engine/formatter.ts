import { integerOption, wrongType } from '@isoform/support/internal';
import type { DateLocale, DateStyle } from '../locale/types.ts';
import type { Context } from './context.ts';
import { type FormatDate, formatIn } from './format.ts';

export interface DateFormatOptions {
  /** By default, a built-in `en-US`. */
  readonly locale?: DateLocale;
  /**
   * `UTC` (the default), `local` for the host's zone, an offset such as `GMT+05:30`, or an IANA name, whose rules come
   * from the host's `Intl`.
   */
  readonly timeZone?: string;
  /** Whether `parseAt` refuses what is no date, such as 40 March, as the references do after `setLenient(false)`. */
  readonly strict?: boolean;
}

/** At least one of the two styles is needed. */
export interface DateStyleOptions extends DateFormatOptions {
  readonly dateStyle?: DateStyle;
  readonly timeStyle?: DateStyle;
}

export const FORMAT_OPTIONS = ['locale', 'timeZone', 'strict'] as const;
export const STYLE_OPTIONS = ['locale', 'timeZone', 'strict', 'dateStyle', 'timeStyle'] as const;

export function strictOption(strict: boolean | undefined = false): boolean {
  if (typeof strict !== 'boolean') throw wrongType('strict', 'a boolean', strict);
  return strict;
}

/** A date and the index after it, or the index at which the text stopped matching. */
export type DateParseResult = { readonly value: Date; readonly end: number } | { readonly errorIndex: number };

export type ParseDate = (text: string, index: number) => DateParseResult;

/** What the `DateFormat` of both dialects can do, once its pattern is resolved. */
export abstract class DateFormatter {
  readonly #pattern: string;
  readonly #format: FormatDate;
  readonly #createParser: () => ParseDate;
  #parse: ParseDate | undefined;

  /** @internal */
  protected constructor(pattern: string, context: Context, createParser: () => ParseDate) {
    this.#pattern = pattern;
    this.#format = formatIn(context);
    this.#createParser = createParser;
  }

  /** Formats a `Date`, or the milliseconds since 1970. */
  format(date: Date | number): string {
    return this.#format(date);
  }

  /** Reads a date that starts at `index`. What the pattern lacks is taken from 1 January 1970, 00:00. */
  parseAt(text: string, index = 0): DateParseResult {
    if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
    this.#parse ??= this.#createParser();
    return this.#parse(text, integerOption('index', index));
  }

  /** The pattern as it was given, or the locale's for a style or a skeleton. */
  toPattern(): string {
    return this.#pattern;
  }
}
