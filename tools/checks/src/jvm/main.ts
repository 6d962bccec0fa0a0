// npm run check:jvm holds what `isoform locale --jdk PATH` prints to that very JVM, for each JDK that is installed.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { answer } from '@isoform/cases/answer';
import type { Question, Value } from '@isoform/cases/question';
import { show } from '@isoform/cases/show';
import { loadSource } from '@isoform/cases/sources';
import { agrees } from '../reference/compare.ts';
import { findJdk, launchJdk } from '../reference/jdk.ts';
import { Oracle } from '../reference/oracle.ts';

const COMMAND = fileURLToPath(new URL('../../../../packages/cli/dist/isoform.js', import.meta.url));
const JVMS = [{ version: 25 }, { version: 17 }, { version: 17, providers: 'COMPAT' }];
const TAGS = process.argv.length > 2 ? process.argv.slice(2) : ['de-CH', 'ar-EG', 'th-TH', 'ja-JP-u-ca-japanese'];
const STYLES = ['full', 'long', 'medium', 'short'];
const ZONES = ['UTC', 'America/New_York', 'Asia/Shanghai', 'Europe/Istanbul'];
const DATES = [{ $date: Date.UTC(2010, 6, 4, 15, 4) }, { $date: Date.UTC(2019, 11, 29, 0, 30) }];

function questionsIn(tag: string): Question[] {
  const locale = { $locale: tag };
  const formatting = (from: string, make: Question['make'], values: readonly Value[]): Question => ({
    from: `${from}/java`,
    make,
    calls: values.map((value) => ['format', [value]]),
  });
  const numbers = (name: string, options = {}): Question =>
    formatting('number-pattern', [name, { locale, ...options }], [-1234321.25, 0.5, 2_100_000_001]);
  const dates = (...make: [string, ...Value[]]): Question => formatting('date-pattern', make, DATES);
  const styled = STYLES.flatMap((dateStyle) =>
    STYLES.map((timeStyle, index) => ({ dateStyle, timeStyle, locale, timeZone: ZONES[index] })),
  );
  return [
    ...['number', 'integer', 'percent', 'currency'].map((factory) => numbers(`DecimalFormat.${factory}`)),
    ...['USD', 'EUR', 'JPY'].map((currency) => numbers('DecimalFormat.currency', { currency })),
    ...['short', 'long'].map((style) => numbers('CompactNumberFormat', { style })),
    ...styled.flatMap((options) => [
      dates('DateFormat.styled', options),
      dates('DateTimeFormatter.ofLocalized', options),
    ]),
    ...ZONES.flatMap((timeZone) => [
      dates('DateFormat', 'G GGGG yyyy MMM LLLL E EEEE w W a z zzzz', { locale, timeZone }),
      dates('DateTimeFormatter.ofPattern', 'GGGG QQQQ MMMMM LLLL cccc w a B O z vvvv', { locale, timeZone }),
    ]),
  ];
}

async function printedLocale(tag: string, home: string, providers: string | undefined): Promise<unknown> {
  const flags = ['--jdk', home, ...(providers ? ['--locale-providers', providers] : [])];
  const text = execFileSync(process.execPath, [COMMAND, 'locale', tag, ...flags], { encoding: 'utf8' });
  return (await import(`data:text/javascript,${encodeURIComponent(text)}`)).default;
}

/** Reports each call that differs, and gives the number of calls. */
async function compareLocale(tag: string, locale: unknown, oracle: Oracle): Promise<number> {
  const questions = questionsIn(tag);
  const load: typeof loadSource = async (from) =>
    from === 'locale-data' ? { loadLocale: () => locale } : loadSource(from);
  for (const [index, expected] of (await oracle.ask(questions)).entries()) {
    const question = questions[index] as Question;
    const actual = await answer(question, load);
    if (expected && agrees(actual, expected)) continue;
    process.exitCode = 1;
    console.log(`FAIL ${show(question)}\n  JVM     ${show(expected ?? null)}\n  isoform ${show(actual)}`);
  }
  return questions.reduce((sum, { calls }) => sum + calls.length, 0);
}

const launch = launchJdk();
const skipped: string[] = [];
for (const { version, providers } of JVMS) {
  const name = `JDK ${version}${providers ? ` with ${providers}` : ''}`;
  const home = findJdk(version);
  if (!home || 'missing' in launch) {
    skipped.push(name);
    continue;
  }
  const flags = providers ? [`-Djava.locale.providers=${providers}`] : [];
  const oracle = new Oracle([join(home, 'bin', 'java'), ...flags, ...launch.command.slice(1)]);
  let calls = 0;
  for (const tag of TAGS) calls += await compareLocale(tag, await printedLocale(tag, home, providers), oracle);
  oracle.close();
  console.log(`${name}: ${calls} calls compared`);
}
console.log(`jvm: ${process.exitCode ? 'failed' : 'passed'}${skipped.length ? `; SKIPPED ${skipped.join(', ')}` : ''}`);
