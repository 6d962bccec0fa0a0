// What the catalog commands show alike.
import type { Diagnostic } from '@isoform/catalog';
import { renderDiagnostic } from '@isoform/catalog-files';
import { counted, listed } from '@isoform/support/internal';
import { type Io, type Output, write } from '../io.ts';
import { colorsFor } from './colors.ts';
import { printNote } from './report.ts';
import { widthOf } from './width.ts';

const DIAGNOSTICS_PER_WRITE = 500;
export const MOST_FILES_LISTED = 3;

export async function printDiagnostics(diagnostics: readonly Diagnostic[], output: Output, io: Io): Promise<void> {
  const style = { ...colorsFor(output, io.env), widthOf };
  for (let start = 0; start < diagnostics.length; start += DIAGNOSTICS_PER_WRITE) {
    const batch = diagnostics.slice(start, start + DIAGNOSTICS_PER_WRITE);
    await write(output, batch.map((diagnostic) => `${renderDiagnostic(diagnostic, style)}\n`).join(''));
  }
}

export function noteSkipped(skipped: readonly string[], io: Io): void {
  if (!skipped.length) return;
  const which = listed(skipped, MOST_FILES_LISTED);
  printNote(
    `Skipped ${counted(skipped.length, 'file')} without translations (${which}). Name a file to include it`,
    io,
  );
}

export function countErrors(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(({ severity }) => severity === 'error').length;
}
