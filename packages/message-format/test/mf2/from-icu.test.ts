import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { expect, test } from 'vitest';
import * as icu from '../../src/index.ts';
import { fromIcuMessage, DraftFunctions as functions, printMessage } from '../../src/mf2/index.ts';
import { run, thrownBy } from './helpers.ts';

const locales = await Promise.all(['en-US', 'es', 'ru', 'ar', 'fr'].map((tag) => loadLocale(tag)));
const convert = (pattern, options) => fromIcuMessage(icu.parseMessage(pattern, { tags: true }), options);
const inEnglish = (pattern) => printMessage(convert(pattern, { locale: locales[0] })).replace(/\n/g, ' ');

test.each([
  ["'{'a'}' \\ {0} {b}", '\\{a\\} \\\\ {$_0} {$b}'],
  ['<b>a<br/></b><0>c</0>', '{#b}a{#br /}{/b}{#_0}c{/_0}'],
  ['{n, plural, other {# x}}', '{$n :number} x'],
  [
    'a {n, plural, =0 {no} one {#} odd {never} other {{n}s}}',
    '.input {$n :number} .match $n 0 {{a no}} one {{a {$n}}} * {{a {$n}s}}',
  ],
  [
    '{n, plural, offset:1 =0 {no} one {#} other {#s}}',
    '.input {$n :number} .local $n_offset = {$n :offset subtract=1} .match $n $n_offset 0 * {{no}} * one {{{$n_offset}}} * * {{{$n_offset}s}}',
  ],
  [
    '{n, selectordinal, one {#st} other {#th}}',
    '.local $n_ordinal = {$n :number select=ordinal} .match $n_ordinal one {{{$n :number}st}} * {{{$n :number}th}}',
  ],
  [
    '{g, select, f {{n, plural, one {a} other {b}}} other {c}}',
    '.input {$g :string} .input {$n :number} .match $g $n f one {{a}} f * {{b}} * * {{c}}',
  ],
  [
    '{g, select, f {{g_string}} other {{g}}}',
    '.local $g_string2 = {$g :string} .match $g_string2 f {{{$g_string}}} * {{{$g}}}',
  ],
  [
    '{d, date} {d, date, short} {d, date, FULL}',
    '{$d :date} {$d :date length=short} {$d :date fields=year-month-day-weekday length=long}',
  ],
  ['{d, time, short} {d, time, long}', '{$d :time} {$d :time precision=second timeZoneStyle=short}'],
  [
    '{d, date, ::MMMMd} {d, date, ::Hms}',
    '{$d :date fields=month-day length=long} {$d :time precision=second hour12=false}',
  ],
  ['{d, date, ::yMMddjmz}', '{$d :datetime dateLength=short timeZoneStyle=short}'],
])('%s', (pattern, source) => {
  expect(inEnglish(pattern)).toBe(source);
});

const NUMBERS = [0, 1, 2, 3, 5, 21, 1.26, 1.04, -7.891, 1234, 1234567.8912341];

function expectSameText(pattern, values) {
  for (const locale of locales) {
    const original = new icu.MessageFormat(pattern, { locale });
    for (const model of [convert(pattern), convert(pattern, { locale })]) {
      const texts = values.map((each) => run(model, each, { locale, functions }));
      expect([pattern, locale.tag, texts]).toEqual([pattern, locale.tag, values.map((each) => original.format(each))]);
    }
  }
}

test.each([
  ...[
    '',
    'integer',
    'percent',
    '#,##0.00',
    '000.#',
    '#.##',
    '#',
    '::',
    '::.00 sign-always',
    '::@@# group-off',
    '::.0#/@@r',
  ],
  ...[
    '::%x100 .0',
    '::precision-increment/0.05',
    '::.00/w rounding-mode-floor 000',
    '::currency/EUR',
    '::currency/USD .0 ()',
  ],
  ...['::currency/JPY unit-width-iso-code', '::unit/meter unit-width-full-name', '::measure-unit/length-mile .#'],
])('the number style %j prints the same', (style) => {
  expectSameText(
    `{n,number,${style}}`,
    NUMBERS.map((n) => ({ n })),
  );
});

test.each(['integer', 'percent', '::.0', '::unit/meter .0', '::currency/EUR precision-integer'])(
  'a plural selects on the digits of the style %s',
  (style) => {
    const pattern = `{n, plural, =1 {exact} one {one} few {few} other {{n, number, ${style}}}}`;
    expectSameText(
      pattern,
      [...NUMBERS, 0.01].map((n) => ({ n })),
    );
  },
);

test('choices in any arrangement print the same', () => {
  const random = new Random(7);
  let labels = 0;
  function message(depth, inPlural) {
    const branches = (keys, isPlural) =>
      [...keys.filter(() => random.chance(0.4)), 'other']
        .map((key) => `${key} {${message(depth - 1, isPlural)}}`)
        .join(' ');
    const piece = () => {
      if (depth === 0 || random.chance(0.3)) return random.pick([`t${labels++} `, inPlural ? '#' : '', '{g}']);
      if (random.chance(0.3)) return `{${random.pick('gh')}, select, ${branches(['x', 'y'], false)}}`;
      const kind = random.pick(['plural,', 'plural,', 'plural, offset:1', 'selectordinal,']);
      return `{${random.pick('nnm')}, ${kind} ${branches(['=1', '=2', 'one', 'few'], true)}}`;
    };
    return random.list(1, 2, piece).join('');
  }
  for (let round = 0; round < 25; round++) {
    const values = random.list(6, 6, () => ({
      n: random.pick(NUMBERS),
      m: random.integer(0, 3),
      g: random.pick('xyz'),
      h: random.pick('xz'),
    }));
    expectSameText(message(2, false), values);
  }
});

test.each([
  '{n, choice, 0#a|1#b}',
  '{n, spellout}',
  '{n, number, 0.00}',
  ...[
    'currency',
    '#.00',
    '0.0E0',
    '0%',
    '::K',
    '::percent',
    '::permille',
    '::scale/2',
    '::.0*',
    '::precision-increment/0.03',
  ].map((style) => `{n,number,${style}}`),
  ...[
    '::currency/EUR +!',
    '::currency/EUR .0#',
    '::precision-currency-cash',
    '::integer-width/##0',
    '::group-thousands',
  ].map((style) => `{n,number,${style}}`),
  '{d, date, yyyy}',
  '{d, date, ::yQQQ}',
  '{n, plural, offset:100 other {#}}',
  '{n, plural, offset:0.5 other {#}}',
  '{n, plural, one {a} other {{n, number, ::currency/EUR}}}',
  '{0} {_0}',
])('%s is unsupported', (pattern) => {
  expect(thrownBy(() => convert(pattern)).code).toBe('unsupported');
});

test('what is no tree, and a message of too many variants, are refused', () => {
  expect(thrownBy(() => fromIcuMessage('{n}')).code).toBe('invalid-type');
  const selects = Array.from({ length: 30 }, (_, index) => `{a${index}, select, x {x} other {y}}`);
  expect(thrownBy(() => convert(selects.join(''))).code).toBe('limit');
});
