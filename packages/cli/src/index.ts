#!/usr/bin/env node
// The `isoform` command. program.ts and flags.ts declare the arguments, commands/ does the work of each command, and
// terminal/ reads the input and shows results and faults. `@isoform/catalog-files` reads and writes the catalogs.
import { run } from './program.ts';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has seen enough, as in `isoform number … | head`.
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
    process.exit(1);
  });
}

process.exitCode = await run(process.argv.slice(2), process);
