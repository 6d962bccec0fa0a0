import { checkPattern, oneOf } from '@isoform/support/internal';
import { readDoubleRequired } from './double-required.ts';
import { IcuReader } from './icu-reader.ts';
import type { Message } from './tree.ts';

export type ApostropheMode = 'doubleOptional' | 'doubleRequired';

export interface SyntaxOptions {
  /** Reads `<b>…</b>`, `<0>…</0>` and `<br/>` as tags, which call the function of that name among the arguments. */
  readonly tags?: boolean;
}

export interface IcuSyntaxOptions extends SyntaxOptions {
  /** By default a lone apostrophe is text unless it precedes syntax. Under `doubleRequired` it quotes, as in Java. */
  readonly apostropheMode?: ApostropheMode;
}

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
  checkPattern(pattern);
  const tags = !!options?.tags;
  if (isDoubleRequired(options?.apostropheMode)) return readDoubleRequired(pattern, 0, { tags, spent: 0 });
  return new IcuReader(pattern, false, tags).message('none', 0);
}
