import { relative } from 'node:path';
import { type CompileFilesOptions, type CompileResult, compileFiles, watchFiles } from '@isoform/catalog-files';
import { counted, escapeInvisible, listed } from '@isoform/support/internal';
import { Failure, failureOf } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { type JdkFlags, localeLoader } from '../jdk/loader.ts';
import { countErrors, MOST_FILES_LISTED, noteSkipped, printDiagnostics } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';
import { printFailure, printNote } from '../terminal/report.ts';

interface CompileFlags extends Omit<CompileFilesOptions, 'paths' | 'jdk'>, JdkFlags {
  readonly watch?: boolean;
}

function noteStale({ stale }: CompileResult, io: Io): void {
  if (!stale.length) return;
  const paths = stale.map((path) => relative('', path));
  const which = listed(paths, MOST_FILES_LISTED);
  printNote(`An earlier run left ${counted(stale.length, 'other file')} (${which}). Pass --clean to remove them`, io);
}

async function report(result: CompileResult, out: string, io: Io): Promise<void> {
  const { ok, diagnostics, skipped, locales } = result;
  noteSkipped(skipped, io);
  await printDiagnostics(diagnostics, io.stderr, io);
  if (ok) {
    noteStale(result, io);
    return write(io.stdout, `Wrote ${counted(locales.length, 'module')} with types to ${escapeInvisible(out)}\n`);
  }
  const canSkip = diagnostics.some(({ rule, severity }) => severity === 'error' && /^(syntax|unsupported)$/.test(rule));
  const wayOut = canSkip ? ' Correct the messages, or pass --skip-broken to use their fallbacks' : '';
  printFailure(
    new Failure(`Nothing was written because of ${counted(countErrors(diagnostics), 'error')}.${wayOut}`),
    io,
  );
}

/** Goes on until the user interrupts it. Only wrong usage ends it sooner, since no edit can mend that. */
async function watch(options: CompileFilesOptions, io: Io): Promise<ExitCode> {
  let hasRun = false;
  let stop = (): void => {};
  let fail = (_: unknown): void => {};
  const stopped = new Promise<void>((resolve, reject) => {
    [stop, fail] = [resolve, reject];
  });
  const afterRun = (): void => {
    if (!hasRun) printNote('Watching for changes; end with Ctrl-C', io);
    hasRun = true;
  };
  const watcher = watchFiles(options, {
    onResult: (result) => report(result, options.out, io).then(afterRun),
    onError(error) {
      const failure = failureOf(error);
      if (!failure || (failure.exitCode === ExitCode.badUsage && !hasRun)) return fail(error);
      printFailure(failure, io);
      afterRun();
    },
  });
  io.once('SIGINT', stop);
  io.once('SIGTERM', stop);
  await stopped.finally(() => watcher.close());
  return ExitCode.ok;
}

export default async function compile(paths: string[], flags: CompileFlags, io: Io): Promise<ExitCode> {
  const options = { ...flags, paths, jdk: undefined, loadLocale: await localeLoader(flags) };
  if (flags.watch) return watch(options, io);
  const result = await withProgress(io, (progress) =>
    compileFiles({ ...options, onProgress: progress.inPercent('Compiling') }),
  );
  const exitCode = result.ok ? ExitCode.ok : ExitCode.badInput;
  io.exitCode = exitCode;
  await report(result, flags.out, io);
  return exitCode;
}
