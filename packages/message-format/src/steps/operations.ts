// What each kind of node does with its argument's value. Steps call these, and so does the code of compiled catalogs.
// Each `print…` returns its text. If it is given `parts`, it also appends to them, and then its result is not used.
import { type Bound, chooseIndex } from '@isoform/choice-format/internal';
import type { Numeric } from '@isoform/decimal-core';
import { type ErrorCode, wrongType } from '@isoform/support/internal';
import type { ObjectFormat, ValueFormat } from '../formats/value-format.ts';
import { isNumber, lessOffset, numericArgument, toDouble, wrongArgument } from '../formats/values.ts';

/** The values of a message's arguments, by name or by number. Only own properties count. */
export type Arguments = { readonly [name: string]: unknown } | readonly unknown[];

/** A piece of a formatted message. */
export type MessagePart =
  | { type: 'literal'; value: string }
  /** The argument's text, or the value itself where it is something that has none, such as a React element. */
  | { type: 'argument'; name: string; value: unknown }
  /** What the tag's function returned. */
  | { type: 'tag'; name: string; value: unknown };

type Parts = MessagePart[] | undefined;

export function checkArguments(args: unknown): Arguments {
  if (typeof args !== 'object' || !args) throw wrongType('The arguments', 'an object or an array', args);
  return args as Arguments;
}

const MAX_INTERNED = 500;
const internedTexts = /* @__PURE__ */ new Map<string, string>();

/**
 * The engine's one shared copy of a string. A name that was cut from a pattern is a copy of its own, which is
 * several times slower as a property key and in comparisons.
 */
export function interned(text: string): string {
  let shared = internedTexts.get(text);
  if (shared === undefined) {
    if (internedTexts.size >= MAX_INTERNED) internedTexts.clear();
    shared = Object.keys({ [text]: true })[0] as string;
    internedTexts.set(shared, shared);
  }
  return shared;
}

/** Gives `undefined` for a missing argument. An array's own `length` is not one of its arguments. */
export function readArgument(args: Arguments, name: string): unknown {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Hermes has no Object.hasOwn.
  const value = Object.prototype.hasOwnProperty.call(args, name) ? (args as Record<string, unknown>)[name] : undefined;
  return typeof value === 'number' && name === 'length' && Array.isArray(args) ? undefined : value;
}

function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function appendText(value: string, parts: MessagePart[]): void {
  const last = parts[parts.length - 1];
  if (last?.type === 'literal') last.value += value;
  else if (value) parts.push({ type: 'literal', value });
}

/** The message's own text. */
export function printText(value: string, parts: Parts): string {
  if (parts) appendText(value, parts);
  return value;
}

export function printArgument(name: string, value: string, parts: Parts): string {
  parts?.push({ type: 'argument', name, value });
  return value;
}

/** Whatever an argument's type, both references print `{name}` for a missing one and `null` for null. */
export function printAbsent(name: string, value: unknown, parts: Parts): string {
  return printArgument(name, value === null ? 'null' : `{${name}}`, parts);
}

/** How `{name}` prints what is no string. Callers only pass these on; their members may change. */
export interface PlainFormat {
  readonly numbers: ValueFormat;
  readonly objects?: ObjectFormat | undefined;
}

function printNonString(name: string, value: unknown, { numbers, objects }: PlainFormat, parts: Parts): string {
  if (isAbsent(value)) return printAbsent(name, value, parts);
  const text = isNumber(value) ? numbers.format(value, name) : objects?.(value, name);
  if (text !== undefined) return printArgument(name, text, parts);
  if (!parts) {
    throw wrongArgument(
      name,
      `a string or a number, unless it has a type, as in {${name}, date}, or the text is rich`,
      value,
    );
  }
  parts.push({ type: 'argument', name, value });
  return '';
}

/** `{name}`. A string prints as it is. In parts, a value that has no text is passed through. */
export function printPlain(name: string, value: unknown, format: PlainFormat, parts: Parts): string {
  return typeof value === 'string' ? printArgument(name, value, parts) : printNonString(name, value, format, parts);
}

/** `{name, type, style}`, and `#`. */
export function printFormatted(name: string, value: unknown, format: ValueFormat, parts: Parts): string {
  return isAbsent(value) ? printAbsent(name, value, parts) : printArgument(name, format.format(value, name), parts);
}

/** The values of parts, with neighbouring strings joined. */
export function chunksOf(parts: readonly MessagePart[]): unknown[] {
  const chunks: unknown[] = [];
  for (const { value } of parts) {
    if (typeof value === 'string' && typeof chunks[chunks.length - 1] === 'string') chunks.push(chunks.pop() + value);
    else if (value !== '') chunks.push(value);
  }
  return chunks;
}

function textOfTag(name: string, result: unknown): string {
  if (typeof result === 'string') return result;
  if (Array.isArray(result) && result.every((chunk) => typeof chunk === 'string')) return result.join('');
  throw wrongType(`The result of <${name}>`, 'a string, unless the text is rich', result);
}

/** `<name>…</name>`, or `<name/>` without `children`. Like a missing argument, a missing tag prints as written. */
export function printTag(name: string, wrap: unknown, parts: Parts, children?: (parts: Parts) => string): string {
  if (wrap === undefined) {
    if (!children) return printText(`<${name}/>`, parts);
    return printText(`<${name}>`, parts) + children(parts) + printText(`</${name}>`, parts);
  }
  if (typeof wrap !== 'function') throw wrongType(`The argument for <${name}>`, 'a function', wrap);
  if (!parts) {
    const text = children?.(undefined);
    return textOfTag(name, wrap(text ? [text] : []));
  }
  const inner: MessagePart[] = [];
  children?.(inner);
  parts.push({ type: 'tag', name, value: wrap(chunksOf(inner)) });
  return '';
}

/** A branch whose pattern is broken. As in the references, it throws only when it is chosen. */
export function throwFault(message: string, offset: number, code: ErrorCode = 'invalid-pattern'): never {
  throw Object.assign(new SyntaxError(message), { code, offset });
}

/** Gives the plural category of a number. Callers only pass these on. */
export type Categorizer = (count: Numeric) => string;

/** Selects on a number less a plural's offset. */
export function withOffset(categorize: Categorizer, offset: number): Categorizer {
  return (count) => categorize(lessOffset(count, offset));
}

/** The key that a plural picks: one of `exactValues`, or else a category. An absent argument picks none. */
export function pluralKey(
  name: string,
  value: unknown,
  categorize: Categorizer,
  exactValues?: readonly number[],
): string | number | undefined {
  if (isAbsent(value)) return undefined;
  const number = numericArgument(value, name);
  if (exactValues) {
    const double = toDouble(number);
    for (const exact of exactValues) if (exact === double) return exact;
  }
  return categorize(number);
}

/**
 * The key that a select picks: the value's text. `null` and `undefined` pick none, unless `absentKeys`, those of their
 * names that the select has, lists them.
 */
export function selectKey(name: string, value: unknown, absentKeys?: readonly string[]): string | undefined {
  if (typeof value === 'string') return value;
  if (isAbsent(value)) return absentKeys?.find((key) => key === String(value));
  if (typeof value === 'boolean' || isNumber(value)) return String(value);
  throw wrongArgument(name, 'a string, a boolean or a number', value);
}

/** The index of the range that a choice picks. An absent argument picks none. */
export function choiceKey(name: string, value: unknown, bounds: readonly Bound[]): number | undefined {
  return isAbsent(value) ? undefined : chooseIndex(bounds, toDouble(numericArgument(value, name)));
}

/** The `exactValues` of `pluralKey` among the keys of a plural. */
export function exactValuesOf(keys: readonly (string | number)[]): number[] | undefined {
  const exact = keys.filter((key) => typeof key === 'number');
  return exact.length > 0 ? exact : undefined;
}

/** The `absentKeys` of `selectKey` among the keys of a select. */
export function absentKeysOf(keys: readonly string[]): string[] | undefined {
  const absent = keys.filter((key) => key === 'null' || key === 'undefined');
  return absent.length > 0 ? absent : undefined;
}
