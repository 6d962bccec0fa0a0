import { MessageFormat, PluralFormat, parseMessage, printMessage, SelectFormat } from '@isoform/message-format';
import { MessageFormat as LeanMessageFormat, numberFormatter } from '@isoform/message-format/core';
import { MessageFormat as JavaMessageFormat, parseMessage as parseJava } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { coded, saying } from './helpers.ts';

test.each([
  ['{d, date}', { d: 'today' }, '{d} must be a Date or a number, not string'],
  ['{n, number}', { n: ['1'] }, '{n} must be a number, not object'],
  ['{n, number}', { n: { amount: 1 } }, '{n} must be a number, not object'],
  ['{n, number}', { n: { amount: 'x', currency: 'EUR' } }, '{n} must be a number, not string'],
  ['{n, number}', { n: { amount: 1, currency: 'EURO' } }, 'an amount whose currency is a code such as EUR'],
  ['{n, number}', { n: { amount: 1, currency: '123' } }, 'an amount whose currency is a code such as EUR'],
  ['{n, number}', { n: { amount: 1, currency: ['EUR'] } }, 'an amount whose currency is a code such as EUR'],
  ['{x}', { x: {} }, 'unless it has a type, as in {x, date}'],
  ['{x}', { x: { [Symbol.toStringTag]: 'Date' } }, 'a string or a number'],
  ['{x}', 'x', 'The arguments must be an object or an array'],
  ['<b/>', { b: 'x' }, '<b> must be a function, not string'],
  ['<b/>', { b: () => 1 }, '<b> must be a string, unless the text is rich'],
])('%s of %j is a TypeError', (pattern, args, words) => {
  expect(() => new MessageFormat(pattern, { tags: true }).format(args)).toThrow(saying('invalid-type', words));
});

test.each([
  ['{0,list}', 'a', 'invalid-type', '{0} must be an array, not string'],
  ['{0,list}', [], 'invalid-value', 'The list {0} is empty'],
  ['{0,list}', ['a', undefined], 'invalid-type', '{0[1]} must be a value, not undefined'],
  ['{0,list}', ['a', {}], 'invalid-type', '{0[1]} must be a string or a number'],
  ['{0,dtf_date}', 5, 'invalid-type', 'a Date, or a string such as 2024-03-09T15:04'],
])("Java's %s of %j is %s", (pattern, value, code, words) => {
  expect(() => new JavaMessageFormat(pattern).format([value])).toThrow(saying(code, words));
});

test.each([
  ['formatters must be an object', () => new MessageFormat('', { formatters: 1 })],
  ['escape must be a function', () => new MessageFormat('', { escape: 1 })],
  ['a method format or create', () => new MessageFormat('{a, x}', { formatters: { x: 1 } })],
  ['"x" must be a string', () => new MessageFormat('{a, x}', { formatters: { x: () => 1 } }).format({ a: 1 })],
  ['type must be one of cardinal, ordinal', () => new PluralFormat('other {}', { type: 'range' })],
  ['Expected a keyword, at 8', () => new SelectFormat('other {}}')],
  ['The keyword must be a string', () => new SelectFormat('other {}').format(1)],
  ['without spaces or punctuation, not "a b"', () => new SelectFormat('other {}').format('a b')],
  ['to close the argument that starts at 1', () => new MessageFormat('a{b')],
  ['The text must be a string', () => new MessageFormat('a').parse(1)],
  ['cannot be read back', () => new MessageFormat('{a, select, other {}}').parse('x')],
  ['Expected a match of "{n, number}", at 2', () => new MessageFormat('a {n, number}').parse('a x')],
  ['Expected the text of the message', () => new MessageFormat('').parse('x')],
  [
    'A skeleton needs formatters: { number: skeletonFormatter }',
    () => new LeanMessageFormat('{n, number, ::.0}', { formatters: { number: numberFormatter } }),
  ],
])('an error says: %s', (words, call) => {
  expect(call).toThrow(words);
});

// ‸ marks the place of the fault.
test.each([
  [MessageFormat, 'Some text {n, number, ::percent ‸bogus}'],
  [MessageFormat, 'Some text {d, date,yyyy-MM-dd ‸T}'],
  [JavaMessageFormat, 'Some text {0,list,‸and}'],
])('a fault in a style has one position, in the message: %#', (Format, marked) => {
  const [pattern, offset] = [marked.replace('‸', ''), marked.indexOf('‸')];
  const message = expect.stringMatching(new RegExp(`^(?:(?!, at \\d).)+[^!], at ${offset} in "Some text[^"]*"$`));
  expect(() => new Format(pattern)).toThrow(coded('invalid-pattern', { offset, message }));
});

test.each(['number', 'date', 'time', 'spellout', 'ordinal', 'duration'])('the lean entry lacks %s', (type) => {
  expect(() => new LeanMessageFormat(`{a, ${type}}`)).toThrow(saying('unsupported', 'pass one in formatters'));
});

test('a type that no entry has is invalid in the lean one too', () => {
  expect(() => new LeanMessageFormat('{a, colour}')).toThrow(coded('invalid-pattern'));
});

const other = [{ key: 'other', message: [] }];
const range = (limit) => [{ limit, message: [] }];

test.each([
  [{ type: 'text', value: 1 }, "A node's value must be a string"],
  [{ type: 'argument', name: 'a b' }, `cannot write "a b" as a node's name`],
  [{ type: 'formatted', name: 1, format: 'date', style: '' }, "A node's name must be a string"],
  [{ type: 'formatted', name: 'a', format: '', style: '' }, `cannot write "" as a node's format`],
  [{ type: 'formatted', name: 'a', format: 'date' }, "A node's style must be a string"],
  [{ type: 'plural', branches: other }, "A node's name must be a string"],
  [{ type: 'select', branches: other }, "A node's name must be a string"],
  [{ type: 'choice', branches: range(0) }, "A node's name must be a string"],
  [{ type: 'tag', name: '<' }, `cannot write "<" as a node's name`],
  [{ type: 'select', name: 'a' }, "A node's branches must be an array"],
  [{ type: 'select', name: 'a', branches: [] }, 'needs a branch'],
  [{ type: 'select', name: 'a', branches: ['other'] }, 'A branch must be an object'],
  [{ type: 'select', name: 'a', branches: [{ key: 1, message: [] }] }, "A node's key must be a string"],
  [{ type: 'select', name: 'a', branches: [{ key: 'b', message: [] }] }, 'A select needs the branch "other"'],
  [{ type: 'select', name: 'a', branches: [{ key: 'other' }] }, 'The message must be an array of nodes'],
  [{ type: 'choice', name: 'a', branches: range('0') }, 'A limit or an offset must be a number'],
  [{ type: 'choice', name: 'a', branches: range(NaN) }, 'cannot write the limit NaN'],
  [{ type: 'fault', problem: 'Why.' }, 'has a broken branch. Why.'],
  [{ type: 'fault' }, "A node's problem must be a string"],
  [{ type: 'bogus' }, 'A node must be an object with a known type'],
])('printing the node %j says: %s', (node, words) => {
  expect(() => printMessage([node])).toThrow(words);
});

const styles = (count) => Array.from({ length: count }, (_, index) => `{d, date, '${index}'}`).join('');

test('a message has up to 1,000 styles, and equal ones count once', () => {
  expect(() => new MessageFormat(styles(1000) + styles(5))).not.toThrow();
  expect(() => new MessageFormat(styles(1001))).toThrow(saying('limit', 'more than 1000 styles'));
});

test.each([
  ["braces in Java's style", () => parseJava(`{0,date,${'{'.repeat(200)}${'}'.repeat(200)}}`)],
  ["tags around Java's argument", () => parseJava(`${'<b>'.repeat(200)}{0}${'</b>'.repeat(200)}`, { tags: true })],
  [
    'branches that are read again',
    () =>
      parseMessage(`${'{a, select, other {'.repeat(5)}${'x'.repeat(500_000)}${'}}'.repeat(5)}`, {
        apostropheMode: 'doubleRequired',
      }),
  ],
])('too much of %s is a limit', (_, read) => {
  expect(read).toThrow(coded('limit'));
});

test('a bad time zone in a choice is no fault of the branch, so Java does not put it off', () => {
  expect(() => new JavaMessageFormat('{0,choice,0#{1,date}}', { timeZone: 'Nowhere' })).toThrow(
    coded('invalid-option'),
  );
});
