import { wrongType } from '@isoform/support/internal';
import type { MessageLocale } from '../locale.ts';
import type { ValueFormat } from '../steps/value-format.ts';
import { checkText } from './decorate.ts';

/** One place in a message at which an argument is printed. */
export interface FormatterContext {
  readonly name: string;
  /** In lower case. Empty for `{name}` and `#`. */
  readonly type: string;
  /** As written, with any spaces around it. Empty if there is none. */
  readonly style: string;
  /** The message's option, so `undefined` stands for the built-in `en-US`. */
  readonly locale: MessageLocale | undefined;
  /** The message's option, so `undefined` stands for UTC. */
  readonly timeZone: string | undefined;
}

/** Anything with a `format` method, such as a `DecimalFormat`, a `ChoiceFormat` or an `Intl.ListFormat`. */
export interface FormatObject {
  format(value: never): string;
  /** Lets the message's `parse` read the argument back. */
  parseAt?(text: string, index: number): { value?: unknown; end?: number; errorIndex?: number };
}

/** A function of the value, an object that formats, or a maker of one that is called once for each place. */
export type Formatter =
  // biome-ignore lint/suspicious/noExplicitAny: the value is whatever the caller passes, so the function may declare any type.
  | ((value: any, context: FormatterContext) => string)
  | FormatObject
  | { create(context: FormatterContext): FormatObject };

/**
 * Keyed by what they replace: `duration` is an argument type, `number,bytes` a named style of a type, and `{total}`
 * one argument wherever it is printed. The most specific key wins.
 */
export type Formatters = { readonly [key: string]: Formatter };

/** The user's format for a place, if there is one. */
export function userFormat(formatters: Formatters, context: FormatterContext): ValueFormat | undefined {
  const { name, type, style } = context;
  const keys = type ? [`{${name}}`, `${type},${style.trim()}`, type] : [`{${name}}`];
  const key = keys.find((candidate) => Object.hasOwn(formatters, candidate));
  if (key === undefined) return undefined;
  const format = formatObjectOf(formatters[key] as Formatter, context);
  const source = `the formatter "${key}"`;
  if (typeof format?.format !== 'function') {
    throw wrongType(`The formatter "${key}"`, 'a function, or an object with a method format or create', format);
  }
  // The formats of this package check their values themselves, and need the argument's name for their errors.
  if ('isValueFormat' in format) return format as unknown as ValueFormat;
  return { format: (value) => checkText(format.format(value as never), source), parseAt: format.parseAt?.bind(format) };
}

function formatObjectOf(formatter: Formatter, context: FormatterContext): FormatObject {
  if (typeof formatter === 'function') return { format: (value) => formatter(value, context) };
  const maker = formatter as Extract<Formatter, { create: unknown }>;
  return typeof maker?.create === 'function' ? maker.create(context) : (formatter as FormatObject);
}
