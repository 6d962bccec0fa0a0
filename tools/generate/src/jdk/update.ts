// npm run jdk-data -- JDK… reads the locale data of JDK 25 or 17, and writes it to data/. It takes a few minutes for each.
import { askJvm, findLauncher } from '../../../../packages/cli/src/jdk/jvm.ts';
import { VERSIONS } from './model.ts';
import { writeStore } from './store.ts';
import { type Ask, survey } from './survey.ts';

const FLAGS = [
  '-XX:+UseSerialGC',
  '-Disoform.forget=true',
  '--add-opens=java.base/sun.util.locale.provider=ALL-UNNAMED',
];

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Name the folder of JDK 25, of JDK 17, or both');

for (const path of paths) {
  const launcher = await findLauncher(path);
  if (!launcher) throw new Error(`${path} is no JDK`);
  const ask: Ask = (tags, sections) => askJvm({ launcher, flags: FLAGS }, tags, sections);
  const [about] = await ask(['und'], ['version']);
  const version = VERSIONS.find((known) => known === Number.parseInt(about?.version ?? '', 10));
  if (!version) throw new Error(`${path} is Java ${about?.version}, and neither 25 nor 17`);
  writeStore(version, await survey(ask, version));
}
