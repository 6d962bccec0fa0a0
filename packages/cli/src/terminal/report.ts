import type { Diagnostic } from '@isoform/catalog';
import type { Excerpt, Failure } from '../failure.ts';
import { type Io, type Output, write } from '../io.ts';
import { type Colors, colorsFor } from './colors.ts';
import { counted, printable, widthOf } from './text.ts';

const DIAGNOSTICS_PER_WRITE = 500;

function frame(excerpt: Excerpt, gutter: string, caret: string, colors: Colors): string {
  const before = printable(excerpt.before);
  const blankGutter = gutter.replace(/\d/g, ' ');
  return (
    `${colors.dim(gutter)}${before}${printable(excerpt.after)}\n` +
    `${colors.dim(blankGutter)}${' '.repeat(widthOf(before))}${caret}\n`
  );
}

function render({ severity, rule, message, path, line, column, excerpt }: Diagnostic, colors: Colors): string {
  const paint = severity === 'error' ? colors.red : colors.yellow;
  const place = colors.bold(printable(excerpt ? `${path}:${line}:${column}:` : `${path}:`));
  const heading = `${place} ${paint(`${severity}:`)} ${printable(message)} ${colors.dim(`[${rule}]`)}\n`;
  return excerpt ? heading + frame(excerpt, `  ${line} | `, paint('^'), colors) : heading;
}

export async function printDiagnostics(diagnostics: readonly Diagnostic[], output: Output, io: Io): Promise<void> {
  const colors = colorsFor(output, io.env);
  for (let start = 0; start < diagnostics.length; start += DIAGNOSTICS_PER_WRITE) {
    const batch = diagnostics.slice(start, start + DIAGNOSTICS_PER_WRITE);
    await write(output, batch.map((diagnostic) => render(diagnostic, colors)).join(''));
  }
}

export function printFailure({ message, excerpt }: Failure, io: Io): void {
  const colors = colorsFor(io.stderr, io.env);
  const lines = excerpt ? frame(excerpt, '  ', colors.red('^'), colors) : '';
  io.stderr.write(`${colors.red('error:')} ${printable(message)}\n${lines}`);
}

/** Tells the user something on standard error, where it does not mix with the result. */
export function printNote(message: string, io: Io): void {
  io.stderr.write(`${colorsFor(io.stderr, io.env).cyan('note:')} ${printable(message)}\n`);
}

export function countErrors(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(({ severity }) => severity === 'error').length;
}

/** `2 errors, 1 warning` */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = countErrors(diagnostics);
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
}
