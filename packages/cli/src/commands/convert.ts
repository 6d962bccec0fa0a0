import type { CatalogFile } from '@isoform/catalog';
import { type ConvertFileOptions, convertFile } from '@isoform/catalog-files';
import { ExitCode, type Io, write } from '../io.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';
import { printNote } from '../terminal/report.ts';

/** The new format's files are read in the other dialect by default, which would change these messages in silence. */
function noteDialect(
  { dialect, syntax, entries }: CatalogFile,
  { to, toDialect = syntax ?? dialect }: ConvertFileOptions,
  io: Io,
): void {
  if (toDialect === (to === 'json' ? 'icu' : 'java')) return;
  if (![...entries.values()].some(({ message }) => /['{]/.test(message))) return;
  const alternative = toDialect === 'java' ? ', or convert with --to-dialect icu' : '';
  printNote(
    `The messages are in the ${toDialect} dialect. Read the result with --dialect ${toDialect}${alternative}`,
    io,
  );
}

export default async function convert([path]: [string], flags: ConvertFileOptions, io: Io): Promise<ExitCode> {
  const { ok, files, text, diagnostics } = await withProgress(io, (progress) =>
    convertFile(path, { ...flags, onProgress: progress.inPercent('Converting') }),
  );
  const exitCode = ok ? ExitCode.ok : ExitCode.badInput;
  io.exitCode = exitCode;

  await write(io.stdout, text);
  await printDiagnostics(diagnostics, io.stderr, io);
  if (diagnostics.some(({ rule }) => rule === 'syntax')) printNote('Broken messages were copied as they are', io);
  if (flags.toDialect === 'mf2' && diagnostics.some(({ rule }) => rule === 'unsupported')) {
    printNote('Messages that cannot be converted were copied as they are', io);
  }
  if (flags.toDialect === 'mf2' && /\$_\d/.test(text))
    printNote('{0} is {$_0} there, so pass { _0: value } in place of an array', io);
  for (const file of files) noteDialect(file, flags, io);
  return exitCode;
}
