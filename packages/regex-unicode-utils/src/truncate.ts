import { integerOption, readOptions, wrongType } from '@isoform/support/internal';
import { graphemeEnd } from './graphemes.ts';

export interface TruncateOptions {
  /** Marks a text that was cut, and counts toward the limit. By default there is none. */
  readonly ellipsis?: string | undefined;
}

/** Where each of the first `most` graphemes ends, after a leading 0. */
function boundaries(text: string, most: number): number[] {
  if (typeof text !== 'string') throw wrongType('The text and the ellipsis', 'strings', text);
  const ends = [0];
  for (let end = 0; end < text.length && ends.length <= most; ) {
    end = graphemeEnd(text, end);
    ends.push(end);
  }
  return ends;
}

/**
 * Cuts a text to at most `maxGraphemes` characters as a reader counts them. It never splits a surrogate pair, a
 * combining sequence or an emoji. An ellipsis that does not fit is left out.
 *
 * @example
 * ```ts
 * truncate('🇩🇪🇫🇷🇮🇹', 2); // => '🇩🇪🇫🇷'
 * truncate('Hello world', 6, { ellipsis: '…' }); // => 'Hello…'
 * ```
 */
export function truncate(text: string, maxGraphemes: number, options?: TruncateOptions): string {
  const ellipsis = readOptions(options, ['ellipsis']).ellipsis ?? '';
  const ends = boundaries(text, integerOption('maxGraphemes', maxGraphemes));
  const lastEnd = ends[ends.length - 1];
  if (lastEnd === text.length) return text;
  const room = maxGraphemes - (boundaries(ellipsis, Infinity).length - 1);
  return room < 0 ? text.slice(0, lastEnd) : text.slice(0, ends[room]) + ellipsis;
}
