// Java's anchors as the source of a RegExp.
import { LINE_ENDS } from '../syntax/anchors.ts';
import type { Anchor, WordBoundary } from '../syntax/tree.ts';

const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';

export function anchorSource({ at, isUnix }: Anchor): string {
  switch (at) {
    case 'textStart':
      return '^';
    case 'textEnd':
      return '$';
    case 'lineStart':
      return isUnix ? '(?<=^|\\n)(?!$)' : `(?<=^|[${LINE_ENDS}])${NOT_INSIDE_CRLF}(?!$)`;
    case 'lineEnd':
      return isUnix ? '(?=\\n|$)' : `(?=[${LINE_ENDS}]|$)${NOT_INSIDE_CRLF}`;
    case 'lastLineEnd':
      return isUnix ? '(?=\\n?$)' : `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${NOT_INSIDE_CRLF}`;
    case 'notBeforeCrLf':
      return '(?!\\r\\n)';
  }
}

function boundary(before: string, after: string, negated: boolean): string {
  const [afterWord, afterOther] = negated ? ['=', '!'] : ['!', '='];
  return `(?:(?<=${before})(?${afterWord}${after})|(?<!${before})(?${afterOther}${after}))`;
}

/** A non-spacing mark belongs to a word if it sits on a letter or digit, which Java looks for by UTF-16 unit. */
export function wordBoundarySource({ negated, unicodeWord }: WordBoundary): string {
  const word = unicodeWord?.source ?? '\\w';
  const marked = '(?=[\\0-\\uFFFF])[\\p{L}\\p{Nd}]\\p{Mn}+';
  return boundary(`${word}|${marked}`, `${word}|\\p{Mn}(?<=${marked})`, negated);
}

/** The same for a text with no such mark. Under the flag `U` it serves every text, since all marks are word characters. */
export function unmarkedBoundarySource({ negated, unicodeWord }: WordBoundary): string {
  if (unicodeWord) return boundary(unicodeWord.source, unicodeWord.source, negated);
  return negated ? '\\B' : '\\b';
}
