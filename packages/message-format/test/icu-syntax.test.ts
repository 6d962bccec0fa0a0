import { MessageFormat, messageParts, parseMessage } from '@isoform/message-format';
import { describe, expect, test } from 'vitest';
import { coded, saying, withoutOffsets } from './helpers.ts';

const ARGS = { a: 'A', n: 2, s: 'x', 0: 'zero', 32767: 'last', é_1: 'É' };

test.each([
  ['', ''],
  ['{ a }{\u200ea\n}', 'AA'],
  ['{0} {32767} {é_1} {01a}', 'zero last É {01a}'],
  ['} | # <', '} | # <'],
  ["it's ''{a}'' '{a}' '#' '|' '<'", "it's 'A' {a} '#' '|' '<'"],
  ["'}' '{''}' end'", "} {'} end'"],
  ["'{a} never ends", '{a} never ends'],
  ["{n, plural, other {'#' # '|' }}", "# 2 '|' "],
  ["{n, choice, 0#'|' '#' #}", "| '#' #"],
  ["{s, select, other {'#' '|' | '}'}}", "'#' '|' | }"],
  ['{n,PLURAL,offset: 1=2{two}other{#}}', 'two'],
  ['{n, choice, -∞ < low | +1e0 ≤ mid | ∞ # top}', ' mid '],
  ["{n,number,'}'0}", '}2'],
  ['{n,number,{0}}', '{2}'],
])('%s prints %s', (pattern, text) => {
  expect(new MessageFormat(pattern).format(ARGS)).toBe(text);
});

describe('doubleRequired', () => {
  const options = { apostropheMode: 'doubleRequired', tags: true };

  test.each([
    ["it's {a}", 'its {a}'],
    ["it''s {a}'", "it's A'"],
    ["{s, select, other {it''s}}", "it's"],
    ["{s, select, other {it''s {a}}}", 'its {a}'],
    ["{s, select, other {'{'a'}'}}", 'A'],
    ['{s, select, x {} other {y}}', ''],
    ["{n, plural, other {a '#' # b #}}", 'a # 2 b 2'],
    ['{n, plural, other {#<b>#.</b>{a}}}', '2<b>2.</b>A'],
    ["<b>{s, select, other {'{'a'}'}}</b>", '<b>A</b>'],
  ])('%s prints %s', (pattern, text) => {
    expect(new MessageFormat(pattern, options).format(ARGS)).toBe(text);
  });

  test('the nodes of a second reading have offsets in the pattern', () => {
    const pattern = "{n, plural, other {''a'' # b {x}}}";
    const [{ branches }] = parseMessage(pattern, options);
    expect(branches[0].message.map(({ start, end }) => pattern.slice(start, end))).toEqual([
      "''a'' ",
      '#',
      ' b ',
      '{x}',
    ]);
  });

  test('a branch that fails its second reading throws when it is chosen, with one position', () => {
    const pattern = "{s, select, x {'{'} other {fine}}";
    const message = new MessageFormat(pattern, options);
    expect(message.format({ s: 'y' })).toBe('fine');
    expect(() => message.format({ s: 'x' })).toThrow(/^A branch is read a second time[^"]*, at 18 in "[^"]*"$/);
  });
});

test.each([
  ['a {b', 4, '"}" to close the argument that starts at 2'],
  ['{}', 1, "an argument's name"],
  ['{a-b}', 2, '"}"'],
  ['{01}', 1, 'without a leading zero'],
  ['{32768}', 1, 'up to 32767'],
  ['{a,}', 3, 'an argument type'],
  ['{a, b_c}', 5, '"}"'],
  ['{a, plural}', 10, 'the branches of the plural'],
  ['{n, plural, one {x}}', 19, 'the branch "other {…}"'],
  ['{n, plural, one x}', 16, '"{" after one'],
  ['{n, plural, other {x', 20, 'close the branch that starts at 12'],
  ['{n, plural, other {x} offset:1}', 28, 'one offset, first in a plural'],
  ['{n, plural, =x {} other {}}', 13, 'a number'],
  ['{n, plural, =∞ {} other {}}', 13, 'a number'],
  ['{s, select, =1 {} other {}}', 12, 'a keyword'],
  ['{n, choice, x#a}', 12, 'a number'],
  ['{n, choice, 1 a}', 14, '"#", "<" or "≤"'],
  ["{n, number, 'x}", 12, 'This quote never ends'],
  ['a {n, nonsense}', 2, 'no format for this argument type'],
])('%s is refused at %i', (pattern, offset, words) => {
  const error = { name: 'SyntaxError', offset, message: expect.stringContaining(words) };
  expect(() => new MessageFormat(pattern)).toThrow(coded('invalid-pattern', error));
});

test('the tree has a node for each construct', () => {
  const pattern = '{a}{d, DATE, y }{n, selectordinal, offset:1 =1 {#} other {}}{n, choice, 1<<br/>}';
  expect(withoutOffsets(parseMessage(pattern, { tags: true }))).toEqual([
    { type: 'argument', name: 'a' },
    { type: 'formatted', name: 'd', format: 'date', style: ' y ' },
    {
      type: 'plural',
      name: 'n',
      ordinal: true,
      offset: 1,
      branches: [
        { key: 1, message: [{ type: 'pound' }] },
        { key: 'other', message: [] },
      ],
    },
    {
      type: 'choice',
      name: 'n',
      branches: [{ limit: 1, exclusive: true, message: [{ type: 'tag', name: 'br', selfClosing: true, message: [] }] }],
    },
  ]);
});

test('the pattern and the options of the syntax are checked', () => {
  for (const read of [parseMessage, messageParts]) {
    expect(() => read(5)).toThrow(coded('invalid-type'));
    expect(() => read('', 'tags')).toThrow(coded('invalid-type'));
    expect(() => read('', { apostropheMode: 'never' })).toThrow(saying('invalid-option', 'apostropheMode'));
  }
  expect(new MessageFormat(' {a} ').toPattern()).toBe(' {a} ');
});
