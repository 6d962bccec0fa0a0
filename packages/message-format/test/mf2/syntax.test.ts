import { mf2Source } from '@isoform/cases/mf2';
import { Random } from '@isoform/cases/random';
import { describe, expect, test } from 'vitest';
import { MessageFormat, parseMessage, printMessage } from '../../src/mf2/index.ts';
import { withoutOffsets } from '../helpers.ts';
import { errorsOf, run, thrownBy } from './helpers.ts';

describe('a source reads back in one spelling', () => {
  test.each([
    ['', ''],
    ['  a .b  ', '  a .b  '],
    ['\\{\\}\\\\\\| |', '\\{\\}\\\\| |'],
    ['{{ a }}', ' a '],
    [' \t\r\n\u3000{{.a}} ', '{{.a}}'],
    ['{{ \u200e.a}}', '{{ \u200e.a}}'],
    ['\u200e.a', '{{\u200e.a}}'],
    ['\u061c.input{$a}{{}}', '.input {$a}\n{{}}'],
    ['{ $a }{|b|}{ -1.5e+3 }{||}{|a\\|\\\\\\{|}', '{$a}{b}{-1.5e+3}{||}{|a\\|\\\\{|}'],
    ['{\u2066$\u200fa\u200e\u2069}', '{$a}'],
    ['{$+a_-.0}{$\u00a1}{$😀}{\ufffd}', '{$+a_-.0}{$\u00a1}{$😀}{\ufffd}'],
    ['\ud800{|\udc00|}', '\ud800{|\udc00|}'],
    ['{:n:f  a = 1 n:b=$c  @d @e = |f g|}', '{:n:f a=1 n:b=$c @d @e=|f g|}'],
    ['{a @x=1 @x=2}', '{a @x=2}'],
    ['{:f __proto__=a @__proto__}', '{:f __proto__=a @__proto__}'],
    ['{#a}{ #b c=d @e/}{ /f g=$h }', '{#a}{#b c=d @e /}{/f g=$h}'],
    ['.local $a={1 :f}.match $a $a 1 |*|{{x}}* *{{y}}', '.local $a = {1 :f}\n.match $a $a\n1 |*| {{x}}\n* * {{y}}'],
  ])('%j', (source, printed) => {
    expect(printMessage(parseMessage(source))).toBe(printed);
    expect(printMessage(parseMessage(printed))).toBe(printed);
  });

  test('and so does any generated one, as the same model', () => {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      const model = withoutOffsets(parseMessage(mf2Source(random)));
      expect(withoutOffsets(parseMessage(printMessage(model)))).toEqual(model);
    }
  });
});

test('the model has the JSON form of the standard, with offsets', () => {
  const variable = (start) => ({ type: 'variable', name: 'a', start, end: start + 2 });
  const options = { k: { type: 'literal', value: 'v', start: 16, end: 17 } };
  const called = { type: 'function', name: 'f', options, start: 11, end: 17 };
  const value = { type: 'expression', arg: variable(8), function: called, attributes: { t: true }, start: 7, end: 21 };
  const markup = { type: 'markup', kind: 'standalone', name: 'b', options: {}, attributes: {}, start: 37, end: 42 };
  expect(parseMessage('.input {$a :f k=v @t} .match $a * {{x{#b/}}}')).toStrictEqual({
    type: 'select',
    declarations: [{ type: 'input', name: 'a', value, start: 0, end: 21 }],
    selectors: [variable(29)],
    variants: [{ keys: [{ type: '*', start: 32, end: 33 }], value: ['x', markup], start: 32, end: 44 }],
    start: 0,
    end: 44,
  });
});

// ^ marks the offset of the error.
test.each([
  ['syntax-error', ['a^}', '{^}', '{a^', '{a ^b}', '{$^}', '{$^1}', '{$^-a}', '{$a^:f}', '{|a^', '{:f^=}', '{:f a^}']],
  ['syntax-error', ['{:f a=^}', '{:a:b^:c}', '{a @b=^$c}', '{a^@b}', '{a @b ^:f}', '{/a ^/}', '{#a /^ }', '{#^ a}']],
  [
    'syntax-error',
    ['^\\n', 'a^\\', 'a^\0', '{|^\0|}', '{$a^\u00a0}', '{$a^\u202f}', '{$a^\ufdd0}', '{$a^\u{1fffe}}', '{^\ud800}'],
  ],
  ['syntax-error', ['^.a', ' ^.', '{{a^}', '{{a}} ^b', '.input ^{a} {{}}', '.input {$a}^', '.local^$a = {1} {{}}']],
  ['syntax-error', ['.local ^a = {1} {{}}', '.local $a ^{1} {{}}', '.local $a = ^1 {{}}', '.local $a = {^#b} {{}}']],
  ['syntax-error', ['.match^$a * {{}}', '.match ^* {{}}', '.match $a^* {{}}', '.match $a ^', '.match $a *^* {{}}']],
  ['syntax-error', ['.match $a * {{}} ^{{}}', '{:f a=1 a=2} ^}']],
  ['duplicate-option-name', ['{:f a=1 ^a=2 a=3}', '{#b é=1 ^e\u0301=2}']],
  ['duplicate-declaration', ['.input {$a} ^.input {$a} {{}}', '^.local $a = {$a} {{}}', '^.input {$a :f k=$a} {{}}']],
  ['duplicate-declaration', ['.local $a = {:f k=$é} ^.local $e\u0301 = {1} {{}}']],
  ['missing-selector-annotation', ['.match ^$a * {{}}', '.input {$a} .local $b = {$a} .match ^$b * {{}}']],
  ['variant-key-mismatch', ['.input {$a :f} .match $a ^* * {{}}', '.input {$a :f} .match $a $a * * {{}} ^1 {{}}']],
  ['duplicate-variant', ['.input {$a :f} .match $a é {{}} * {{}} ^|e\u0301| {{}}']],
  [
    'missing-fallback-variant',
    ['.input {$a :f} .match ^$a |*| {{}}', '.input {$a :f} .match ^$a $a 1 * {{}} * 1 {{}}'],
  ],
])('%s: %j', (type, sources) => {
  for (const marked of sources) {
    const { name, code, type: found, offset } = thrownBy(() => new MessageFormat(marked.replace('^', '')));
    expect([marked, name, code, found, offset]).toEqual([
      marked,
      'SyntaxError',
      'invalid-pattern',
      type,
      marked.indexOf('^'),
    ]);
  }
});

describe('a model from elsewhere', () => {
  const of = (...pattern) => ({ type: 'message', declarations: [], pattern });
  const a = { type: 'variable', name: 'a' };
  const select = (selectors, variants) => ({ type: 'select', declarations: [], selectors, variants });

  test('needs no optional field, and may hold its options in a Map', () => {
    const options = new Map([['minimumFractionDigits', { type: 'literal', value: '1' }]]);
    const pattern = [{ type: 'expression', arg: a, function: { type: 'function', name: 'number', options } }];
    expect(run({ type: 'message', pattern }, { a: 1 })).toBe('1.0');
  });

  test('has no offsets in its errors, since it has no source', () => {
    expect(errorsOf(of({ type: 'expression', arg: a }))[0]).not.toHaveProperty('offset');
  });

  test('is validated', () => {
    const model = select([a], [{ keys: [{ type: '*' }], value: [] }]);
    expect(thrownBy(() => new MessageFormat(model)).type).toBe('missing-selector-annotation');
  });

  test.each([
    ['invalid-type', null],
    ['invalid-type', 5],
    ['invalid-type', { type: 'message' }],
    ['invalid-type', of(null)],
    ['invalid-type', of({ type: 'expression' })],
    ['invalid-type', of({ type: 'expression', arg: { type: 'literal', value: 1 } })],
    ['invalid-type', of({ type: 'expression', arg: a, attributes: { b: a } })],
    ['invalid-type', of({ type: 'markup', kind: 'empty', name: 'b' })],
    ['invalid-type', select([a], [null])],
    ['invalid-value', of('\0')],
    ['invalid-value', of({ type: 'expression', arg: { type: 'variable', name: 'a} {$b' } })],
    ['invalid-value', of({ type: 'expression', arg: { type: 'variable', name: 'a:b' } })],
    ['invalid-value', of({ type: 'markup', kind: 'open', name: 'a:b:c' })],
    ['invalid-value', { ...of(), declarations: [{ type: 'input', name: 'b', value: { type: 'expression', arg: a } }] }],
    ['invalid-value', select([], [])],
    ['invalid-value', select([a], [{ keys: [], value: [] }])],
  ])('is refused with %s: %j', (code, model) => {
    expect(thrownBy(() => printMessage(model)).code).toBe(code);
    expect(thrownBy(() => new MessageFormat(model)).code).toBe(code);
  });
});
