import { type CatalogFile, type ConvertOptions, convertCatalog } from '@isoform/catalog';
import { displayed } from '../files/find-catalogs.ts';
import { type CatalogFlags, catalogOptions, readFiles } from '../files/read-catalogs.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { withProgress } from '../terminal/progress.ts';
import { countErrors, printDiagnostics, printNote } from '../terminal/report.ts';

type ConvertFlags = CatalogFlags & Pick<ConvertOptions, 'to' | 'toDialect' | 'ascii'>;

/** The new format's files are read in the other dialect by default, which would change these messages in silence. */
function noteDialect({ dialect, entries }: CatalogFile, { to, toDialect = dialect }: ConvertFlags, io: Io): void {
  if (toDialect === (to === 'json' ? 'icu' : 'java')) return;
  if (![...entries.values()].some(({ message }) => /['{]/.test(message))) return;
  const alternative = toDialect === 'java' ? ', or convert with --to-dialect icu' : '';
  printNote(
    `The messages are in the ${toDialect} dialect. Read the result with --dialect ${toDialect}${alternative}`,
    io,
  );
}

export default async function convert([path]: [string], flags: ConvertFlags, io: Io): Promise<ExitCode> {
  const { to, toDialect, ascii } = flags;
  const { file, text, diagnostics } = await withProgress(io, async (progress) => {
    const { files, failures } = await readFiles([displayed(path)], flags, progress);
    const [file] = files;
    if (!file) return { file, text: '', diagnostics: failures };
    const options = { ...catalogOptions(flags, progress, 'Converting'), to, toDialect, ascii };
    return { file, ...(await convertCatalog(file, options)) };
  });
  const exitCode = countErrors(diagnostics) ? ExitCode.badInput : ExitCode.ok;
  io.exitCode = exitCode;

  await write(io.stdout, text);
  await printDiagnostics(diagnostics, io.stderr, io);
  if (file && diagnostics.some(({ rule }) => rule === 'syntax'))
    printNote('Broken messages were copied as they are', io);
  if (file) noteDialect(file, flags, io);
  return exitCode;
}
