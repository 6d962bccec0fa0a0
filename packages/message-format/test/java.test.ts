import { MessageFormat } from '@isoform/message-format/java';
import { expect, test } from 'vitest';

const DATE = new Date('2001-07-04T19:08:56Z');

test.each([
  ["it's {0}", ['x'], 'its {0}'],
  ["it''s '{'{0}'}'", ['x'], "it's {x}"],
  ['{0} {1} {2}', [null, true], 'null true {2}'],
  ['{0}', [DATE], '7/4/01, 7:08\u202fPM'],
  ['{0, NUMBER , Integer }', [2.5], '2'],
  ['{0,number,0.0}', [0.15], '0.1'],
  ['{0,number,compact_long}', [2000000], '2 million'],
  ['{0,date,u S}', [DATE], '3 0'],
  ['{0,choice,0#none|1#one|1<{0} items}', [1200], '1,200 items'],
  ["{0,choice,0#it''s}", [0], "it's"],
  ["{0,choice,0#it''s {0}}", [0], 'its {0}'],
  ["{0,choice,0#it''''s {0}}", [0], "it's 0"],
  ['a{0{b', [1], 'a'],
])('%s with %o', (pattern, args, text) => {
  expect(new MessageFormat(pattern).format(args)).toBe(text);
});

test.each([
  ['{name}', 'invalid-pattern'],
  ['{ 0}', 'invalid-pattern'],
  ['{0', 'invalid-pattern'],
  ['{0,plural,other{x}}', 'invalid-pattern'],
  ['{0,list}', 'unsupported'],
  ['{0,dtf_date}', 'unsupported'],
])('%s is %s', (pattern, code) => {
  expect(() => new MessageFormat(pattern)).toThrow(expect.objectContaining({ name: 'SyntaxError', code }));
});

test('a broken branch throws only when it is chosen', () => {
  const message = new MessageFormat('{0,choice,0#fine|1#{broken}}');
  expect(message.format([0])).toBe('fine');
  expect(() => message.format([1])).toThrow(expect.objectContaining({ code: 'invalid-pattern' }));
});

test.each([
  ['{0, date,M/d/yy}', '{0,date,short}'],
  ['{0,time,MEDIUM}', '{0,time}'],
  ['{0,number,#.##}', '{0,number,#0.##}'],
  ['{0,choice,0#a|1<b}', '{0,choice,0.0#a|1.0<b}'],
  ["'{'a''", "'{'a''"],
])('%s is written as %s', (pattern, written) => {
  expect(new MessageFormat(pattern).toPattern()).toBe(written);
});

test('parse ignores what follows the message', () => {
  expect(new MessageFormat('{1}: {0,number}').parse('sum: 1,200 and more')).toEqual({ 0: 1200, 1: 'sum' });
});
