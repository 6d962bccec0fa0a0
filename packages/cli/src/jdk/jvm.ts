// Runs LocaleReader.java on a user's JVM.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { LOCALE_READER_CLASS } from './locale-reader.generated.ts';
import type { Sections } from './sections.ts';

export interface Jvm {
  /** The path of its `java`. */
  readonly launcher: string;
  /** What to pass before the class, such as `-Djava.locale.providers=COMPAT`. */
  readonly flags: readonly string[];
  /** Milliseconds. By default there is no limit. */
  readonly timeout?: number;
}

const LAUNCHER = process.platform === 'win32' ? 'java.exe' : 'java';

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}

/** The launcher at a path, which is a JDK's or JRE's folder, its bundle on macOS, its `bin`, or the launcher itself. */
export async function findLauncher(path: string): Promise<string | undefined> {
  const folders = ['bin', 'Contents/Home/bin', '.'];
  const candidates = [...folders.map((folder) => resolve(path, folder, LAUNCHER)), resolve(path)];
  for (const candidate of candidates) {
    if (basename(candidate) === LAUNCHER && (await isFile(candidate))) return candidate;
  }
  return undefined;
}

/** The sections for each tag. It rejects with the error of `execFile`, or if the JVM's output is not the answers. */
export async function askJvm<Name extends keyof Sections>(
  { launcher, flags, timeout }: Jvm,
  tags: readonly string[],
  sections: readonly Name[],
): Promise<Pick<Sections, Name>[]> {
  const folder = await mkdtemp(join(tmpdir(), 'isoform-'));
  try {
    await writeFile(join(folder, 'LocaleReader.class'), Buffer.from(LOCALE_READER_CLASS, 'base64'));
    const options = { timeout, killSignal: 'SIGKILL', maxBuffer: Infinity } as const;
    const run = promisify(execFile)(launcher, [...flags, '-cp', folder, 'LocaleReader'], options);
    // A program that does not read its input shows in its exit code or its output.
    run.child.stdin?.on('error', () => {}).end(tags.map((tag) => `${[tag, ...sections].join(' ')}\n`).join(''));
    // A JVM may print notes of its own between the answers.
    const answers = (await run).stdout.split('\n').filter((line) => line.startsWith('{'));
    if (answers.length !== tags.length) throw new Error('It printed no locale data');
    return answers.map((line) => JSON.parse(line));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
