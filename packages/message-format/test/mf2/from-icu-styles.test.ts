import { loadLocale } from '@isoform/locale-data';
import { parseMessage } from '@isoform/message-format';
import { parseMessage as parseJava } from '@isoform/message-format/java';
import { fromIcuMessage, printMessage } from '@isoform/message-format/mf2';
import { expect, test } from 'vitest';
import { coded, saying } from '../helpers.ts';

const locale = await loadLocale('en-US');
const modelOf = (pattern, options = { locale }) => fromIcuMessage(parseMessage(pattern, { tags: true }), options);
const convert = (pattern, options) => printMessage(modelOf(pattern, options)).replace(/\n/g, ' ');

test.each([
  ['number,0.###', ':number useGrouping=never'],
  ['number,0.0#', ':number useGrouping=never minimumFractionDigits=1 maximumFractionDigits=2'],
  ['number,::.###', ':number'],
  [
    'number,::.0/@@s',
    ':number minimumFractionDigits=1 maximumFractionDigits=1 minimumSignificantDigits=2 maximumSignificantDigits=2 roundingPriority=lessPrecision',
  ],
  ['number,::percent scale/1E2 precision-integer', ':percent'],
  ['number,::precision-increment/5', ':number roundingIncrement=5'],
  ['number,::currency/EUR', ':currency currency=EUR'],
  ['number,::currency/EUR precision-currency-standard', ':currency currency=EUR'],
  ['number,::unit/meter .###', ':unit unit=meter'],
  ['date,long', ':date length=long'],
  ['time', ':time precision=second'],
  ['time,full', ':time precision=second timeZoneStyle=long'],
  ['date,::EEE', ':date fields=weekday'],
  ['date,::EEEE', ':date fields=weekday length=long'],
  ['date,::Ed', ':date fields=day-weekday'],
  ['date,::EdMMM', ':date fields=month-day-weekday'],
  ['date,::ddMMyyyyEE', ':date fields=year-month-day-weekday length=short'],
  ['date,::h', ':time precision=hour hour12=true'],
  ['date,::jmzzzz', ':time timeZoneStyle=long'],
])('{x,%s} becomes {$x %s}', (style, annotation) => {
  expect(convert(`{x,${style}}`)).toBe(`{$x ${annotation}}`);
});

test.each([
  'number,0.',
  'number,#,00#',
  `number,${'0'.repeat(100)}`,
  'number,::percent scale/100 unit-width-full-name',
  'number,::percent scale/100 precision-increment/5',
  'number,::percent scale/100 integer-width/*00',
  'number,::integer-width/*',
  'number,::currency/EUR precision-currency-cash',
  'number,::precision-currency-standard',
  'number,::unit/meter .00/w',
  'number,::rounding-mode-half-odd',
  'number,::rounding-mode-unnecessary',
  'date,::yd',
  'date,::ydjm',
  'date,::yMds',
])('no function prints {x,%s}', (style) => {
  expect(() => convert(`ab{x,${style}}`)).toThrow(
    coded('unsupported', { offset: 2, message: expect.stringContaining('write a function of your own') }),
  );
});

test.each([
  ['{x,number,currency}', 'prints "number,currency"; write {$x :currency} and pass { amount, currency }'],
  ['{x,date,currency}', 'write a function of your own'],
  ['{x,number, 0.0}', 'a pattern prints the spaces around it, so remove them'],
  ['{1} {_1}', '"_1" cannot be a name of its own'],
  ['{x,choice,0#a}', 'rewrite the choice of {x} as a plural'],
  ['{x,plural,=1e999 {a} other {b}}', 'No key matches Infinity'],
  ['{x,plural,offset:100 other {#}}', ':offset takes a whole number up to 99, not 100'],
  ['{x,selectordinal,one {a} other {{x,number,percent}}}', 'No function selects on {x} as it is printed'],
])('%s is refused: %s', (pattern, words) => {
  expect(() => convert(pattern)).toThrow(saying('unsupported', words));
});

test.each([
  [
    '{n,plural,zero {0} two {2} few {f} many {m} other {o}}',
    '.input {$n :number} .match $n zero {{0}} two {{2}} few {{f}} many {{m}} * {{o}}',
  ],
  ['{n,plural,offset:-99 other {#}}', '.local $n_offset = {$n :offset add=99} {{{$n_offset}}}'],
  ['<b>{n,plural,other {{n}}}</b>', '{#b}{$n :number}{/b}'],
  ['{g,select,other {{n,plural,other {{n}}}}}', '{$n :number}'],
  ['{n,plural,one {a} other {{n,date}}}', '.input {$n :number} .match $n one {{a}} * {{{$n :date}}}'],
  ['{n,plural,one {a} other {{n,time,short}}}', '.input {$n :number} .match $n one {{a}} * {{{$n :time}}}'],
  ['{n,plural,one {a} other {{n,date,::yMMMdjm}}}', '.input {$n :number} .match $n one {{a}} * {{{$n :datetime}}}'],
  [
    '{n,plural,=1 {a} =2 {b} other {c}}{n,plural,=2 {B} =1 {A} other {C}}',
    '.input {$n :number} .match $n 1 {{aA}} 2 {{bB}} * {{cC}}',
  ],
  [
    '{n,plural,=1 {a} other {b}}{n,plural,one {A} other {B}}',
    '.input {$n :number} .match $n $n 1 one {{aA}} 1 * {{aB}} * one {{bA}} * * {{bB}}',
  ],
  [
    '{n,plural,one {a} other {b}}{n,select,x {A} other {B}}',
    '.local $n_number = {$n :number} .local $n_string = {$n :string} .match $n_number $n_string one x {{aA}} one * {{aB}} * x {{bA}} * * {{bB}}',
  ],
  [
    '{g,select,f {{g_string}{g_string3}} other {{g}}}',
    '.local $g_string3_ = {$g :string} .match $g_string3_ f {{{$g_string}{$g_string3}}} * {{{$g}}}',
  ],
  ['{g,select,\u00e9 {a} e\u0301 {b} other {c}}', '.input {$g :string} .match $g \u00e9 {{a}} * {{c}}'],
])('%s becomes %s', (pattern, source) => {
  expect(convert(pattern)).toBe(source);
});

test.each([
  [
    '{n,plural,offset:1 other {#}}',
    '.local $n_offset = {$n :offset subtract=1} .local $n_offset_number = {$n_offset :number useGrouping=always} {{{$n_offset_number}}}',
  ],
  [
    '{n,plural,offset:1 =0 {a} other {#}}',
    '.input {$n :number useGrouping=always} .local $n_offset = {$n :offset subtract=1} .match $n 0 {{a}} * {{{$n_offset}}}',
  ],
])('for any locale, %s becomes %s', (pattern, source) => {
  expect(convert(pattern, {})).toBe(source);
});

test('the model has whole nodes, and no texts side by side', () => {
  expect(modelOf('a{g,select,other {b}}{d,date}').pattern).toEqual([
    'ab',
    {
      type: 'expression',
      arg: { type: 'variable', name: 'd' },
      function: { type: 'function', name: 'date', options: {} },
      attributes: {},
    },
  ]);
});

test('long texts in many variants are a limit', () => {
  const selects = [...'abcdefgh'].map((name) => `{${name},select,x {} other {}}`).join('');
  expect(() => convert(selects + 'x'.repeat(10_000))).toThrow(saying('limit', 'too many variants'));
});

test("Java's tree converts too, and a locale must have numbers", () => {
  expect(printMessage(fromIcuMessage(parseJava('{0}')))).toBe('{$_0}');
  expect(() => modelOf('', { locale: { tag: 'x' } })).toThrow('The locale has no numbers');
});
