// What the compiler of catalogs takes from /internal. A stored format must print what the message itself does.
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { absentKeysOf, argumentKindOf, exactValuesOf, storeFormat, trySamples } from '@isoform/message-format/internal';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import {
  storedDate,
  storedJavaNumber,
  storedNumber,
  withAmounts,
  withJavaZone,
  withPeriods,
  withZoneNames,
} from '@isoform/message-format/runtime';
import { expect, test } from 'vitest';
import { DATE } from './helpers.ts';

const locale = await loadLocale('en-US');
const FORMATS = { icu: MessageFormat, java: JavaMessageFormat };
const MAKERS = { storedNumber, storedJavaNumber };
const FEATURES = { withJavaZone, withPeriods, withZoneNames };
const CODES = ['EUR', 'JPY', 'KRW', 'KWD'];
const store = (dialect, type, style) => storeFormat(dialect, { type, style, locale }, CODES);
const printed = (dialect, type, style, value, timeZone) =>
  new FORMATS[dialect](`{0,${type},${style}}`, { locale, timeZone }).format([value]);

test.each([
  ['number', 'number', 'number'],
  ['date', 'date', 'date'],
  ['time', 'date', 'date'],
  ['spellout', 'number', undefined],
  ['list', undefined, 'list'],
  ['dtf_time', undefined, 'dateTime'],
  ['colour', undefined, undefined],
])('%s takes %s in ICU and %s in Java', (type, inIcu, inJava) => {
  expect([argumentKindOf(type, 'icu'), argumentKindOf(type, 'java')]).toEqual([inIcu, inJava]);
});

test.each([
  ['icu', '', 'storedNumber'],
  ['icu', 'currency', 'storedNumber'],
  ['icu', '::sign-always .0', 'storedNumber'],
  ['icu', `0.${'0'.repeat(20)}`, 'storedNumber'],
  ['java', '', 'storedJavaNumber'],
  ['java', '¤¤ #,##0.0', 'storedJavaNumber'],
])('the number style %s %j is stored for %s', (dialect, style, maker) => {
  const stored = store(dialect, 'number', style);
  expect(stored).toMatchObject({ kind: 'number', maker });
  const { format } = withAmounts(MAKERS[maker](stored.settings), stored.currencies, MAKERS[maker]);
  const values = [-1234.565, ...[...CODES, 'XTS'].map((currency) => ({ amount: -1234.565, currency }))];
  expect(values.map((value) => format(value, '0'))).toEqual(
    values.map((value) => printed(dialect, 'number', style, value)),
  );
});

test('what several currencies share is stored once', () => {
  expect(store('java', 'number', '').currencies).toMatchObject({
    usual: { prefix: '¤¤' },
    exceptions: expect.arrayContaining([['JPY KRW', { maximumFractionDigits: 0, minimumFractionDigits: undefined }]]),
  });
});

test.each([
  ['icu', 'date', 'long'],
  ['icu', 'time', 'h:mm B zzzz'],
  ['icu', 'date', '::yMMMd'],
  ['java', 'time', 'short'],
])('the date style %s %s %j is stored', (dialect, type, style) => {
  const { kind, settings, features } = store(dialect, type, style);
  const { format } = storedDate(settings, 'Asia/Tokyo', ...features.map((name) => FEATURES[name]));
  expect([kind, format(DATE, '0')]).toEqual(['date', printed(dialect, type, style, DATE, 'Asia/Tokyo')]);
});

test.each([
  ['icu', 'number', '0.0E0', 'icuNumber'],
  ['icu', 'number', `0.${'0'.repeat(21)}`, 'icuNumber'],
  ['icu', 'number', '0'.repeat(21), 'icuNumber'],
  ['icu', 'number', "'¤¤'0", 'icuNumber'],
  ['icu', 'number', '::compact-short', 'icuSkeleton'],
  ['icu', 'number', '::unit/meter', 'icuSkeleton'],
  ['icu', 'date', 'w', 'icuDate'],
  ['icu', 'ordinal', '', 'icuRuleBased'],
  ['java', 'number', 'compact_long', 'javaCompact'],
  ['java', 'dtf_date', '', 'javaDateTime'],
  ['java', 'list', 'or', 'javaList'],
])('%s %s %j is left for %s to read', (dialect, type, style, maker) => {
  expect(store(dialect, type, style)).toEqual({ kind: 'style', maker, printsItems: type === 'list' });
});

test.each([
  ['icu', 'number', '::compact-short', 'compact'],
  ['icu', 'number', '', 'currencies'],
  ['icu', 'date', '', 'dates'],
  ['java', 'list', '', 'jdkLists'],
])('trying samples of %s %s %j reads the part %s', (dialect, type, style, part) => {
  const read = new Set();
  const watched = new Proxy({ ...locale }, { get: (target, name) => read.add(name) && target[name] });
  trySamples(dialect, { type, style, locale: watched });
  expect(read).toContain(part);
});

test.each([
  [exactValuesOf, [0, 'one', 2, 'other'], [0, 2]],
  [exactValuesOf, ['other'], undefined],
  [absentKeysOf, ['null', 'a', 'undefined'], ['null', 'undefined']],
  [absentKeysOf, ['other'], undefined],
])('%o picks from %j the keys %j', (pick, keys, picked) => {
  expect(pick(keys)).toEqual(picked);
});
