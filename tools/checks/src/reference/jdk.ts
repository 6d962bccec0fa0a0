import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { compiled } from './cache.ts';
import type { Launch } from './oracle.ts';

function isJdk25(home: string): boolean {
  const release = join(home, 'release');
  return existsSync(release) && /^JAVA_VERSION="25\b/m.test(readFileSync(release, 'utf8'));
}

/** The JDKs that lie beside the one on the PATH. */
function installedJdks(): string[] {
  const java = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'java'))
    .find(existsSync);
  if (!java) return [];
  const parent = join(dirname(realpathSync(java)), '..', '..');
  return readdirSync(parent).map((name) => join(parent, name));
}

/** The home folder of JDK 25. */
export function findJdk(): string | undefined {
  const { JAVA25_HOME, JAVA_HOME = '' } = process.env;
  return (JAVA25_HOME ? [JAVA25_HOME] : [JAVA_HOME, ...installedJdks()]).find(isJdk25);
}

export function launchJdk(): Launch {
  const home = findJdk();
  if (!home) return { missing: 'no JDK 25 was found; set JAVA25_HOME to its folder' };
  const classes = compiled('java', home, (sources, outFolder) => {
    execFileSync(join(home, 'bin', 'javac'), ['-d', outFolder, ...sources], { stdio: 'inherit' });
  });
  const flags = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xss64m', '-Xmx1g'];
  return { command: [join(home, 'bin', 'java'), ...flags, '-cp', classes, 'Oracle'] };
}
