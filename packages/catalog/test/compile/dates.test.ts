import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { compiled, outcomeOf } from './helpers.ts';

const DIALECTS = [
  ['icu', MessageFormat],
  ['java', JavaMessageFormat],
];
const PATTERNS = [
  '{0,date,full}',
  '{0,date,short}',
  '{0,time,medium}',
  '{0,date,G y yy yyyyy M MM MMM MMMM d dd E EEEE}',
  "{0,time,a h hh K H HH k m mm s ss 'at' ''}",
];

const DAY = 86_400_000;
const CUTOVER = Date.UTC(1582, 9, 15);
const YEAR_ONE = -62_135_769_600_000;
const EDGES = [0, CUTOVER, YEAR_ONE, Date.UTC(1900, 0, 1), Date.UTC(2000, 1, 29), Date.UTC(1500, 2, 10), DAY / 2];

function instants(count) {
  const random = new Random(3);
  const anyTime = () => Math.round((2 * random.next() - 1) * 8.64 * 10 ** random.integer(11, 15));
  const nearEdges = EDGES.flatMap((edge) => [-DAY, -1, -0.5, 0, DAY - 1].map((step) => edge + step));
  return [...nearEdges, -8.64e15, 8.64e15, 8.64e15 + 1, NaN, '2024', ...random.list(count, count, anyTime)];
}

test.each(DIALECTS)('%s dates that are code print what MessageFormat does', async (dialect, Format) => {
  const { load, texts } = await compiled({ 'en.json': { ...PATTERNS } }, { dialect, locales: ['de', 'ja'] });
  expect(Object.values(texts).filter((text) => text.includes('storedDate'))).toEqual([]);
  const { loadMessages } = await load('index.mjs');
  const times = instants(200);
  for (const [tag, timeZone] of [
    ['en', undefined],
    ['de', 'Europe/Zurich'],
    ['ja', '-09:30'],
    ['en', 'Australia/Lord_Howe'],
  ]) {
    const [t, locale] = [await loadMessages(tag, { timeZone }), await loadLocale(tag)];
    for (const [key, pattern] of PATTERNS.entries()) {
      const reference = new Format(pattern, { locale, timeZone });
      const printed = (format) => times.map((time) => [time, outcomeOf(() => format([time]))]);
      expect(printed((args) => t(key, args))).toEqual(printed((args) => reference.format(args)));
    }
  }
});

// Monrovia was 44 minutes and 30 seconds behind until 1972, and the others had such offsets in the 19th century.
test.each(['Africa/Monrovia', 'Europe/London', 'Asia/Kathmandu', 'America/St_Johns'])(
  'local is the zone of a host in %s, to the second and without Intl',
  async (timeZone) => {
    const at = '{0,date,y-MM-dd HH:mm:ss}';
    const { folder } = await compiled({ 'en.json': { at } }, { timeZone: 'local' });
    const times = [0, 45_000, 1_751_328_000_000, -4e12, -4e12 + 1_790_000];
    const program = `delete globalThis.Intl;
      const t = await (await import('./index.mjs')).loadMessages('en');
      const { at } = await import('./en.mjs');
      console.log(JSON.stringify(${JSON.stringify(times)}.map((time) => [t('at', [time]), at([time])])));`;
    const flags = ['--input-type=module', '--eval', program];
    const printed = execFileSync(process.execPath, flags, { cwd: folder, env: { TZ: timeZone } });
    const reference = new MessageFormat(at, { timeZone });
    expect(JSON.parse(printed)).toEqual(times.map((time) => Array(2).fill(reference.format([time]))));
  },
);

test.each([
  ['a zone’s name', 'en', '{0,time,long}'],
  ['other digits', 'ar-EG', '{0,time,short}'],
  ['a day period', 'en', '{0,time,B}'],
  ['very many fields', 'en', `{0,time,${'H:m '.repeat(5000)}}`],
])('a style with %s is left to the engine', async (_, tag, at) => {
  const { texts, load } = await compiled({ [`${tag}.json`]: { at } });
  expect(texts[`chunks/${tag}.formats.mjs`]).toContain('storedDate');
  expect(texts).not.toHaveProperty(['chunks/zones.mjs']);
  const reference = new MessageFormat(at, { locale: await loadLocale(tag) });
  expect((await load(`${tag}.mjs`)).at([0])).toBe(reference.format([0]));
});

test('the code for other zones is loaded only for one of them', async () => {
  const { folder } = await compiled({ 'de.json': { at: '{0,time,short}' } }, { moduleFormat: 'commonjs' });
  const require = createRequire(`${folder}/`);
  const { loadMessages } = require('./index.cjs');
  const hasZones = () => require.resolve('./chunks/zones.cjs') in require.cache;
  await Promise.all([undefined, 'UTC', 'local'].map((timeZone) => loadMessages('de', { timeZone })));
  expect(hasZones()).toBe(false);
  expect((await loadMessages('de', { timeZone: 'Asia/Tokyo' }))('at', [0])).toBe('09:00');
  expect(hasZones()).toBe(true);
});
