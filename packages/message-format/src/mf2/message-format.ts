import { checkLocale, lookUp, oneOf, quote, readOptions, type Table, wrongType } from '@isoform/support/internal';
import type { MessageError } from './errors.ts';
import { bareStyle, currency, integer, number, offset, percent } from './functions/number.ts';
import type { NumberStyle } from './functions/number-value.ts';
import { string } from './functions/string.ts';
import {
  BUILT_IN_LOCALE,
  type Direction,
  directionOf,
  type MessageFunction,
  type MessageLocale,
  type MessageValuePart,
} from './functions/types.ts';
import type { Message } from './model/nodes.ts';
import { printMessage } from './model/print.ts';
import { parseMessage } from './model/syntax.ts';
import { normalized } from './model/tokens.ts';
import type { Call, Scope } from './resolve/call.ts';
import { declare } from './resolve/expression.ts';
import {
  type MessagePart,
  patternParts,
  patternText,
  type ResolvedPattern,
  resolvePattern,
} from './resolve/pattern.ts';
import { resolveSelection } from './resolve/selection.ts';

export interface MessageFormatOptions {
  /** A locale object from `@isoform/locale-data`. The default is a built-in `en-US`. */
  readonly locale?: MessageLocale | undefined;
  /** `UTC` (the default), `local`, an offset such as `+05:30`, or an IANA name. */
  readonly timeZone?: string | undefined;
  /** Draft functions and your own, by name. One may replace a built-in function. */
  readonly functions?: Readonly<Record<string, MessageFunction>> | undefined;
  /** By default, invisible marks keep each value's direction from disturbing the text around it. */
  readonly bidiIsolation?: 'default' | 'none' | undefined;
  /** The direction of the message. The default is the locale's. */
  readonly dir?: Direction | undefined;
}

const STABLE_FUNCTIONS: Table<MessageFunction> = { string, number, integer, offset, percent, currency };

function functionFinder(functions: Table<MessageFunction>): Scope['functionOf'] {
  if (typeof functions !== 'object' || !functions) throw wrongType('The option functions', 'an object', functions);
  const byName = new Map<string, MessageFunction>();
  for (const [name, given] of Object.entries(functions)) {
    if (typeof given !== 'function') throw wrongType(`The function ${quote(name)}`, 'a function', given);
    byName.set(normalized(name), given);
  }
  return (name) => byName.get(name) ?? lookUp(STABLE_FUNCTIONS, name);
}

function scopeOf(given: MessageFormatOptions | undefined, hasOffsets: boolean): Scope {
  const options = readOptions(given, ['locale', 'timeZone', 'functions', 'bidiIsolation', 'dir']);
  const { locale = BUILT_IN_LOCALE, timeZone = 'UTC', functions = {}, bidiIsolation = 'default' } = options;
  checkLocale(locale, 'numbers', 'plurals');
  if (typeof timeZone !== 'string') throw wrongType('The option timeZone', 'a string', timeZone);
  let numberStyle: NumberStyle | undefined;
  return {
    locale,
    locales: [locale.tag],
    timeZone,
    dir: oneOf('dir', options.dir ?? directionOf(locale), ['ltr', 'rtl', 'auto']),
    isolates: oneOf('bidiIsolation', bidiIsolation, ['default', 'none']) === 'default',
    hasOffsets,
    functionOf: functionFinder(functions),
    numberStyle() {
      numberStyle ??= bareStyle(locale);
      return numberStyle;
    },
    bindings: new Map(),
  };
}

/** Makes the function that picks a call's pattern. A variant is resolved when it is first chosen. */
export function resolveMessage(
  source: string | Message,
  options: MessageFormatOptions | undefined,
): (call: Call) => ResolvedPattern {
  const isModel = typeof source === 'object' && source !== null;
  // Printing checks a model's shape, and reading that checks the rest and leaves a copy that no one can change.
  const message = parseMessage(isModel ? printMessage(source) : source);
  const scope = scopeOf(options, !isModel);
  declare(message.declarations, scope);
  if (message.type === 'message') {
    const pattern = resolvePattern(message.pattern, scope);
    return () => pattern;
  }
  const select = resolveSelection(message, scope);
  const patterns: ResolvedPattern[] = [];
  return (call) => {
    const index = select(call);
    patterns[index] ??= resolvePattern(message.variants[index]?.value ?? [], scope);
    return patterns[index];
  };
}

export function startCall(values: object | undefined, onError?: Call['onError']): Call {
  if (onError && typeof onError !== 'function') throw wrongType('onError', 'a function', onError);
  return {
    values: (values ?? {}) as Call['values'],
    declared: [],
    errors: undefined,
    onError,
    length: 0,
    names: undefined,
  };
}

export function deliver({ errors, onError }: Call): void {
  if (!errors) return;
  for (const error of errors) {
    if (onError) onError(error);
    else if (typeof console !== 'undefined') console.warn(error);
  }
}

/**
 * A message in Unicode's MessageFormat 2, from its source or its data model. The constructor throws a `SyntaxError` for
 * a message that is not valid. After that, what fails prints a fallback such as `{$name}`.
 *
 * @example
 * ```ts
 * const message = new MessageFormat(`
 *   .input {$count :number}
 *   .match $count
 *   one {{{$count} file}}
 *   *   {{{$count} files}}`);
 * message.format({ count: 1200 }); // => '1,200 files'
 * ```
 */
export class MessageFormat {
  readonly #patternFor: (call: Call) => ResolvedPattern;

  constructor(source: string | Message, options?: MessageFormatOptions) {
    this.#patternFor = resolveMessage(source, options);
  }

  /** The text. Only own properties of `values` count. Each failure goes to `onError`, or else to `console.warn`. */
  format(values?: object, onError?: (error: MessageError) => void): string {
    const call = startCall(values, onError);
    const text = patternText(this.#patternFor(call), call);
    deliver(call);
    return text;
  }

  /**
   * The text, the values and the markup apart. `Own` is the type of the parts that your own functions give.
   *
   * @example
   * ```ts
   * new MessageFormat('{#b}Hi{/b}').formatToParts()[0]; // => { type: 'markup', kind: 'open', name: 'b' }
   * ```
   */
  formatToParts<Own extends MessageValuePart = never>(
    values?: object,
    onError?: (error: MessageError) => void,
  ): MessagePart<Own>[] {
    const call = startCall(values, onError);
    const parts = patternParts(this.#patternFor(call), call);
    deliver(call);
    return parts as MessagePart<Own>[];
  }
}
