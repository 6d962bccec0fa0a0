// Each function takes each of its options, and each word of an option. The texts follow from UTS #35, part 9.
import { loadLocale } from '@isoform/locale-data';
import { DraftFunctions, MessageFormat, parseMessage } from '@isoform/message-format/mf2';
import { expect, test } from 'vitest';
import { run } from './helpers.ts';

const english = { locale: await loadLocale('en-US'), functions: DraftFunctions };
const show = (source, x) => run(source, { x }, english).replace(/\u202f/g, ' ');

test.each([
  [':number signDisplay=auto', -1, '-1'],
  [':number signDisplay=exceptZero', 1, '+1'],
  [':number signDisplay=never', -1, '1'],
  [':number trailingZeroDisplay=auto minimumFractionDigits=1', 1, '1.0'],
  [':number roundingPriority=auto', 1, '1'],
  [':number minimumIntegerDigits=10 useGrouping=never', 1, '0000000001'],
  [':number minimumFractionDigits=2 maximumFractionDigits=2', 1, '1.00'],
  [':number', '1'.repeat(2000), `11${',111'.repeat(666)}`],
  [':integer maximumSignificantDigits=2', 1234, '1,200'],
  [':percent signDisplay=always maximumSignificantDigits=1', 0.26, '+30%'],
  [':percent minimumFractionDigits=1 trailingZeroDisplay=stripIfInteger', 0.5, '50%'],
  [':currency currency=EUR currencySign=standard', -1, '-€1.00'],
  [':currency currency=EUR useGrouping=never minimumIntegerDigits=5', 1, '€00001.00'],
  [':currency currency=EUR trailingZeroDisplay=stripIfInteger', 1, '€1'],
  [':currency currency=EUR fractionDigits=10', 1, '€1.0000000000'],
  [':unit unit=meter signDisplay=always useGrouping=never minimumIntegerDigits=5', 1, '+00001 m'],
  [':unit unit=meter roundingIncrement=5', 13, '15 m'],
  [':unit unit=liter-per-100-kilometer', 5, '5 L/100 km'],
  [':offset add=2', Number.MAX_SAFE_INTEGER, '9,007,199,254,740,993'],
  [':offset add=1', 1e-20, '1'],
  [':date fields=year-month-day length=medium', 0, 'Jan 1, 1970'],
  [':date fields=day-weekday', 0, '1 Thu'],
  [':date fields=month-day-weekday length=short', 0, 'Thu, 1/1'],
  [':date timeZone=|-01:00|', 0, 'Dec 31, 1969'],
  [':date', 8.64e15, 'Sep 13, 275760'],
  [':time precision=minute hour12=true', 0, '12:00 AM'],
  [':time', '2025-07-04T19:30:00.123+13:00', '6:30 AM'],
  [':datetime calendar=buddhist', 0, 'Jan 1, 2513 BE, 12:00 AM'],
])('row %#: {$x %s}', (annotation, x, text) => {
  expect(show(`{$x ${annotation}}`, x)).toBe(text);
});

test.each([
  [':date calendar=buddhist', ':date', 'Jan 1, 2513 BE'],
  [':number select=exact', ':currency currency=EUR', '€0.00'],
  [':number select=exact', ':unit unit=meter', '0 m'],
  [':offset subtract=1', ':number', '-1'],
])('after %s, %s prints %s', (first, second, text) => {
  expect(show(`.input {$x ${first}} {{{$x ${second}}}}`, 0)).toBe(text);
});

test('a sign for accounts is not handed on to a plain number', () => {
  expect(show('.input {$x :currency currency=EUR currencySign=accounting} {{{$x :number}}}', -1)).toBe('-1');
});

test('a computed number reaches the next function as a number where that is exact', () => {
  const functions = {
    type: (_context, _options, operand) => ({ type: 'type', toString: () => typeof operand.valueOf() }),
  };
  const typeOf = (x) => run('.input {$x :offset add=1} {{{$x :type}}}', { x }, { functions });
  expect(['1.5', '1.00000000000000000001'].map(typeOf)).toEqual(['number', 'string']);
});

test('a function can call a built-in one with another locale, or with a context of its own', async () => {
  const locales = await Promise.all(['de', 'fr'].map((tag) => loadLocale(tag)));
  const moved = (context, options, x) => DraftFunctions.date({ ...context, locale: locales[x] }, options, 0);
  const bare = ({ memo, ...context }, options) => DraftFunctions.date(context, options, 0);
  const message = new MessageFormat('{$x :moved length=long}; {:bare}', { functions: { moved, bare } });
  expect([0, 1].map((x) => message.format({ x }))).toEqual([
    '1. Januar 1970; Jan 1, 1970',
    '1 janvier 1970; Jan 1, 1970',
  ]);
});

test.each([
  ['{a :string u:dir=rtl}', { type: 'string', locale: 'en-US', value: 'a', dir: 'rtl' }],
  ['{a :string u:id=b}', { type: 'string', locale: 'en-US', value: 'a', id: 'b' }],
  [
    '{1 :number u:id=b}',
    { type: 'number', locale: 'en-US', parts: [{ type: 'integer', value: '1' }], dir: 'ltr', id: 'b' },
  ],
  ['{1 :number u:dir=auto}', { type: 'number', locale: 'en-US', parts: [{ type: 'integer', value: '1' }] }],
  ['{#a u:id=b}', { type: 'markup', kind: 'open', name: 'a', id: 'b' }],
  ['{#a b=c}', { type: 'markup', kind: 'open', name: 'a', options: { b: 'c' } }],
  ['{#a b=$x}', { type: 'markup', kind: 'open', name: 'a', options: { b: Object(1) } }],
])('%s is the part %j', (source, part) => {
  expect(new MessageFormat(source, { bidiIsolation: 'none' }).formatToParts({ x: Object(1) })).toStrictEqual([part]);
});

test.each([
  ['{a}', ['type', 'arg', 'attributes', 'start', 'end']],
  ['{:f}', ['type', 'function', 'attributes', 'start', 'end']],
])('%s has only the fields %j', (source, fields) => {
  expect(Object.keys(parseMessage(source).pattern[0])).toEqual(fields);
});

test.each([
  ['.input {$x :number} .local $y = {$x} .match $y 1 {{one}} * {{other}}', 'one'],
  ['.input {$x :string} .match $x $x |1\\|| 1 {{a}} 1 |\\|1| {{a}} 1 1 {{b}} * * {{c}}', 'b'],
  ['.input {$x :string} .match $x |*| {{star}} * {{other}}', 'other'],
])('%s is valid, and selects %s', (source, text) => {
  expect(show(source, 1)).toBe(text);
});

test.each([
  ['an operand', (name, previous) => `.local $${name} = {$${previous} :number}`],
  ['an option', (name, previous) => `.local $${name} = {1 :number minimumIntegerDigits=$${previous}}`],
])('a chain of declarations through %s can be deeper than the stack', (_, declare) => {
  const chain = Array.from({ length: 4000 }, (_, index) => declare(`v${index + 1}`, `v${index}`));
  expect(run(`${chain.join(' ')} {{{$v4000}}}`, { v0: 1 })).toBe('1');
});

test('parts count toward the limit on the length of the text', () => {
  const errors = [];
  new MessageFormat('{$x}{$x}').formatToParts({ x: 'a'.repeat(10_000_000) }, (error) => errors.push(error.message));
  expect(errors).toEqual(['The text has reached 10000000 characters']);
});
