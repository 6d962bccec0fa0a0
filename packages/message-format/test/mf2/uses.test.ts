// What the tools that check and type catalogs learn from a message.
import { isStandardFunction, literalOption, placeholdersOf, usesOf } from '@isoform/message-format/internal';
import { parseMessage } from '@isoform/message-format/mf2';
import { expect, test } from 'vitest';

const functionIn = (source) => parseMessage(source).pattern[0].function;

test.each([
  ['', 'plain'],
  [':string', 'string'],
  [':number', 'number'],
  [':integer', 'number'],
  [':offset add=1', 'number'],
  [':percent', 'number'],
  [':currency', 'amount'],
  [':currency currency=EUR', 'number'],
  [':unit', 'measure'],
  [':unit unit=meter', 'number'],
  [':date', 'date'],
  [':time time=1', 'date'],
  [':datetime', 'date'],
  [':own', 'any'],
])('{$x %s} takes a value of the kind %s', (annotation, kind) => {
  expect(usesOf(parseMessage(`a {$x ${annotation}}`)).uses).toEqual([{ name: 'x', kind, isShown: true, offset: 2 }]);
});

test.each([
  ['{1 :number minimumFractionDigits=$d}', ['d option hidden 33']],
  ['{#a to=$url}{|x|}{:own}', ['url any hidden 7']],
  ['.input {$n :number} {{{$n}}}', ['n number hidden 7', 'n undefined shown 22']],
  ['.local $a = {$n} {{{$a :date}}}', ['n any hidden 12', 'n date shown 19']],
  ['.local $a = {1} {{{$a}}}', []],
  [
    '.input {$s :string} .match $s a {{{$a}}} * {{{$b}}}',
    ['s string hidden 7', 'a plain shown 34', 'b plain shown 45'],
  ],
])('%s has the uses %j', (source, uses) => {
  const spell = ({ name, kind, isShown, offset }) => `${name} ${kind} ${isShown ? 'shown' : 'hidden'} ${offset}`;
  expect(usesOf(parseMessage(source)).uses.map(spell)).toEqual(uses);
});

test.each([
  ['{$n :offset subtract=3}', '{$a :offset add=1}', 'offset', 2],
  ['{$n :offset subtract=3}', '{$a}', 'offset', 3],
  ['{$n :number subtract=3}', '{$a :integer}', 'integer', 0],
  ['{$n :offset subtract=$k}', '{$a}', 'offset', 0],
])('after %s and %s, the last function is %s and %i has been subtracted', (first, second, name, subtracted) => {
  const { originOf } = usesOf(parseMessage(`.local $a = ${first} .local $b = ${second} {{}}`));
  expect(originOf({ type: 'variable', name: 'b' })).toMatchObject({ name: 'n', function: { name }, subtracted });
});

test('placeholders are all but the text', () => {
  expect(placeholdersOf(parseMessage('a{$b}c{#d}')).map(({ type }) => type)).toEqual(['expression', 'markup']);
});

test('a function is standard by its name, and only its literal options have a text', () => {
  const own = functionIn('{:own a=1 b=$c}');
  expect([functionIn('{:unit}'), own].map(isStandardFunction)).toEqual([true, false]);
  expect(['a', 'b', 'c'].map((name) => literalOption(own, name))).toEqual(['1', undefined, undefined]);
  expect(literalOption(undefined, 'a')).toBeUndefined();
});
