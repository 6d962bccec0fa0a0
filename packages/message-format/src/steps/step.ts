import { wrongType } from '@isoform/support/internal';

/** The values of a message's arguments, by name or by number. Only own properties count. */
export type Arguments = { readonly [name: string]: unknown } | readonly unknown[];

/** A piece of a formatted message. */
export type MessagePart =
  | { type: 'literal'; value: string }
  /** The argument's text, or the value itself where it is something that has none, such as a React element. */
  | { type: 'argument'; name: string; value: unknown }
  /** What the tag's function returned. */
  | { type: 'tag'; name: string; value: unknown };

/**
 * One node of a message, ready to run. Callers only pass steps on; how they are called may change.
 *
 * A step returns its text. If it is given `parts`, it appends to them instead, and its result means nothing.
 * `count` is the number of the plural whose branch this is, less its offset.
 */
export type Step = (args: Arguments, count?: unknown, parts?: MessagePart[]) => string;

/** Literal text, or a step. */
export type Piece = string | Step;

export function checkArguments(args: unknown): Arguments {
  if (typeof args !== 'object' || !args) throw wrongType('The arguments', 'an object or an array', args);
  return args as Arguments;
}

const MOST_INTERNED = 500;
const internedTexts = /* @__PURE__ */ new Map<string, string>();

/**
 * The engine's one shared copy of a string. A name that was cut from a pattern is a copy of its own, which is
 * several times slower as a property key and in comparisons.
 */
export function interned(text: string): string {
  if (internedTexts.size > MOST_INTERNED) internedTexts.clear();
  if (!internedTexts.has(text)) internedTexts.set(text, Object.keys({ [text]: 0 })[0] as string);
  return internedTexts.get(text) as string;
}

/** Gives `undefined` for a missing argument. An array's own `length` is not one of its arguments. */
export function readArgument(args: Arguments, name: string): unknown {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 runs this form a third faster than Object.hasOwn.
  const value = Object.prototype.hasOwnProperty.call(args, name) ? (args as Record<string, unknown>)[name] : undefined;
  return typeof value === 'number' && name === 'length' && Array.isArray(args) ? undefined : value;
}

export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return wrongType(`The argument {${name}}`, expected, value);
}

export function emitArgument(name: string, value: string, parts: MessagePart[] | undefined): string {
  parts?.push({ type: 'argument', name, value });
  return value;
}

/** Whatever an argument's type, both references print `{name}` for a missing one and `null` for null. */
export function emitAbsent(name: string, value: null | undefined, parts: MessagePart[] | undefined): string {
  return emitArgument(name, value === null ? 'null' : `{${name}}`, parts);
}

export function emitLiteral(value: string, parts: MessagePart[] | undefined): string {
  if (parts && value) {
    const last = parts.at(-1);
    if (last?.type === 'literal') last.value += value;
    else parts.push({ type: 'literal', value });
  }
  return value;
}
