import ar from '@isoform/locale-data/ar';
import { describe, expect, test, vi } from 'vitest';
import { MessageFormat, messageError } from '../../src/mf2/index.ts';
import { errorsOf, run, thrownBy } from './helpers.ts';

test.each([
  ['{$a} {$b} {$c}', { a: true, b: null, c: ['x', 'y'] }, 'true null x,y'],
  ['{$é} {$a\u030a}', { 'e\u0301': 1, å: 2 }, '1 2'],
  ['{$toString}', {}, '{$toString} ! unresolved-variable'],
  ['{$a}', Object.create({ a: 1 }), '{$a} ! unresolved-variable'],
  ['{$a}', null, '{$a} ! unresolved-variable'],
  ['{$a}', { a: Object.create(null) }, '{$a} ! function-error'],
  ['{$a :string}', {}, '{$a} ! unresolved-variable'],
  ['{$a :string}', { a: 1234 }, '1234'],
  ['{:string}', {}, '{:string} ! bad-operand'],
  ['{$a :number}', {}, '{$a} ! unresolved-variable ! bad-operand'],
  ['{|a\\|\\\\| :constructor}', {}, '{|a\\|\\\\|} ! unknown-function'],
  ['.local $a = {1} {{{$a}}}', { a: 2 }, '1'],
  ['.local $a = {$b} {{{$a}{$a}}}', {}, '{$a}{$a} ! unresolved-variable'],
  ['.local $a = {$b :no} {{unused}}', {}, 'unused'],
  ['.local $d = {2 :integer} {{{1 :number minimumFractionDigits=$d}}}', {}, '1.00'],
  ['{#a b=$c}x{/a}', {}, 'x ! unresolved-variable ! bad-option'],
])('%s with %j is %s', (source, values, text) => {
  expect(run(source, values)).toBe(text);
});

describe('errors', () => {
  test.each([
    ['unresolved-variable', 'TypeError', 'missing-argument'],
    ['bad-operand', 'TypeError', 'invalid-type'],
    ['bad-selector', 'TypeError', 'invalid-type'],
    ['bad-option', 'RangeError', 'invalid-option'],
    ['unknown-function', 'RangeError', 'unsupported'],
    ['unsupported-operation', 'RangeError', 'unsupported'],
    ['bad-variant-key', 'RangeError', 'invalid-value'],
    ['my-own', 'RangeError', 'invalid-value'],
  ])('%s is a %s with the code %s', (type, name, code) => {
    const frozen = Object.freeze(messageError(type, 'why'));
    const f = () => {
      throw frozen;
    };
    expect(errorsOf('a {$x :f}', { x: 1 }, { functions: { f } })).toMatchObject([
      { type, name, code, message: 'why', source: '$x', offset: 2 },
    ]);
  });

  test.each([new Error('no'), 'no'])('anything else that a function throws is a cause: %s', (cause) => {
    const f = () => {
      throw cause;
    };
    expect(errorsOf('{:f}', {}, { functions: { f } })).toMatchObject([
      { type: 'function-error', code: 'invalid-value', cause },
    ]);
  });

  test('a draft function names its import', () => {
    expect(errorsOf('{1 :unit}')[0].message).toContain("import { unit } from '@isoform/message-format/mf2'");
    expect(errorsOf('{1 :other}')[0].message).not.toContain('import');
  });

  test('go to console.warn by default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    new MessageFormat('{$a}').format();
    new MessageFormat('{$a}').formatToParts();
    expect(warn.mock.calls.map(([{ type }]) => type)).toEqual(['unresolved-variable', 'unresolved-variable']);
    warn.mockRestore();
  });

  test('what onError throws ends the call, also for a fault that a function got past', () => {
    const onError = vi.fn((error) => {
      throw error;
    });
    expect(thrownBy(() => new MessageFormat('{1 :number useGrouping=no}{$a}').format({}, onError)).type).toBe(
      'bad-option',
    );
    expect(onError).toHaveBeenCalledOnce();
  });

  test.each([
    [{ locale: 'de' }, 'invalid-type'],
    [{ locale: { tag: 'x' } }, 'invalid-type'],
    [{ timeZone: 1 }, 'invalid-type'],
    [{ functions: null }, 'invalid-type'],
    [{ functions: { f: 1 } }, 'invalid-type'],
    [{ dir: 'up' }, 'invalid-option'],
    [{ bidiIsolation: false }, 'invalid-option'],
  ])('the options %j are refused', (options, code) => {
    expect(thrownBy(() => new MessageFormat('', options)).code).toBe(code);
  });

  test('onError must be a function', () => {
    expect(thrownBy(() => new MessageFormat('').format({}, 1)).code).toBe('invalid-type');
  });
});

describe("a user's function", () => {
  test('gets its context, options and operand', () => {
    const f = vi.fn(({ onError }) => {
      onError('bad-option', 'ignored');
      return { type: 'own', toString: () => 'done' };
    });
    const given = {};
    const source = '.local $d = {1 :number} {{{$d :f a=1 b=$given c=$d u:id=i u:dir=rtl}}}';
    expect(run(source, { given }, { functions: { f }, locale: ar, timeZone: 'local' })).toBe('done ! bad-option');
    const [context, options, operand] = f.mock.calls[0];
    expect(context).toMatchObject({ locale: ar, locales: ['ar'], timeZone: 'local', dir: 'rtl', id: 'i' });
    expect([...context.literalOptionKeys]).toEqual(['a']);
    expect(options).toEqual({ a: '1', b: given, c: operand });
    expect([operand.type, operand.valueOf(), operand.options]).toEqual(['number', '1', {}]);
  });

  test('may replace a built-in one', () => {
    expect(run('{1 :number}', {}, { functions: { number: () => ({ type: 'own', toString: () => 'mine' }) } })).toBe(
      'mine',
    );
  });

  test.each([
    [undefined, 'function-error'],
    ['text', 'function-error'],
    [{ type: 'own' }, 'unsupported-operation'],
  ])('cannot print %j', (value, type) => {
    expect(run('{:f}', {}, { functions: { f: () => value } })).toBe(`{:f} ! ${type}`);
  });
});

describe('declarations', () => {
  const chain = (count, step) => {
    const lines = Array.from({ length: count }, (_, index) => `.local $a${index + 1}={${step(`$a${index}`)}}`);
    return `${lines.join('')}{{{$a${count}}}}`;
  };

  test('may form a chain that is longer than the stack is deep', () => {
    expect(
      run(
        chain(10_000, (last) => `${last} :offset add=1`),
        { a0: 0 },
      ),
    ).toBe('10,000');
    expect(
      run(
        chain(10_000, (last) => last),
        { a0: 'x' },
      ),
    ).toBe('x');
  });

  test('are evaluated once in a call, however often they are read', () => {
    const f = vi.fn(() => ({ type: 'own', toString: () => 'x' }));
    expect(
      run(
        chain(100, (last) => `${last} :f a=${last} b=${last}`),
        { a0: 0 },
        { functions: { f } },
      ),
    ).toBe('x');
    expect(f).toHaveBeenCalledTimes(100);
  });

  test('cannot make a text without bound', () => {
    const source = `.local $a = {${'a'.repeat(500_000)}} {{${'{$a}'.repeat(22)}}}`;
    expect(errorsOf(source)).toMatchObject([{ code: 'limit' }, { code: 'limit' }]);
  });
});

describe('bidi isolation', () => {
  const MARKS = { '\u2066': 'L(', '\u2067': 'R(', '\u2068': '?(', '\u2069': ')' };
  test.each([
    ['{a} {1 :number} {#b}{$no}', {}, '?(a) 1 ?({$no}) ! unresolved-variable'],
    ['{1 :number}', { dir: 'rtl' }, 'L(1)'],
    ['{1 :number}', { dir: 'auto' }, 'L(1)'],
    ['{1 :number}', { locale: ar }, 'R(1)'],
    ['{1 :number}', { locale: ar, dir: 'ltr' }, 'R(1)'],
    ['{1 :number u:dir=ltr} {1 :number u:dir=auto} {1 :number u:dir=inherit}', {}, 'L(1) ?(1) 1'],
    ['{1 :number u:dir=up}', {}, '1 ! bad-option'],
    ['{#b u:dir=ltr}', {}, ' ! bad-option'],
    ['.local $a = {a :string u:dir=ltr} .local $b = {$a} {{{$b} {$b :string}}}', {}, 'L(a) a'],
    ['.local $a = {a :string u:dir=rtl} {{{$a :string} {$a :string u:dir=auto}}}', {}, 'R(a) ?(a)'],
  ])('%s under %j', (source, options, text) => {
    const shown = run(source, {}, { ...options, bidiIsolation: 'default' });
    expect(shown.replace(/[\u2066-\u2069]/g, (mark) => MARKS[mark])).toBe(text);
  });
});

test('parts', () => {
  const element = {};
  const functions = { f: () => ({ type: 'own', toString: () => 'x' }) };
  const source =
    '.local $d = {2 :number} {{a{$s}{$e}{1.5 :number u:id=n u:dir=auto}{:f}{$no}{#b k=$d e=$e u:id=m}{/b}}}';
  const message = new MessageFormat(source, { functions, bidiIsolation: 'none' });
  const digits = [
    { type: 'integer', value: '1' },
    { type: 'decimal', value: '.' },
    { type: 'fraction', value: '5' },
  ];
  expect(message.formatToParts({ s: 'b', e: element }, () => {})).toStrictEqual([
    { type: 'text', value: 'a' },
    { type: 'string', locale: 'en-US', value: 'b' },
    { type: 'unknown', value: element },
    { type: 'number', locale: 'en-US', id: 'n', parts: digits },
    { type: 'own', value: 'x' },
    { type: 'fallback', source: '$no' },
    { type: 'markup', kind: 'open', name: 'b', id: 'm', options: { k: '2', e: element } },
    { type: 'markup', kind: 'close', name: 'b' },
  ]);
  expect(new MessageFormat('{1 :number}', { locale: ar }).formatToParts()).toStrictEqual([
    { type: 'bidiIsolation', value: '\u2067' },
    { type: 'number', locale: 'ar', dir: 'rtl', parts: [digits[0]] },
    { type: 'bidiIsolation', value: '\u2069' },
  ]);
});
