import type { Diagnostic } from '@isoform/catalog';
import { type CheckResult, checkFiles, type FileOptions } from '@isoform/catalog-files';
import { counted, escapeInvisible } from '@isoform/support/internal';
import { ExitCode, type Io, write } from '../io.ts';
import { countErrors, noteSkipped, printDiagnostics } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';

interface CheckFlags extends Omit<FileOptions, 'paths'> {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** One diagnostic on each line, so that the array also suits `grep`. */
async function printJson(diagnostics: readonly Diagnostic[], io: Io): Promise<void> {
  for (const [index, diagnostic] of diagnostics.entries()) {
    const json = escapeInvisible(JSON.stringify({ ...diagnostic, excerpt: undefined }));
    await write(io.stdout, `${index ? ',' : '['}\n  ${json}`);
  }
  await write(io.stdout, diagnostics.length ? '\n]\n' : '[]\n');
}

function summaryOf({ files, diagnostics }: CheckResult): string {
  const messageCount = files.reduce((sum, { entries }) => sum + entries.size, 0);
  const errorCount = countErrors(diagnostics);
  const faults = `${counted(errorCount, 'error')}, ${counted(diagnostics.length - errorCount, 'warning')}`;
  return `${counted(messageCount, 'message')} in ${counted(files.length, 'file')}: ${faults}\n`;
}

export default async function check(paths: string[], flags: CheckFlags, io: Io): Promise<ExitCode> {
  const result = await withProgress(io, (progress) =>
    checkFiles({ ...flags, paths, onProgress: progress.inPercent('Checking') }),
  );
  const { ok, diagnostics, skipped } = result;
  const exitCode = !ok || (flags.strict && diagnostics.length) ? ExitCode.badInput : ExitCode.ok;
  io.exitCode = exitCode;

  noteSkipped(skipped, io);
  if (flags.json) await printJson(diagnostics, io);
  else {
    await printDiagnostics(diagnostics, io.stdout, io);
    await write(io.stdout, summaryOf(result));
  }
  return exitCode;
}
