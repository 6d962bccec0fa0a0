import { checkCatalogs, type Diagnostic } from '@isoform/catalog';
import { type CatalogFlags, catalogOptions, readOperands } from '../files/read-catalogs.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { withProgress } from '../terminal/progress.ts';
import { countErrors, printDiagnostics, tally } from '../terminal/report.ts';
import { counted, printableJson } from '../terminal/text.ts';

interface CheckFlags extends CatalogFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** One diagnostic on each line, so that the array also suits `grep`. */
async function printJson(diagnostics: readonly Diagnostic[], io: Io): Promise<void> {
  for (const [index, diagnostic] of diagnostics.entries()) {
    await write(io.stdout, `${index ? ',' : '['}\n  ${printableJson({ ...diagnostic, excerpt: undefined })}`);
  }
  await write(io.stdout, diagnostics.length ? '\n]\n' : '[]\n');
}

export default async function check(operands: string[], flags: CheckFlags, io: Io): Promise<ExitCode> {
  const { files, diagnostics } = await withProgress(io, async (progress) => {
    const { files, failures } = await readOperands(operands, flags, progress, io);
    const found = await checkCatalogs(files, catalogOptions(flags, progress, 'Checking'));
    // A source file that could not be read is not also reported as absent.
    return {
      files,
      diagnostics: failures.concat(found.filter(({ rule }) => !failures.length || rule !== 'no-source')),
    };
  });
  const exitCode = countErrors(diagnostics) || (flags.strict && diagnostics.length) ? ExitCode.badInput : ExitCode.ok;
  io.exitCode = exitCode;

  if (flags.json) await printJson(diagnostics, io);
  else {
    await printDiagnostics(diagnostics, io.stdout, io);
    const messageCount = files.reduce((sum, { entries }) => sum + entries.size, 0);
    await write(
      io.stdout,
      `${counted(messageCount, 'message')} in ${counted(files.length, 'file')}: ${tally(diagnostics)}\n`,
    );
  }
  return exitCode;
}
