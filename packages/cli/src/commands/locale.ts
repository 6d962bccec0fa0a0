import { ExitCode, type Io, write } from '../io.ts';
import type { JdkFlags } from '../jdk/loader.ts';
import { localeFor } from '../locale.ts';

/** The parts that only ICU's rarer formats read. They are large, and can be imported. */
const LEFT_OUT = ['calendars', 'currencyNames', 'numberingSystems', 'spellout', 'units', 'zonePlaces'];

/** Users store the module. It imports nothing, so that its text does not change with a release of CLDR. */
export default async function locale([tag]: [string], flags: JdkFlags, io: Io): Promise<ExitCode> {
  const whole = await localeFor({ ...flags, locale: tag });
  const fields = Object.entries(whole)
    .filter(([name]) => !LEFT_OUT.includes(name))
    .map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`);
  const header = `// Printed by isoform locale, format 1: ${whole.requestedTag ?? whole.tag} with a JDK's data. Data © Unicode, Inc.`;
  await write(io.stdout, `${header}\nexport default {\n${fields.join('')}};\n`);
  return ExitCode.ok;
}
