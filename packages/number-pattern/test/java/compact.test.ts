import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { CompactNumberFormat } from '@isoform/number-pattern/java';
import { describe, expect, test } from 'vitest';

const TAGS = ['en', 'ar-EG', 'de', 'fr', 'he', 'hi', 'it', 'ja', 'my', 'pl', 'ru', 'si', 'sw'];
const LONG = { style: 'long' } as const;
const TENTHS = { maximumFractionDigits: 1 };

const make = async (tag, options = {}) => new CompactNumberFormat({ locale: await loadLocale(tag), ...options });
const failure = (code) => expect.objectContaining({ code });

describe('format', () => {
  test.each([
    ['en', {}, 999, '999'],
    ['en', {}, 999.5, '1K'],
    ['en', {}, 2500, '2K'],
    ['en', {}, 999999, '1M'],
    ['en', {}, -0, '-0'],
    ['en', {}, NaN, 'NaN'],
    ['en', {}, -Infinity, '-∞'],
    ['en', {}, 1234567890123456789012345n, '1234567890123T'],
    ['en', { useGrouping: true }, 1e21, '1000000000T'],
    ['en', TENTHS, 1150, '1.1K'],
    ['en', TENTHS, 1350n, '1.4K'],
    ['en', TENTHS, 12.345, '12'],
    ['en', { minimumFractionDigits: 2 }, 1000, '1.00K'],
    ['en', { minimumFractionDigits: 2 }, 999.5, '1,000'],
    ['en', { roundingMode: 'ceil' }, 12.345, '12'],
    ['en', { roundingMode: 'ceil' }, '12.345', '13'],
    ['en', { ...LONG, roundingMode: 'floor' }, -1001, '-2 thousand'],
    ['ar-EG', {}, 9997, '١٠\u00a0آلاف'],
    ['de', TENTHS, 12345, '12.345'],
    ['de', TENTHS, 1500000, '1,5\u00a0Mio.'],
    ['fr', LONG, 1000, '1 millier'],
    ['it', LONG, -1000, '-mille'],
    ['ja', {}, 12345, '1万'],
    ['ru', LONG, 21000, '21 тысяча'],
    ['de', LONG, 10n ** 30n + 10n ** 12n, '1000000000000000001 Billionen'],
    ['ru', LONG, 21500, '22 тысячи'],
    ['sw', LONG, -1000, 'elfu -1'],
  ])('%s %o writes %s as %s, as Java does', async (tag, options, value, text) => {
    expect((await make(tag, options)).format(value)).toBe(text);
  });

  test.each([
    ['en', {}, 623456000, '623M'],
    ['en', {}, 999600, '1M'],
    ['en', {}, 1499.6, '1K'],
    ['en', TENTHS, Decimal.from('1350'), '1.4K'],
    ['en', { roundingMode: 'ceil' }, '-1151', '-1K'],
    ['en', { roundingMode: 'unnecessary' }, 1e7, '10M'],
    ['ru', { ...LONG, ...TENTHS }, 12345, '12,3 тысячи'],
  ])('%s %o writes %s as %s, where Java has a fault', async (tag, options, value, text) => {
    expect((await make(tag, options)).format(value)).toBe(text);
  });

  test('gives the abbreviation a part of its own', () => {
    expect(new CompactNumberFormat(TENTHS).formatToParts(-1234)).toEqual([
      { type: 'minusSign', value: '-' },
      { type: 'integer', value: '1' },
      { type: 'decimal', value: '.' },
      { type: 'fraction', value: '2' },
      { type: 'compact', value: 'K' },
    ]);
  });
});

describe('parse', () => {
  test.each([
    ['en', {}, '1.5K', 1500, 4],
    ['en', {}, '-1KM', -1000, 3],
    ['en', {}, '1k', 1, 1],
    ['en', {}, '1E3', 1, 1],
    ['en', {}, '1,000K', 1, 1],
    ['en', { useGrouping: true }, '1,000K', 1e6, 6],
    ['en', {}, '-0K', -0, 3],
    ['en', {}, '∞K', Infinity, 2],
    ['fr', LONG, '2 millions', 2e6, 10],
    ['fr', LONG, '2 million', 2, 1],
    ['fr', LONG, '1,5 million', 1.5e6, 11],
    ['fr', LONG, '1,5 millions', 1.5e6, 12],
    ['it', LONG, 'mille', 1000, 5],
    ['it', LONG, 'mille∞', 1000, 5],
    ['de', LONG, '-∞ Million', -Infinity, 10],
    ['de', LONG, '∞ Million', Infinity, 1],
    ['sw', LONG, 'elfu -1', -1000, 7],
  ])('%s %o reads %s as %d up to %d', async (tag, options, text, value, end) => {
    const format = await make(tag, options);
    expect([format.parse(text), format.parseAt(text).end]).toEqual([value, end]);
  });

  test('keeps every digit, from any index', () => {
    const { value, end } = new CompactNumberFormat().parseAt('= 1.23456789012345678901234T.', 2);
    expect([value?.toString(), end]).toEqual(['1234567890123.45678901234', 28]);
  });

  test.each(['', 'K', '-K', '+1K'])('finds no number in "%s"', (text) => {
    expect(new CompactNumberFormat().parseAt(text)).toEqual({ errorIndex: 0 });
    expect(() => new CompactNumberFormat().parse(text)).toThrow(failure('invalid-text'));
  });
});

describe('bad input', () => {
  test('a locale without compact patterns names the import', async () => {
    const locale = { ...(await loadLocale('de')), compact: undefined };
    expect(() => new CompactNumberFormat({ locale })).toThrow('@isoform/locale-data/de/compact');
  });

  test.each([{ style: 'narrow' }, { maximumFractionDigits: -1 }, { roundingMode: 'up' }])(
    '%o is refused',
    (options) => {
      expect(() => new CompactNumberFormat(options as never)).toThrow(failure('invalid-option'));
    },
  );

  test('a value that cannot be written is refused', () => {
    expect(() => new CompactNumberFormat().format('1e999999999')).toThrow(failure('limit'));
    expect(() => new CompactNumberFormat({ roundingMode: 'unnecessary' }).format(1001)).toThrow(failure('inexact'));
  });
});

describe.each(TAGS)('random doubles in %s', (tag) => {
  async function* samples() {
    const random = new Random(7);
    for (let round = 0; round < 8; round++) {
      const format = await make(tag, {
        style: random.pick(['short', 'long']),
        roundingMode: random.pick(['halfEven', 'halfExpand', 'halfFloor', 'ceil']),
        minimumFractionDigits: random.integer(0, 1),
        maximumFractionDigits: random.integer(1, 3) - (round % 2),
        useGrouping: true,
      });
      for (let count = 0; count < 30; count++) {
        const head = random.pick([random.digits(9), `${random.digits(2)}5`, `999${random.digits(2)}`]);
        yield { format, value: Number(`${random.pick('+-')}.${head}e${random.integer(0, 17)}`) };
      }
    }
  }

  test('the fast path writes what the parts join to', async () => {
    for await (const { format, value } of samples()) {
      expect(format.format(value)).toBe(
        format
          .formatToParts(value)
          .map((part) => part.value)
          .join(''),
      );
    }
  });

  test('a text is read whole, as a value near the one that was written', async () => {
    for await (const { format, value } of samples()) {
      const text = format.format(value);
      expect(format.parseAt(text).end, text).toBe(text.length);
      expect(Math.abs(format.parse(text) - value), text).toBeLessThanOrEqual(Math.max(Math.abs(value), 1));
    }
  });
});
