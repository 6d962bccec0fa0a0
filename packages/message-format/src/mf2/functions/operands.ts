// What all built-in functions do with an operand and with options.
import { isDecimal } from '@isoform/decimal-core/internal';
import { quote, type Table } from '@isoform/support/internal';
import { isDate } from '../../formats/values.ts';
import { messageError } from '../errors.ts';
import type { FunctionOptions, MessageFunctionContext, MessageValue } from './types.ts';

/** What a `MessageValue` stands for. Anything else stands for itself. */
export function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const isWrapper = typeof value.valueOf === 'function' && !isDecimal(value) && !isDate(value);
  return isWrapper ? value.valueOf() : value;
}

/** The options that an operand hands on. */
export function optionsOf(operand: unknown): FunctionOptions | undefined {
  return typeof operand === 'object' ? (operand as MessageValue | null)?.options : undefined;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === undefined) return 'nothing';
  return value === null || typeof value === 'number' ? String(value) : typeof value;
}

export function badOperand(expected: string, value: unknown): Error {
  return messageError('bad-operand', `The operand must be ${expected}, not ${describe(value)}`);
}

/** The words that an option takes, or a test of its text and how to describe what passes. */
export type OptionRule = readonly string[] | { readonly test: RegExp; readonly expected: string };

export type OptionTexts = Record<string, string | undefined>;

/** The text of each of the options `names` that is given and sound. The others go to `complain`. */
export function readTexts(
  options: FunctionOptions | undefined,
  names: readonly string[],
  rules: Table<OptionRule>,
  complain: (problem: string) => void,
): OptionTexts {
  const texts: OptionTexts = {};
  for (const name of Object.keys(options ?? {})) {
    if (!names.includes(name) || options?.[name] === undefined) continue;
    const value = unwrap(options[name]);
    const rule = rules[name] as OptionRule;
    const text = typeof value === 'object' && !isDecimal(value) ? '' : String(value);
    if ('test' in rule ? rule.test.test(text) : rule.includes(text)) texts[name] = text;
    else
      complain(
        `${name} must be ${'test' in rule ? rule.expected : `one of ${rule.join(', ')}`}, not ${describe(value)}`,
      );
  }
  return texts;
}

/** One expression's store for what a built-in function has worked out. It lasts as long as the message. */
export interface Memo {
  readonly locale: object;
  /** The expression's options if all are literals. They are frozen, and the same object in every call. */
  readonly literalOptions: FunctionOptions | undefined;
  last: { readonly kind: object; readonly basis: unknown; readonly made: unknown } | undefined;
}

/** The context that a message passes. A user's function that calls a built-in one may pass a changed copy, or its own. */
export interface ContextWithMemo extends MessageFunctionContext {
  readonly memo?: Memo;
}

/**
 * What `make` gave in the last call at this expression, if that had the same literal options, the same `kind` of
 * function and the same `basis`, which is all else that the result depends on.
 */
export function remembered<Kind extends object, Basis, Made>(
  make: (kind: Kind, context: MessageFunctionContext, options: FunctionOptions, basis: Basis) => Made,
  kind: Kind,
  context: ContextWithMemo,
  options: FunctionOptions,
  basis: Basis,
): Made {
  const { memo } = context;
  if (memo?.literalOptions !== options || memo.locale !== context.locale) return make(kind, context, options, basis);
  const { last } = memo;
  if (last?.kind === kind && last.basis === basis) return last.made as Made;
  const made = make(kind, context, options, basis);
  // The options that a built-in value hands on are frozen. Others can change.
  if (Object.isFrozen(basis)) memo.last = { kind, basis, made };
  return made;
}

const MAX_CACHED = 256;

/** Shares formats among the messages of one locale object. `key` holds all else that a format depends on. */
export function localeCache<Made>(): (locale: object, key: string, make: () => Made) => Made {
  const byLocale = new WeakMap<object, Map<string, Made>>();
  return (locale, key, make) => {
    let cache = byLocale.get(locale);
    const known = cache?.get(key);
    if (known) return known;
    if (!cache || cache.size >= MAX_CACHED) {
      cache = new Map();
      byLocale.set(locale, cache);
    }
    const made = make();
    cache.set(key, made);
    return made;
  };
}
