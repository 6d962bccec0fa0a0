import type { Diagnostic } from '@isoform/catalog';
import { escapeInvisible, readOptions } from '@isoform/support/internal';

type Paint = (text: string) => string;

/** How a terminal shows text. A colour library such as picocolors has the four colours. */
export interface RenderStyle {
  readonly red?: Paint;
  readonly yellow?: Paint;
  readonly bold?: Paint;
  readonly dim?: Paint;
  /** The columns that a text takes, which place the caret. By default, its code points. */
  readonly widthOf?: (text: string) => number;
}

const plain: Paint = (text) => text;
const codePointCount = (text: string): number => [...text].length;

/**
 * A fault as the command prints it, with the line and a caret, and without a last line break. Whatever in it could act
 * on a terminal is shown as an escape.
 *
 * @example
 * ```ts
 * const fault = { severity: 'warning', rule: 'no-source', message: 'Add it', path: 'de.json', line: 1, column: 1 } as const;
 * renderDiagnostic(fault); // => 'de.json: warning: Add it [no-source]'
 * ```
 */
export function renderDiagnostic(diagnostic: Diagnostic, style?: RenderStyle): string {
  const { severity, rule, message, path, line, column, excerpt } = diagnostic;
  const read = readOptions(style, ['red', 'yellow', 'bold', 'dim', 'widthOf']);
  const { red = plain, yellow = plain, bold = plain, dim = plain, widthOf = codePointCount } = read;
  const paint = severity === 'error' ? red : yellow;
  const place = bold(escapeInvisible(excerpt ? `${path}:${line}:${column}:` : `${path}:`));
  const heading = `${place} ${paint(`${severity}:`)} ${escapeInvisible(message)} ${dim(`[${rule}]`)}`;
  if (!excerpt) return heading;
  const gutter = `  ${line} | `;
  const before = escapeInvisible(excerpt.before);
  return [
    heading,
    dim(gutter) + before + escapeInvisible(excerpt.after),
    dim(gutter.replace(/\d/g, ' ')) + ' '.repeat(widthOf(before)) + paint('^'),
  ].join('\n');
}
