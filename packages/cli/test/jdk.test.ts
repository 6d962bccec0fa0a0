// These need no Java: a script stands in for it. `npm run check:jvm` runs the real ones.
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DateFormat, DateTimeFormatter } from '@isoform/date-pattern/java';
import { MessageFormat } from '@isoform/message-format/java';
import { DecimalFormat as IcuDecimalFormat } from '@isoform/number-pattern';
import { describe, expect, test } from 'vitest';
import { LOCALE_READER_SOURCE_SHA256 } from '../src/jdk/locale-reader.generated.ts';
import { inFolderWith, installPackages, isoform, writeFiles } from './helpers.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const imported = (path) => import(/* @vite-ignore */ pathToFileURL(resolve(path)).href);

async function printedLocale(...argv) {
  writeFileSync('locale.mjs', (await isoform(['locale', ...argv])).stdout);
  return (await imported('locale.mjs')).default;
}

test('the shipped class was compiled from the source as it is', () => {
  const source = read('../src/jdk/LocaleReader.java').replaceAll('\r', '');
  expect(createHash('sha256').update(source).digest('hex')).toBe(LOCALE_READER_SOURCE_SHA256);
});

describe('a JDK by its version', () => {
  test.each([
    [['format', '--jdk', '17', '{0,time,short}', '0'], '12:00 AM'],
    [['format', '--jdk', '25', '{0,time,short}', '0'], '12:00\u202fAM'],
    [['format', '--jdk', '17', '--dialect', 'icu', '{0,time,short}', '0'], '12:00\u202fAM'],
    [['number', '--jdk', '17', '--locale', 'de-CH', '#,##0', '1234'], '1’234'],
  ])('%j', async (argv, text) => {
    expect(await isoform(argv)).toMatchObject({ code: 0, stdout: `${text}\n` });
  });

  test('the printed module stands alone', async () => {
    inFolderWith({});
    const locale = await printedLocale('en_US', '--jdk', '17');
    expect(new MessageFormat('{0,time,long}', { locale, timeZone: 'America/Sao_Paulo' }).format([0])).toBe(
      '9:00:00 PM BRT',
    );
  });

  test('compiled modules hold its data, and zone names only where a message needs them', async () => {
    inFolderWith({
      'a/m.properties': 'short={0,time,short}',
      'b/m.properties': 'zone={0,time,long}\nbig={0,number,compact_short}',
    });
    installPackages();
    for (const name of 'ab')
      await isoform(['compile', name, '-o', `${name}-out`, '--jdk', '17', '--time-zone', 'America/Sao_Paulo']);
    const [a, b] = [await imported('a-out/en.mjs'), await imported('b-out/en.mjs')];
    expect([a.short([0]), b.zone([0]), b.big([5000])]).toEqual(['9:00 PM', '9:00:00 PM BRT', '5K']);
    expect(readFileSync('a-out/en.mjs', 'utf8')).not.toContain('BRT');
  });

  test.each([
    [['--jdk', '21'], 'give the path of that JDK'],
    [['--jdk', '17', '--locale-providers', 'COMPAT'], 'needs the path of a JDK'],
    [['--jdk', '.', '--locale-providers', 'COMPAT -Dx'], 'no list of locale providers'],
    [['--jdk', 'nowhere'], 'is no JDK'],
    [['--jdk', ''], 'is no JDK'],
    [['--jdk', process.execPath], 'is no JDK'],
  ])('%j is wrong usage', async (flags, words) => {
    expect(await isoform(['locale', 'de', ...flags])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

describe.skipIf(process.platform === 'win32')('a JDK by its path', () => {
  const HOME = 'my jdk; $(touch x)';
  const answer = read('fixtures/jvm-17-en-US.json').trim();

  /** A `java` that notes what it was given, and then runs `code`. */
  function inFolderWithJava(code) {
    inFolderWith({});
    const note = "fs.writeFileSync('asked.json', JSON.stringify([process.argv.slice(2), fs.readFileSync(0, 'utf8')]));";
    writeFiles({ [`${HOME}/bin/java`]: `#!/usr/bin/env node\nconst fs = require('fs');\n${note}\n${code}` });
    chmodSync(`${HOME}/bin/java`, 0o755);
  }

  test.each([HOME, `${HOME}/bin`, `${HOME}/bin/java`])('%s gives that JVM’s data', async (path) => {
    inFolderWithJava(`console.log('[warning] a note');\nconsole.log(${JSON.stringify(answer)});`);
    const locale = await printedLocale('en-US', '--jdk', path);
    const format = (pattern, value, timeZone) => new MessageFormat(pattern, { locale, timeZone }).format([value]);
    expect(format('{0,time,full}', new Date('2024-07-01'), 'US/Pacific')).toBe('5:00:00 PM Pacific Daylight Time');
    expect(format('{0,date,z}', new Date('2010-07-01'), 'Europe/Moscow')).toBe('MSD');
    expect(format('{0,date,z}', new Date('2012-07-01'), 'Europe/Moscow')).toBe('MSK');
    expect(format('{0,number,compact_long}', 2_100_000)).toBe('2 million');
    expect(format('{0,list}', ['a', 'b'])).toBe('a and b');
  });

  test.each([
    ['pt_BR', 'pt-BR'],
    ['ja_JP_JP', 'ja-JP-u-ca-japanese-x-lvariant-JP'],
    ['sr_RS@latin', 'sr-Latn-RS'],
  ])('%s is asked for as %s, with the providers', async (name, tag) => {
    inFolderWithJava(`console.log(${JSON.stringify(answer)});`);
    await isoform(['number', '-l', name, '--jdk', HOME, '--locale-providers', 'compat,cldr', '0', '1']);
    const [argv, input] = JSON.parse(readFileSync('asked.json', 'utf8'));
    expect(argv).toEqual(['-Djava.locale.providers=COMPAT,CLDR', '-cp', expect.any(String), 'LocaleReader']);
    expect(input.split(' ')[0]).toBe(tag);
  });

  test.each([
    ["console.error('java.lang.UnsupportedClassVersionError: 52'); process.exit(1)", 'older than Java 8'],
    ["console.error('Picked up JAVA_TOOL_OPTIONS: x\\nNo room'); process.exit(1)", ': No room'],
    ['process.exit(3)', 'ended with the code 3'],
    ["console.log('hello')", 'printed no locale data'],
  ])('a java that runs %j is reported', async (code, words) => {
    inFolderWithJava(code);
    expect(await isoform(['locale', 'de', '--jdk', HOME])).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

// The fixtures are what the first release with this command printed. They must never be printed again.
test.each([
  ['de-CH-25', 'CHF-1’234.50 2\u00a0Mio. Donnerstag, 4. Juli 2024, 14:00:00 MESZ a und b', 'Do. Juli Q3 MESZ', "1'234"],
  ['de-DE-17-compat', '-1.234,50 € 2M Donnerstag, 4. Juli 2024, 14:00:00 MESZ a und b', 'Do Juli Q3 MESZ', '1.234'],
])('the stored module %s opens', async (name, message, modern, icu) => {
  const { default: locale } = await import(`./fixtures/locale-1/${name}.mjs`);
  const options = { locale, timeZone: 'Europe/Berlin' };
  const date = new Date('2024-07-04T12:00Z');
  const pattern = '{0,number,currency} {1,number,compact_short} {2,date,full}, {2,time,long} {3,list}';
  expect(new MessageFormat(pattern, options).format([-1234.5, 2e6, date, ['a', 'b']])).toBe(message);
  expect(DateTimeFormatter.ofPattern('E MMMM QQQ z', options).format(date)).toBe(modern);
  expect(new DateFormat('y z', { locale }).parseAt('2024 MEZ').value).toEqual(new Date('2023-12-31T23:00Z'));
  expect(IcuDecimalFormat.number({ locale }).format(1234)).toBe(icu);
});
