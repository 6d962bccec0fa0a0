import { checkPattern, oneOf, readOptions } from '@isoform/support/internal';
import type { CommonOptions } from '../steps/options.ts';
import type { Message, SyntaxOptions } from '../tree/nodes.ts';
import { readDoubleRequired } from './double-required.ts';
import { IcuReader } from './syntax.ts';

export type ApostropheMode = 'doubleOptional' | 'doubleRequired';

export interface IcuSyntaxOptions extends SyntaxOptions {
  /** By default a lone apostrophe is text unless it precedes syntax. Under `doubleRequired` it quotes, as in Java. */
  readonly apostropheMode?: ApostropheMode;
}

export interface IcuOptions extends CommonOptions, IcuSyntaxOptions {}

export function isDoubleRequired(mode: ApostropheMode | undefined): boolean {
  return mode !== undefined && oneOf('apostropheMode', mode, ['doubleOptional', 'doubleRequired']) === 'doubleRequired';
}

/**
 * Reads an ICU message into a tree with offsets. It checks the message's own syntax; argument types and their
 * styles are checked by `MessageFormat`.
 *
 * @example
 * ```ts
 * parseMessage('Hi {name}')[1]; // => { type: 'argument', name: 'name', start: 3, end: 9 }
 * ```
 */
export function parseMessage(pattern: string, options?: IcuSyntaxOptions): Message {
  return readMessage(pattern, options, false);
}

export function readMessage(pattern: string, options: IcuSyntaxOptions | undefined, allowsJavaTypes: boolean): Message {
  checkPattern(pattern);
  const { tags, apostropheMode } = readOptions(options, ['tags', 'apostropheMode']);
  const grammar = { tags: Boolean(tags), alwaysQuotes: isDoubleRequired(apostropheMode), allowsJavaTypes };
  if (grammar.alwaysQuotes) return readDoubleRequired(pattern, 0, { ...grammar, spent: 0 });
  return new IcuReader(pattern, grammar).message('none', 0);
}

/** The tree under `doubleRequired` before its branches are read again. Its top level is that of the whole tree. */
export function firstReading(pattern: string, { tags }: SyntaxOptions): Message {
  return new IcuReader(pattern, { tags: Boolean(tags), alwaysQuotes: true, allowsJavaTypes: false }).message('none', 0);
}
