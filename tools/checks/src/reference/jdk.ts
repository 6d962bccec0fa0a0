import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { compiled } from './cache.ts';
import type { Launch } from './oracle.ts';

function isJdk(version: number, home: string): boolean {
  const release = join(home, 'release');
  return existsSync(release) && new RegExp(`^JAVA_VERSION="${version}\\b`, 'm').test(readFileSync(release, 'utf8'));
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

/** The home folder of a JDK. A variable such as `JAVA17_HOME` overrides the search. */
export function findJdk(version = 25): string | undefined {
  const named = process.env[`JAVA${version}_HOME`];
  return (named ? [named] : [process.env.JAVA_HOME ?? '', ...installedJdks()]).find((home) => isJdk(version, home));
}

/** The oracle runs on JDK 25, and hands the questions about JDK 17's data to that JDK, if there is one. */
export function launchJdk(): Launch {
  const home = findJdk();
  if (!home) return { missing: 'no JDK 25 was found; set JAVA25_HOME to its folder' };
  const classes = compiled('java', home, (sources, outFolder) => {
    execFileSync(join(home, 'bin', 'javac'), ['--release', '17', '-d', outFolder, ...sources], { stdio: 'inherit' });
  });
  const olderHome = findJdk(17);
  const flags = [
    ...['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Xss64m', '-Xmx1g'],
    '--add-opens=java.base/sun.util.locale.provider=ALL-UNNAMED',
    ...(olderHome ? [`-Doracle.java17=${join(olderHome, 'bin', 'java')}`] : []),
  ];
  return { command: [join(home, 'bin', 'java'), ...flags, '-cp', classes, 'Oracle'] };
}
