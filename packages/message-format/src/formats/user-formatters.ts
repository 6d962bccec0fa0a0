import type { Numeric } from '@isoform/decimal-core';
import { isNumeral, readNumeral } from '@isoform/decimal-core/internal';
import { shownBy } from '@isoform/number-pattern/internal';
import { wrongType } from '@isoform/support/internal';
import type { MessageLocale } from './locale.ts';
import type { NumberFormat, ValueFormat } from './value-format.ts';
import { toDouble } from './values.ts';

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

/** One of this package's formatters. The types of a message's arguments know which values it takes. */
export interface BuiltInFormatter {
  readonly isBuiltIn: true;
  create(context: FormatterContext): FormatObject;
}

/**
 * Keyed by what they replace: `duration` is an argument type, `number,bytes` a named style of a type, and `{total}`
 * one argument wherever it is printed. The most specific key wins.
 */
export type Formatters = { readonly [key: string]: Formatter };

/** The key of the user's formatter for a place, if there is one. */
export function formatterKey(formatters: Formatters, name: string, type: string, style: string): string | undefined {
  const keys = type ? [`{${name}}`, `${type},${style.trim()}`, type] : [`{${name}}`];
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Hermes has no Object.hasOwn.
  return keys.find((key) => Object.prototype.hasOwnProperty.call(formatters, key));
}

export function checkText(result: unknown, source: string): string {
  if (typeof result !== 'string') throw wrongType(`The result of ${source}`, 'a string', result);
  return result;
}

function formatObjectOf(formatter: Formatter, context: FormatterContext): FormatObject {
  if (typeof formatter === 'function') return { format: (value) => formatter(value, context) };
  const maker = formatter as Extract<Formatter, { create: unknown }>;
  return typeof maker?.create === 'function' ? maker.create(context) : (formatter as FormatObject);
}

type Parts = readonly { readonly type: string; readonly value: string }[];

/** The numeral that a user's format shows for a number, where that can be told from what it prints. */
function numeralShownBy(format: FormatObject, value: Numeric, localeDigits: string): string | undefined {
  const digits = [...localeDigits];
  const toAscii = (text: string): string =>
    [...text].map((char) => (digits.includes(char) ? digits.indexOf(char) : char)).join('');

  const parts = (format as { formatToParts?(value: Numeric): Parts }).formatToParts?.(value);
  if (Array.isArray(parts)) {
    const textOf = (type: string): string =>
      toAscii((parts as Parts).map((part) => (part.type === type ? part.value : '')).join(''));
    const numeral = `${textOf('integer')}.${textOf('fraction')}`;
    const isScaled = textOf('compact') !== '' || textOf('exponentInteger') !== '';
    if (!isScaled && isNumeral(numeral)) return numeral;
  }

  // A text does not tell a decimal sign from a group sign, but only one of the readings is a rounding of the value.
  const runs = toAscii(checkText(format.format(value as never), 'a formatter')).match(/\d+/g);
  if (!runs) return undefined;
  const withFraction = runs.length > 1 ? [`${runs.slice(0, -1).join('')}.${runs[runs.length - 1]}`] : [];
  const size = Math.abs(toDouble(value));
  return [...withFraction, runs.join('')].find((numeral) => Math.abs(Number(numeral) - size) < 1);
}

/** Makes the user's format for a place. Where its digits cannot be told, a plural selects on those of `count`. */
export function userFormat(
  key: string,
  formatters: Formatters,
  context: FormatterContext,
  count: NumberFormat,
): ValueFormat {
  const format = formatObjectOf(formatters[key] as Formatter, context);
  if (typeof format?.format !== 'function') {
    throw wrongType(`The formatter "${key}"`, 'a function, or an object with a method format or create', format);
  }
  // The formats of this package check their values themselves, and need the argument's name for their errors.
  if ('isValueFormat' in format) return format as unknown as ValueFormat;
  const shownInText: NumberFormat['shown'] = (value) => {
    const numeral = numeralShownBy(format, value, context.locale?.numbers.digits ?? '');
    return numeral === undefined ? count.shown(value) : readNumeral(numeral);
  };
  const source = `the formatter "${key}"`;
  return {
    format: (value) => checkText(format.format(value as never), source),
    shown: shownBy(format) ?? shownInText,
    parseAt: format.parseAt?.bind(format),
  };
}
