import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { run } from '../src/program.ts';

function sink(chunks, isTTY) {
  const write = (chunk, _encoding, done) => {
    for (const list of chunks) list.push(chunk);
    done();
  };
  return Object.assign(new Writable({ write }), { isTTY });
}

/** Runs the command in this process. `input` is the chunks of standard input, and `shown` both outputs in order. */
export async function isoform(argv, { input = [], env = {}, isTTY = false, once = () => {}, shown = [] } = {}) {
  const [stdout, stderr] = [[], []];
  const stdin = Readable.from(input.map((chunk) => Buffer.from(chunk)));
  const code = await run(argv, {
    stdin,
    stdout: sink([stdout, shown], isTTY),
    stderr: sink([stderr, shown], isTTY),
    env,
    once,
  });
  const text = (chunks) => Buffer.concat(chunks).toString();
  return { code, stdout: text(stdout), stderr: text(stderr), shown: text(shown) };
}

export function writeFiles(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Moves the current test into an empty folder that holds `files`. */
export function inFolderWith(files) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'isoform-'))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  writeFiles(files);
}

/** Lets modules in the current folder import the built packages, as in a project that has installed them. */
export function installPackages() {
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), 'node_modules', 'junction');
}
