import { mf2Printer } from '@isoform/message-format/runtime';
import { expect, test, vi } from 'vitest';

const print = mf2Printer({ bidiIsolation: 'none' });
const tags = {
  a: (chunks, { to = '' }) => `[${chunks.join('')}](${to})`,
  b: (chunks) => `*${chunks.join('')}*`,
};

function partsOf(printer, source, args) {
  const parts = [];
  printer(source, args, parts);
  return parts;
}

test.each([
  ['Hi {$who}!', 'Hi Ada!'],
  ['{#b}Hi {$who}{/b}!', '*Hi Ada*!'],
  ['{#a to=$who}x{#b}y{/b}{/a}', '[x*y*](Ada)'],
  ['{#b}x{#b}y{/b}z{/b}', '*x*y*z*'],
  ['{#b/}x{/b}', '**x'],
  ['{#b}x', '**x'],
  ['{#b}x{/a}y{/b}', '*xy*'],
  ['{#a}x{#b}y{/a}z{/b}', '[x**y]()z'],
  ['{#i}x{/i}{#who}y{/who}', 'xy'],
])('%s prints %s', (source, text) => {
  expect([print(source, { who: 'Ada', ...tags }), print(source, { who: 'Ada', ...tags })]).toEqual([text, text]);
});

test('markup that is nested deeper than 200 has no content', () => {
  const b = (chunks) => (chunks.length ? chunks : '-');
  const nested = (depth) => print(`${'{#b}'.repeat(depth)}x${'{/b}'.repeat(depth)}`, { b });
  expect([nested(200), nested(201)]).toEqual(['x', '-x']);
});

const element = { type: 'img' };

test.each([
  ['{$x}', 'a', 'x', 'a'],
  ['{$x}', 1234.5, 'x', '1,234.5'],
  ['{$x}', true, 'x', 'true'],
  ['{$x}', element, 'x', element],
  ['{|a|}', undefined, '|a|', 'a'],
])('%s of %j is an argument among the parts', (source, x, name, value) => {
  expect(partsOf(print, `(${source})`, { x })).toEqual([
    { type: 'literal', value: '(' },
    { type: 'argument', name, value },
    { type: 'literal', value: ')' },
  ]);
});

test('isolation is text among the parts, and a fallback an argument', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const parts = partsOf(mf2Printer({}), '{$x}', {});
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
  expect(parts).toEqual([
    { type: 'literal', value: '\u2068' },
    { type: 'argument', name: 'x', value: '{$x}' },
    { type: 'literal', value: '\u2069' },
  ]);
});

test('a value beside markup is isolated as any other', () => {
  expect(mf2Printer({})('{#b}{$x} {1 :number}{/b}', { x: 'a', ...tags })).toBe('*\u2068a\u2069 1*');
});
