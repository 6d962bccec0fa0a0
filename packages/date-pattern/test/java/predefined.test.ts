// The expected texts are JDK 25's.
import { PREDEFINED_FORMATTERS, predefinedFormatter } from '@isoform/date-pattern/internal';
import { expect, test } from 'vitest';

const ZONED = [
  ['BASIC_ISO_DATE', '20210103+0100'],
  ['ISO_LOCAL_DATE', '2021-01-03'],
  ['ISO_OFFSET_DATE', '2021-01-03+01:00'],
  ['ISO_DATE', '2021-01-03+01:00'],
  ['ISO_LOCAL_TIME', '00:04:05.12'],
  ['ISO_OFFSET_TIME', '00:04:05.12+01:00'],
  ['ISO_TIME', '00:04:05.12+01:00'],
  ['ISO_LOCAL_DATE_TIME', '2021-01-03T00:04:05.12'],
  ['ISO_OFFSET_DATE_TIME', '2021-01-03T00:04:05.12+01:00'],
  ['ISO_ZONED_DATE_TIME', '2021-01-03T00:04:05.12+01:00[Europe/Berlin]'],
  ['ISO_DATE_TIME', '2021-01-03T00:04:05.12+01:00[Europe/Berlin]'],
  ['ISO_ORDINAL_DATE', '2021-003+01:00'],
  ['ISO_WEEK_DATE', '2020-W53-7+01:00'],
  ['ISO_INSTANT', '2021-01-02T23:04:05.120Z'],
  ['RFC_1123_DATE_TIME', 'Sun, 3 Jan 2021 00:04:05 +0100'],
];

test('every name is tested', () => {
  expect(ZONED.map(([name]) => name)).toEqual(PREDEFINED_FORMATTERS);
});

test.each(ZONED)('%s', (name, text) => {
  expect(predefinedFormatter(name).format('2021-01-03T00:04:05.12+01:00[Europe/Berlin]')).toBe(text);
});

test.each([
  ['BASIC_ISO_DATE', '0000-03-09', '00000309'],
  ['BASIC_ISO_DATE', '9999-03-09T00:00Z', '99990309Z'],
  ['BASIC_ISO_DATE', '2024-03-09T00:00+01:00:30', '20240309+010030'],
  ['ISO_DATE', '+10000-03-09', '+10000-03-09'],
  ['ISO_DATE', '9999-03-09', '9999-03-09'],
  ['ISO_DATE', '-0020-03-09', '-0020-03-09'],
  ['ISO_TIME', '15:04', '15:04:00'],
  ['ISO_TIME', '15:04:05.000000001', '15:04:05.000000001'],
  ['ISO_DATE_TIME', '2024-03-09T15:04', '2024-03-09T15:04:00'],
  ['ISO_DATE_TIME', '2024-03-09T15:04Z', '2024-03-09T15:04:00Z'],
  ['ISO_DATE_TIME', '2024-03-09T15:04Z[-01:00]', '2024-03-09T14:04:00-01:00'],
  ['ISO_DATE_TIME', '2024-03-09T15:04Z[GMT]', '2024-03-09T15:04:00Z[GMT]'],
  ['ISO_INSTANT', '2024-03-09T15:04:05.0001-01:00', '2024-03-09T16:04:05.000100Z'],
  ['ISO_INSTANT', '2024-03-09T15:04Z', '2024-03-09T15:04:00Z'],
  ['RFC_1123_DATE_TIME', '2024-12-09T15:04Z', 'Mon, 9 Dec 2024 15:04:00 GMT'],
  ['ISO_WEEK_DATE', '2024-12-30', '2025-W01-1'],
])('%s of %s', (name, value, text) => {
  expect(predefinedFormatter(name).format(value)).toBe(text);
});

test('a Date is shown in timeZone', () => {
  expect(predefinedFormatter('ISO_TIME', { timeZone: 'UTC+7' }).format(new Date(0))).toBe('07:00:00+07:00');
});

test.each([
  ...PREDEFINED_FORMATTERS.filter((name) => /DATE/.test(name)).map((name) => [name, '15:04']),
  ...PREDEFINED_FORMATTERS.filter((name) => /TIME/.test(name)).map((name) => [name, '2024-03-09']),
  ...PREDEFINED_FORMATTERS.filter((name) => /OFFSET|ZONED|INSTANT|RFC/.test(name)).map((name) => [
    name,
    '2024-03-09T15:04',
  ]),
  ['BASIC_ISO_DATE', '+10000-03-09'],
  ['RFC_1123_DATE_TIME', '-0001-03-09T15:04Z'],
])('%s refuses %s', (name, value) => {
  expect(() => predefinedFormatter(name).format(value)).toThrow(expect.objectContaining({ code: 'invalid-value' }));
});
