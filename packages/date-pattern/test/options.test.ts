// What the two dialects ask of their arguments.
import { runInNewContext } from 'node:vm';
import { DateFormat } from '@isoform/date-pattern';
import { DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import de from '@isoform/locale-data/de';
import dates from '@isoform/locale-data/de/dates';
import { describe, expect, test } from 'vitest';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const naming = (text) => ({ message: expect.stringContaining(text) });

describe.each([
  ['ICU', DateFormat],
  ['Java', JavaDateFormat],
])('%s', (_, Format) => {
  test.each([
    ['a Date of another realm', runInNewContext('new Date(1500)'), '1970 01.500'],
    ['a fraction of a millisecond', -0.5, '1969 59.999'],
    ['the last instant', 8.64e15, '275760 00.000'],
    ['the first instant', -8.64e15, '271817 00.000'],
  ])('formats %s', (_, date, text) => {
    expect(new Format('y ss.SSS').format(date)).toBe(text);
  });

  test('options may be inherited, and are read once', () => {
    let reads = 0;
    class Options {
      get timeZone() {
        reads++;
        return 'GMT+02:00';
      }
    }
    Object.assign(Options.prototype, { locale: { ...de, dates }, dateStyle: 'long', timeStyle: 'short', strict: true });
    const format = Format.styled(new Options());
    expect(format.format(0)).toMatch(/^1\. Januar 1970.* 02:00$/);
    expect(format.parseAt(format.format(0).replace('1.', '32.'))).toHaveProperty('errorIndex');
    expect(reads).toBe(1);
  });

  test('a long pattern is formatted like a short one', () => {
    expect(new Format('d.M-'.repeat(100)).format(Date.UTC(2001, 6, 4))).toBe('4.7-'.repeat(100));
  });

  test.each([
    [
      'a letter that is no field',
      () => new Format("y 'T' T"),
      coded('invalid-pattern', { offset: 6, ...naming('"T"') }),
    ],
    ['a huge pattern', () => new Format('y'.repeat(1_000_001)), coded('limit')],
    ['no pattern', () => new Format(), coded('invalid-type')],
    ['options that are no object', () => new Format('y', 'de'), coded('invalid-type')],
    ['no style', () => Format.styled({}), coded('invalid-option', naming('dateStyle'))],
    [
      'an unknown date style',
      () => Format.styled({ dateStyle: 'x', timeStyle: 'long' }),
      coded('invalid-option', naming('dateStyle')),
    ],
    [
      'an unknown time style',
      () => Format.styled({ timeStyle: 'constructor' }),
      coded('invalid-option', naming('timeStyle')),
    ],
    ['an unknown zone', () => new Format('y', { timeZone: 'Nowhere/Land' }), coded('invalid-option')],
    ['a word for strict', () => new Format('y', { strict: 'no' }), coded('invalid-type', naming('strict'))],
    ['a tag for a locale', () => new Format('y', { locale: 'de' }), coded('invalid-type')],
    ['a locale that is only a tag', () => new Format('y', { locale: { tag: 'x' } }), coded('invalid-type')],
    ['a locale without dates', () => new Format('y', { locale: de }), coded('missing-locale-data')],
    ['a text for a date', () => new Format('y').format('2001'), coded('invalid-type', naming('a Date or a number'))],
    [
      'an object that poses as a Date',
      () => new Format('y').format({ [Symbol.toStringTag]: 'Date' }),
      coded('invalid-type'),
    ],
    ['an invalid date', () => new Format('y').format(new Date(NaN)), coded('invalid-value', naming('NaN'))],
    ['a time past the last', () => new Format('y').format(8.64e15 + 1), coded('invalid-value')],
    ['a number for a text', () => new Format('y').parseAt(2001), coded('invalid-type', naming('The text'))],
    ['a negative index', () => new Format('y').parseAt('2001', -1), coded('invalid-option', naming('index'))],
  ])('refuses %s', (_, call, error) => {
    expect(call).toThrow(error);
  });
});
