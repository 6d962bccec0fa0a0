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
import { type Call, endCall, type Scope, startCall } from './resolve/call.ts';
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

const isStable = (handler: MessageFunction): boolean => Object.values(STABLE_FUNCTIONS).includes(handler);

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
    isStable,
    numberStyle() {
      numberStyle ??= bareStyle(locale);
      return numberStyle;
    },
    bindings: new Map(),
  };
}

export interface ResolvedMessage {
  readonly declarationCount: number;
  /** Picks a call's pattern. A variant is resolved when it is first chosen. */
  readonly patternFor: (call: Call) => ResolvedPattern;
}

export function resolveMessage(source: string | Message, options: MessageFormatOptions | undefined): ResolvedMessage {
  const isModel = typeof source === 'object' && source !== null;
  // Printing checks a model's shape, and reading that checks the rest and leaves a copy that no one can change.
  const message = parseMessage(isModel ? printMessage(source) : source);
  const scope = scopeOf(options, !isModel);
  declare(message.declarations, scope);
  const declarationCount = message.declarations.length;
  if (message.type === 'message') {
    const pattern = resolvePattern(message.pattern, scope);
    return { declarationCount, patternFor: () => pattern };
  }
  const { variants } = message;
  const select = resolveSelection(message, scope);
  const patterns: ResolvedPattern[] = [];
  function patternFor(call: Call): ResolvedPattern {
    const index = select(call);
    patterns[index] ??= resolvePattern(variants[index]?.value ?? [], scope);
    return patterns[index];
  }
  return { declarationCount, patternFor };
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
  readonly #message: ResolvedMessage;

  constructor(source: string | Message, options?: MessageFormatOptions) {
    this.#message = resolveMessage(source, options);
  }

  /** The text. Only own properties of `values` count. Each failure goes to `onError`, or else to `console.warn`. */
  format(values?: object, onError?: (error: MessageError) => void): string {
    const call = startCall(this.#message.declarationCount, values, onError);
    const text = patternText(this.#message.patternFor(call), call);
    endCall(call);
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
    const call = startCall(this.#message.declarationCount, values, onError);
    const parts = patternParts(this.#message.patternFor(call), call);
    endCall(call);
    return parts as MessagePart<Own>[];
  }
}
