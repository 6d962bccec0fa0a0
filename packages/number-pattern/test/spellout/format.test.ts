import { Decimal } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { describe, expect, test } from 'vitest';

const DIGITS = 'o; i; ii; iii; iv; v; vi; vii; viii; ix;';
const TENS = `${DIGITS} 10: ten[ >>]; 20: <<-ty[ >>]; 100: << hundred[, >>];`;

/** Each row is the rules, then pairs of a value and its text. */
function writes(rows) {
  test.each(rows)('%s', (rules, ...pairs) => {
    const format = new RuleBasedNumberFormat(rules);
    expect(pairs.map(([value]) => [value, format.format(value)])).toEqual(pairs);
  });
}

describe('ranges', () =>
  writes([
    [
      'none; one; 5: some; 1,000: lots;',
      [0, 'none'],
      [-0, 'none'],
      [1, 'one'],
      [4, 'one'],
      [5, 'some'],
      [999, 'some'],
      [1000, 'lots'],
    ],
    ['0: a; 1 000: b; 2.000: c; d', [999, 'a'], [1000, 'b'], [2000, 'c'], [2001, 'd']],
    ['0 : a; 007 :b;', [6, 'a'], [7, 'b']],
    ['0: a;; 2: c;  ', [1, 'a'], [2, 'c']],
    ['0: a; 9223372036854775807: z;', [2n ** 63n - 2n, 'a'], [2n ** 63n - 1n, 'z']],
    ['0: a; 9007199254740993: z;', [2n ** 53n, 'a'], [2n ** 53n + 1n, 'z']],
  ]));

describe('divisors', () =>
  writes([
    ['0: =0=; 100: <<h>>;', [1234, '12h34'], [100, '1h0']],
    ['0: =0=; 999: <<h>>;', [1234, '12h34']],
    ['0: =0=; 1000>: <<h>>;', [1234, '12h34']],
    ['0: =0=; 10000>>: <<h>>;', [12345, '123h45']],
    ['0: =0=; 60/60: <0<m>>; 3600/60: <0<h>>;', [3599, '59m59'], [7384, '2h3m4']],
    ['0; 1; 2/2: <<>>;', [5, '101'], [2n ** 62n + 1n, `1${'0'.repeat(61)}1`]],
  ]));

describe('brackets', () =>
  writes([
    [
      TENS,
      [10, 'ten'],
      [11, 'ten i'],
      [30, 'iii-ty'],
      [31, 'iii-ty i'],
      [700, 'vii hundred'],
      [720, 'vii hundred, ii-ty'],
    ],
    [TENS, [10n ** 18n, `i${' hundred'.repeat(9)}`]],
    ['0: =0=; 10: <<x[+>>|!]; 100: c;', [10, '1x!'], [12, '1x+2'], [50, '5x!']],
    ['0: =0=; 10: [a|b|c];', [10, 'b|c'], [11, 'a'], [20, 'a']],
    ['0: =0=; 10: a[b]; c;', [10, 'a'], [11, 'ab'], [12, 'c']],
    ['0: =0=; 10: a[b]c[d];', [10, 'ac[d]'], [11, 'abc[d]']],
    ['0: =0=; 15: x[ >>|y];', [15, 'x 5'], [20, '20'], [21, 'x 1']],
    [`${DIGITS} ten[ >>];`, [10, 'ten o']],
    ['0: [a]b;', [0, 'ab']],
    ['0: a]b[c; 1: a[b; 2: a]b', [0, 'a]b[c'], [1, 'a[b'], [2, 'a]b']],
    ['-x: [a]>>; 0.x: [b]>>; 0: =0=;', [-1, '[a]1'], [0.5, '[b]5']],
  ]));

describe('substitutions', () =>
  writes([
    ['0: =0=; 10: >> <<;', [12, '2 1']],
    ['%%d: a; b; c; %m: 0: =%%d=; 10: <%%d<.>%%d>;', [1, 'b'], [21, 'c.b']],
    [`%%d: ${DIGITS} %m: 0: =%%d=; 10: << >>>; 100: << >>>;`, [105, 'i o v'], [300, 'iii o o']],
    ['0: =0=; 10: x>>>y;', [12, 'x2y']],
    ['0: =#,##0.00=; 10000: <#,##0<w>0000>;', [1234, '1,234.00'], [12_340_005, '1,234w0005']],
    ['0: =0=; 1000: <0.0<K;', [1250, '1.2K'], [1251, '1.3K'], [1250.5, '1.3K']],
    ['0: =0=; 12/12: <0.0< ft >0.0> in;', [23, '1.0 ft 11.0 in'], [23.6, '1.0 ft 11.6 in']],
    ['0: a=0=b=0=c=0=d;', [1, 'a1b1c=0=d']],
    ['0: a < b =0=; 1: =0= > a; 2: a=b', [0, 'a < b =0='], [1, '1 > a'], [2, 'a=b']],
    ["0: ' a; 1: ''b; 2: it's ; 3:\n\tc; 4: ;", [0, ' a'], [1, "'b"], [2, "it's "], [3, 'c'], [4, '']],
  ]));

describe('signs and special values', () =>
  writes([
    [
      `-x: less >>; ${TENS}`,
      [-21, 'less ii-ty i'],
      [-Infinity, 'less ∞'],
      [Infinity, '∞'],
      [NaN, 'NaN'],
      ['-0.0', 'o'],
    ],
    ['-x: (>>); Inf: endless; NaN: none; 0: a;', [Infinity, 'endless'], [-Infinity, '(endless)'], [NaN, 'none']],
    ['-x: =0=!; Inf: =0=?; NaN: =0=.; 0: a;', [-1, '-1!'], [-Infinity, '-∞!'], [Infinity, '∞?'], [NaN, 'NaN.']],
    ['-x: a; -x: b; 0: c;', [-1, 'b']],
    ['0: =0.0= kg;', [-1.25, '-1.2 kg'], [-Infinity, '∞']],
    [TENS, [-21, '-ii-ty i'], [-5, '-v']],
  ]));

describe('fractions', () =>
  writes([
    [`x.x: << dot >>; ${TENS}`, [1.05, 'i dot o v'], [0.5, 'o dot v'], [2, 'ii'], [1e-3, 'o dot o o i']],
    [`x.x: << dot >>>; ${TENS}`, [1.25, 'i dot iiv']],
    [`x.x: << and >>; 0.x: dot >>; ${TENS}`, [0.5, 'dot v'], [1.5, 'i and v']],
    [`x.x: [<< and |only ]>>; ${TENS}`, [0.5, 'only v'], [1.5, 'i and v']],
    ['x.0: d<<.>>; 0: =0=;', [1.5, 'd1.5'], [1, 'd1.0'], [1n, '1'], ['1', '1']],
    ['x.0: [a|b]<<; 0: =0=;', [0.5, 'a0'], [1.5, 'a1'], [2, 'b2']],
    ['x.0: =0.0=;', [1n, '1.0'], [2n ** 60n, '1152921504606846976.0']],
    ['%m: x.x: <<.>%m>; 0: =0=;', [1.25, '1.2 5']],
    ['x.x: <<.>>>; 0: =0=;', ['1.0000000000000000000000001', '1.0000000000000000000000001']],
    [TENS, [1.4, 'i'], [1.5, 'ii'], [21.3, 'ii-ty i'], [39.6, 'iv-ty'], [99.5, 'i hundred']],
  ]));

describe('sets of fractions', () => {
  const main = '%m: x.x: [<0< ]>%%f>; 0: =0=; %%f:';
  writes([
    [
      `${main} 2: <0</2; 3: <0</3; 8: <0</8;`,
      [0.5, '1/2'],
      [1.66, '1 2/3'],
      [2.125, '2 1/8'],
      [0.87, '7/8'],
      [0.38, '3/8'],
    ],
    [`${main} 10: << t; 100: << h;`, [0.5, '5 t'], [0.25, '25 h'], [0.123, '12 h'], [0.099, '1 t']],
    [`${main} 2: a half; 4: a quarter; << quarters;`, [0.5, 'a half'], [0.25, 'a quarter'], [0.75, '3 quarters']],
    [`${main} 16: << part[s];`, [0.0625, '1 part'], [0.125, '2 parts']],
    [`${main} 3: << $(cardinal,one{third}other{thirds})$;`, [0.33, '1 third'], [0.66, '2 thirds']],
    [
      `${main} 10: <<<; 100: <<<; 1000: <%m<<;`,
      [0.5, '5'],
      [0.05, '0 5'],
      [0.005, '0 0 5'],
      [0.101, '101'],
      [0.01, '0 1'],
      [1e-9, '0'],
    ],
  ]);
});

describe('plurals', () =>
  writes([
    [
      '0: =0= $(cardinal,one{day}other{days})$;',
      [1, '1 day'],
      [2, '2 days'],
      [-1, '-1 day'],
      [1.2, '1 day'],
      [0.5, '0 days'],
    ],
    [
      '0: =0=$(ordinal, one {st} two {nd} other {th} )$;',
      [21, '21st'],
      [13, '13th'],
      [1.5, '2nd'],
      [2n ** 60n + 5n, '1152921504606846981st'],
    ],
    ['0: =0=; 100: << $(cardinal,one{c}other{cs})$[ >>];', [100, '1 c'], [199, '1 c 99'], [200, '2 cs']],
    ['x.x: << $(cardinal,one{whole}other{wholes})$; 0: =0=;', [1.9, '1 whole'], [2.1, '2 wholes'], [0.6, '0 whole']],
    [
      '0: $(cardinal,=0{none}=2.0{a pair}one{#}one{no}other{# #})$;',
      [0, 'none'],
      [1, '1'],
      [2, 'a pair'],
      [1234, '1,234 1,234'],
    ],
    ['0: $(cardinal,offset:1 =1{me}one{# other}other{# others})$;', [1, 'me'], [2, '1 other'], [3, '2 others']],
    [
      '0: $(cardinal,other{a})$ $(cardinal,other{b})$; 1: $(x; 2: $5',
      [0, 'a $(cardinal,other{b})$'],
      [1, '$(x'],
      [2, '$5'],
    ],
  ]));

describe('kinds of value', () =>
  writes([
    [
      `-x: less >>; x.x: << dot >>; ${TENS}`,
      ['12', 'ten ii'],
      ['-1.50', 'less i dot v'],
      [12n, 'ten ii'],
      [Decimal.from('1.2E+2'), 'i hundred, ii-ty'],
      ['0e99', 'o'],
      [2n ** 63n, '9,223,372,036,854,775,808'],
      [-1e21, '-1,000,000,000,000,000,000,000'],
    ],
  ]));

test.each([
  ['en', 'x.x: << point >>; x,x: << comma >>; 0: =0=;', 1.5, '1 point 5'],
  ['de', 'x.x: << point >>; x,x: << comma >>; 0: =0=;', 1.5, '1 comma 5'],
  ['de', 'x,x: << comma >>; x.x: << point >>; 0: =0=;', 1.5, '1 comma 5'],
  ['en', 'x,x: << comma >>; 0: =0=;', 1.5, '1 comma 5'],
  ['de', '0: =#,##0.0=;', 1234, '1.234,0'],
  ['sv', '0: a;', -1, '−a'],
  ['pl', '0: $(cardinal,one{a}few{b}other{c})$;', 22, 'b'],
  ['fi', '0: a;', NaN, 'epäluku'],
])('in %s, %s writes %s as %s', async (tag, rules, value, text) => {
  expect(new RuleBasedNumberFormat(rules, { locale: await loadLocale(tag) }).format(value)).toBe(text);
});

const chain = (length, body) =>
  `%0: 0: x; ${Array.from({ length }, (_, n) => `%${n + 1}: 0: ${body(`=%${n}=`)};`).join('')}`;

test('rules may call each other 200 deep', () => {
  expect(new RuleBasedNumberFormat(chain(199, (call) => call)).format(1)).toBe('x');
});

test.each([
  ['a number below the first rule', '5: five;', 4, 'invalid-value'],
  ['a round number without a rule to go back to', '15: x>>;', 20, 'invalid-value'],
  ['a set without numbers', '-x: less;', 1.5, 'invalid-value'],
  ['what is no number', '0: a;', {}, 'invalid-type'],
  ['a rule that calls itself', '0: x>>;', 1, 'limit'],
  ['201 levels', chain(200, (call) => call), 1, 'limit'],
  ['text that doubles', chain(60, (call) => call + call), 1, 'limit'],
])('%s is refused', (_, rules, value, code) => {
  expect(() => new RuleBasedNumberFormat(rules).format(value)).toThrow(expect.objectContaining({ code }));
});

test('a refusal leaves the format as it was', () => {
  const format = new RuleBasedNumberFormat('%a: 0: fine; 1: =%a=;');
  expect(() => format.format(1)).toThrow('more than 200 deep');
  expect(format.format(0)).toBe('fine');
});
