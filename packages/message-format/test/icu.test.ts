import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import de from '@isoform/locale-data/de';
import { MessageFormat, messageParts, PluralFormat, SelectFormat } from '@isoform/message-format';
import { describe, expect, test } from 'vitest';

const FILES = '{n, plural, one {# file} other {# files}}';
const GUESTS = '{n, plural, offset:1 =0 {nobody} =1 {Ada} one {Ada and # other} other {Ada and # others}}';
const DATE = new Date('2001-07-04T19:08:56Z');

describe('format', () => {
  test.each([
    ['Hi {name}', { name: 'Ada' }, 'Hi Ada'],
    ['{1} {0}', ['a', 'b'], 'b a'],
    ['{ year }', { year: 2024 }, '2,024'],
    ['{n}', { n: 12345678901234567890n }, '12,345,678,901,234,567,890'],
    ['{n}', { n: Decimal.from('1234.5678') }, '1,234.568'],
    ['{n}', { n: '1234' }, '1234'],
    ['{d}', { d: DATE }, '7/4/01, 7:08\u202fPM'],
    ['{a} {b, number} {c, select, other {x}}', {}, '{a} {b} {c}'],
    ['{constructor} {__proto__} {length}', [], '{constructor} {__proto__} {length}'],
    ["it's ''{a}'' '{a}' '#'", { a: 'x' }, "it's 'x' {a} '#'"],
    ["{n, plural, other {'#' #}}", { n: 2 }, '# 2'],
    [FILES, { n: 1 }, '1 file'],
    [FILES, { n: 1200 }, '1,200 files'],
    [FILES, { n: 1.0001 }, '1 file'],
    [FILES, { n: '1' }, '1 file'],
    ['{n, plural, one {one} other {{n, number,0.0} other}}', { n: 1 }, '1.0 other'],
    [GUESTS, { n: 0 }, 'nobody'],
    [GUESTS, { n: 1 }, 'Ada'],
    [GUESTS, { n: 2 }, 'Ada and 1 other'],
    [GUESTS, { n: 10n ** 20n }, 'Ada and 99,999,999,999,999,999,999 others'],
    ['{n, plural, other {{s, select, other {#}}}}', { n: 2, s: '' }, '#'],
    ['{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { n: 112 }, '112th'],
    ['{s, select, a {A} other {?}}', { s: 'a' }, 'A'],
    ['{s, select, a {A} other {?}}', { s: 'constructor' }, '?'],
    ['{n, choice, 0#none|1#one|1<{n} items}', { n: 1.5 }, '1.5 items'],
    ['{n, choice, 0#none|1#one}', { n: NaN }, 'none'],
    ['{n, number, integer} {n, number, percent} {n, number, currency}', { n: 2.5 }, '2 250% $2.50'],
    ['[{n,number, 0.0}]', { n: 1 }, '[ 1.0]'],
    ['{n, number, ::compact-short currency/EUR}', { n: 1234 }, '€1.2K'],
    ['{d, date} {d, time, short}', { d: DATE }, 'Jul 4, 2001 7:08\u202fPM'],
    ['{d,date,y-MM-dd} {d, date, ::MMMMd}', { d: +DATE }, '2001-07-04 July 4'],
  ])('%s with %o', (pattern, args, text) => {
    expect(new MessageFormat(pattern).format(args)).toBe(text);
  });

  test('follows the locale and the time zone', async () => {
    const pattern = '{d, date, long}: {n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}';
    const message = new MessageFormat(pattern, { locale: await loadLocale('ru'), timeZone: '+09:00' });
    expect(message.format({ d: DATE, n: 1005 })).toBe('5 июля 2001\u202fг.: 1\u00a0005 файлов');
  });

  test('doubleRequired quotes at every apostrophe', () => {
    expect(new MessageFormat("it's {a}", { apostropheMode: 'doubleRequired' }).format({ a: 'x' })).toBe('its {a}');
  });
});

describe('faults', () => {
  test.each([
    ['a {b', 'invalid-pattern'],
    ['{}', 'invalid-pattern'],
    ['{01}', 'invalid-pattern'],
    ['{n, plural, one {x}}', 'invalid-pattern'],
    ['{n, plural, other {x} offset:1}', 'invalid-pattern'],
    ['{n, choice, x#a}', 'invalid-pattern'],
    ['{n, nonsense}', 'invalid-pattern'],
    ['{n, spellout}', 'unsupported'],
    ['{n, duration}', 'unsupported'],
  ])('%s is %s', (pattern, code) => {
    const error = expect.objectContaining({ name: 'SyntaxError', code, offset: expect.any(Number) });
    expect(() => new MessageFormat(pattern)).toThrow(error);
  });

  test.each([
    ['ab {d,date,yyyy-T}', 'T'],
    ['ab {n, number, ::percent wrong}', 'wrong'],
    ['ab {d, date, :: yQQQ}', 'QQQ'],
  ])('a fault in the style of %s has its offset in the message', (pattern, fault) => {
    expect(() => new MessageFormat(pattern)).toThrow(expect.objectContaining({ offset: pattern.indexOf(fault) }));
  });

  test.each([
    ['{x}', {}],
    ['{x}', true],
    ['{x, number}', 'many'],
    ['{x, plural, other {}}', DATE],
    ['{x, select, other {}}', {}],
    ['{x, date}', '2001-07-04'],
    ['{x, number}', { amount: 1, currency: 'euro' }],
  ])('%s refuses %o, and names the argument', (pattern, x) => {
    const error = { name: 'TypeError', code: 'invalid-type', message: expect.stringContaining('{x}') };
    expect(() => new MessageFormat(pattern).format({ x })).toThrow(expect.objectContaining(error));
  });

  test('a locale without dates names the import, and only when a date is met', () => {
    const message = new MessageFormat('{x}', { locale: de });
    expect(message.format({ x: 1234.5 })).toBe('1.234,5');
    expect(() => message.format({ x: DATE })).toThrow('@isoform/locale-data/de/dates');
  });
});

describe('parse', () => {
  test.each([
    ['{who} owes {sum, number}', 'Ada owes 1,200.5', { who: 'Ada', sum: 1200.5 }],
    ['{0}-{1}', 'a-b-c', { 0: 'a', 1: 'b-c' }],
    ['{a} {b}', '{a} x', { b: 'x' }],
    ['{n, choice, 0#none|1#one|2#one more}', 'one more', { n: 2 }],
    ['on {d,date,y-MM-dd}', 'on 2001-07-04', { d: new Date('2001-07-04') }],
  ])('%s reads %s', (pattern, text, args) => {
    expect(new MessageFormat(pattern).parse(text)).toEqual(args);
  });

  test('__proto__ is a name like any other', () => {
    expect(Object.entries(new MessageFormat('{__proto__}').parse('x'))).toEqual([['__proto__', 'x']]);
  });

  test('tells where the text departs, and what it cannot read', () => {
    expect(() => new MessageFormat('a {n, number}').parse('a b')).toThrow(
      expect.objectContaining({ code: 'invalid-text', offset: 2 }),
    );
    expect(() => new MessageFormat(FILES).parse('1 file')).toThrow(expect.objectContaining({ code: 'unsupported' }));
  });
});

test('PluralFormat and SelectFormat stand alone', () => {
  expect(new PluralFormat('=0 {none} one {# {x}} other {# all}').format(1)).toBe('1 {x}');
  expect(new PluralFormat('two {#nd} other {#th}', { type: 'ordinal' }).format(22)).toBe('22nd');
  expect(new SelectFormat('a {A} other {?}').format('b')).toBe('?');
  expect(() => new SelectFormat('other {?}').format('a b')).toThrow(expect.objectContaining({ code: 'invalid-value' }));
});

test('messageParts lists the parts of MessagePattern', () => {
  expect(messageParts('a{0}').map(({ type, index, length, value }) => [type, index, length, value])).toEqual([
    ['MSG_START', 0, 0, 0],
    ['ARG_START', 1, 1, 'NONE'],
    ['ARG_NUMBER', 2, 1, 0],
    ['ARG_LIMIT', 3, 1, 'NONE'],
    ['MSG_LIMIT', 4, 0, 0],
  ]);
});

test('a parse that needs the names of currencies says how to add them', () => {
  expect(() => new MessageFormat('{n, number, 0 ¤¤¤}').parse('5 US dollars')).toThrow(
    expect.objectContaining({ code: 'missing-locale-data' }),
  );
});
