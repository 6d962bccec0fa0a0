import { join } from 'node:path';
import { type CompileOptions, compileCatalogs } from '@isoform/catalog';
import { Failure } from '../failure.ts';
import { type CatalogFlags, catalogOptions, readOperands } from '../files/read-catalogs.ts';
import { writeModules } from '../files/write-modules.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { withProgress } from '../terminal/progress.ts';
import { countErrors, printDiagnostics } from '../terminal/report.ts';
import { counted, printable } from '../terminal/text.ts';

interface CompileFlags extends CatalogFlags, Pick<CompileOptions, 'skipBroken' | 'timeZone' | 'importPrefix'> {
  readonly out: string;
}

export default async function compile(operands: string[], flags: CompileFlags, io: Io): Promise<ExitCode> {
  const { out, skipBroken, timeZone, importPrefix } = flags;
  const { files, diagnostics } = await withProgress(io, async (progress) => {
    const { files, failures } = await readOperands(operands, flags, progress, io);
    if (failures.length) return { files: [], diagnostics: failures };
    return compileCatalogs(files, {
      ...catalogOptions(flags, progress, 'Compiling'),
      skipBroken,
      timeZone,
      importPrefix,
    });
  });
  const errorCount = countErrors(diagnostics);
  if (!errorCount) await writeModules(files.map(({ path, text }) => ({ path: join(out, path), text })));
  io.exitCode = errorCount ? ExitCode.badInput : ExitCode.ok;
  await printDiagnostics(diagnostics, io.stderr, io);

  if (errorCount) {
    const canSkip = diagnostics.some(({ rule }) => rule === 'syntax' || rule === 'unsupported');
    const wayOut = canSkip ? ' Correct the messages, or pass --skip-broken to use their fallbacks' : '';
    throw new Failure(`Nothing was written because of ${counted(errorCount, 'error')}.${wayOut}`);
  }
  const moduleCount = files.filter(({ path }) => path.endsWith('.mjs')).length;
  await write(io.stdout, `Wrote ${counted(moduleCount, 'module')} with types to ${printable(out)}\n`);
  return ExitCode.ok;
}
