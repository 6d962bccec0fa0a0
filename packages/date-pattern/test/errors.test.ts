// What each error says.
import { DateFormat } from '@isoform/date-pattern';
import { predefinedFormatter } from '@isoform/date-pattern/internal';
import { DateTimeFormatter, DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';

const [english, japanese, otherClock] = await Promise.all(
  ['en', 'ja-u-ca-japanese', 'en-u-hc-h23'].map((tag) => loadLocale(tag)),
);
const formatValue = (value) => DateTimeFormatter.ofPattern('y').format(value);

test.each([
  ['invalid-type', 'The date must be a Date or a number', () => new DateFormat('y').format('2001')],
  ['invalid-type', 'The text must be a string', () => new DateFormat('y').parseAt(2001)],
  ['invalid-type', 'strict must be a boolean', () => new DateFormat('y', { strict: 1 })],
  ['invalid-type', 'timeZone must be a string', () => new DateFormat('y', { timeZone: 1 })],
  ['invalid-option', 'timeStyle must be one of', () => DateFormat.styled({ locale: otherClock, timeStyle: 'tiny' })],
  ['unsupported', 'eras before 1868', () => new DateFormat('y', { locale: japanese }).format(new Date('1800'))],
  [
    'unsupported',
    'one of gregory, buddhist, japanese, roc, persian',
    () => new DateFormat('y', { locale: { ...english, keywords: { ca: 'hebrew' } } }),
  ],
  ['unsupported', 'upgrade this one', () => new JavaDateFormat('y', { locale: { ...english, jdk: { format: 2 } } })],
  ['invalid-pattern', 'An ISO 8601 offset is X, XX or XXX', () => new JavaDateFormat('XXXX')],
  ['invalid-pattern', "Close this quote, or write '' for an apostrophe, at 0", () => new JavaDateFormat("'y")],
  ['invalid-type', 'The value must be a Date or an ISO 8601 string, not null', () => formatValue(null)],
  ['limit', 'has a year beyond ±270000', () => formatValue('+270001-01-01')],
  ['invalid-value', 'names a day that does not exist', () => formatValue('2023-02-29')],
  ['invalid-option', 'The formatter must be one of', () => predefinedFormatter('ISO')],
  ['invalid-value', 'no room for the year 10000', () => predefinedFormatter('BASIC_ISO_DATE').format('+10000-01-01')],
])('%s: %s', (code, words, call) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
