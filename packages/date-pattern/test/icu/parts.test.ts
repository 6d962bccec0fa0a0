// The format of MessageFormat 2, whose parts have the types of Intl.DateTimeFormat.
import { skeletonFormat } from '@isoform/date-pattern/internal';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const DATE = new Date('2019-07-04T19:08:56Z');

test.each([
  ['yMMMEd', 'en', 'weekday(Thu), month(Jul) day(4), year(2019)'],
  ['YMMMMd', 'en', 'month(July) day(4), year(2019)'],
  ['e', 'en', 'weekday(5)'],
  ['jmsz', 'en', 'hour(7):minute(08):second(56)\u202fdayPeriod(PM) timeZoneName(UTC)'],
  ['Bh', 'en', 'hour(7) dayPeriod(in the evening)'],
  ['HmO', 'en', 'hour(19):minute(08) timeZoneName(GMT+0)'],
  ['j', 'en-u-hc-h11', 'hour(7)\u202fdayPeriod(PM)'],
  ['j', 'en-u-hc-h24', 'hour(19)'],
  ['y', 'ja-u-ca-japanese', 'era(令和)year(元)年'],
])('%s in %s is %s', async (skeleton, tag, spelled) => {
  const { format, formatToParts } = skeletonFormat(skeleton, await loadLocale(tag), 'UTC');
  const parts = formatToParts(DATE);
  expect(parts.map(({ type, value }) => (type === 'literal' ? value : `${type}(${value})`)).join('')).toBe(spelled);
  expect(parts.map(({ value }) => value).join('')).toBe(format(DATE));
});

test('it is Gregorian in all years', () => {
  expect(skeletonFormat('yMd', undefined, 'UTC').format(new Date('1500-03-01'))).toBe('3/1/1500');
});
