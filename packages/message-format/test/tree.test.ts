import { Random } from '@isoform/cases/random';
import { MessageFormat, parseMessage, printMessage } from '@isoform/message-format';
import * as java from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { coded, withoutOffsets } from './helpers.ts';

function randomNode(random, depth, inPlural) {
  const below = (isPlural) => randomMessage(random, depth - 1, isPlural);
  const keyed = (keys, isPlural) => keys.map((key) => ({ key, message: below(isPlural) }));
  const leaves = [
    () => ({ type: 'argument', name: random.pick(['a', '0']) }),
    () => ({ type: 'formatted', name: 'n', format: 'number', style: random.pick(['', ' integer', "'{'0"]) }),
    ...(inPlural ? [() => ({ type: 'pound' })] : []),
  ];
  const parents = [
    () => ({
      type: 'plural',
      name: 'n',
      ordinal: random.chance(0.5),
      offset: random.pick([0, 1]),
      branches: keyed([1, 'other'], true),
    }),
    () => ({ type: 'select', name: 's', branches: keyed(['x', 'other'], false) }),
    () => ({
      type: 'choice',
      name: 'n',
      branches: [0, 1.5].map((limit) => ({ limit, exclusive: random.chance(0.5), message: below(false) })),
    }),
    () => ({ type: 'tag', name: 'b', selfClosing: false, message: below(inPlural) }),
  ];
  return random.pick(depth > 0 ? [...leaves, ...parents] : leaves)();
}

function randomMessage(random, depth, inPlural) {
  const text = () => {
    const value = random.list(0, 4, () => random.pick(["'", '{', '}', '#', '|', '<', '<b>', ' ', 'a', '😀'])).join('');
    return value ? [{ type: 'text', value }] : [];
  };
  return [...text(), ...random.list(0, 2, () => [randomNode(random, depth, inPlural), ...text()]).flat()];
}

test('a printed tree reads back as itself', () => {
  const random = new Random(1);
  for (let count = 0; count < 400; count++) {
    const tree = randomMessage(random, 2, false);
    const pattern = printMessage(tree, { tags: true });
    expect(withoutOffsets(parseMessage(pattern, { tags: true })), pattern).toEqual(tree);
  }
});

test('the parts of a message join to its text', () => {
  const random = new Random(2);
  for (let count = 0; count < 200; count++) {
    const message = new MessageFormat(printMessage(randomMessage(random, 2, false), { tags: true }), { tags: true });
    const args = { a: 'A', n: random.pick([0, 1, 2, 1234.5]), s: 'x', b: (chunks) => `[${chunks.join('')}]` };
    expect(
      message
        .formatToParts(args)
        .map(({ value }) => value)
        .join(''),
    ).toBe(message.format(args));
  }
});

test('offsets give the source of each node', () => {
  const pattern = "it''s {n, plural, other {# {a}}}";
  const source = ({ start, end }) => pattern.slice(start, end);
  const [text, plural] = parseMessage(pattern);
  expect([text, plural, plural.branches[0], ...plural.branches[0].message].map(source)).toEqual([
    "it''s ",
    '{n, plural, other {# {a}}}',
    'other {# {a}}',
    '#',
    ' ',
    '{a}',
  ]);
});

test('a Java tree prints as ICU', () => {
  expect(printMessage(java.parseMessage("it''s '{0}' {0,choice,0#a|1<it''''s {0}}"))).toBe(
    "it's '{'0'}' {0, choice, 0#a|1<it's {0}}",
  );
});

test.each([
  "it's {n, plural, offset:-1.5 =-0 {'#'} =1e999 {} other {#}}",
  '{n, selectordinal, other {<b>#</b><br/>}}',
  "{n, choice, -∞<'|'|∞#'<'b>''}",
  "{d, date} {d, date, y} '{''}' a'''{'",
])('%s prints as it is written', (pattern) => {
  expect(printMessage(parseMessage(pattern, { tags: true }), { tags: true })).toBe(pattern);
});

test('text nodes side by side are quoted as one, and < only for tags', () => {
  expect(printMessage(['{', '}', '<'].map((value) => ({ type: 'text', value })))).toBe("'{}'<");
});

const other = { key: 'other', message: [] };
const endless = [{ type: 'tag', name: 'b' }];
endless[0].message = endless;

test.each([
  ['{a}', 'invalid-type'],
  [[null], 'invalid-type'],
  [[{ type: 'other' }], 'invalid-type'],
  [[{ type: 'text' }], 'invalid-type'],
  [[{ type: 'argument' }], 'invalid-type'],
  [[{ type: 'argument', name: '' }], 'invalid-value'],
  [[{ type: 'argument', name: 'a} {b' }], 'invalid-value'],
  [[{ type: 'formatted', name: 'a', format: 'date' }], 'invalid-type'],
  [[{ type: 'formatted', name: 'a', format: 'a b', style: '' }], 'invalid-value'],
  [[{ type: 'plural', name: 'n' }], 'invalid-type'],
  [[{ type: 'plural', name: 'n', offset: '1', branches: [other] }], 'invalid-type'],
  [[{ type: 'plural', name: 'n', branches: [null] }], 'invalid-type'],
  [[{ type: 'plural', name: 'n', branches: [{ key: 'other' }] }], 'invalid-type'],
  [[{ type: 'select', name: 's', branches: [{ ...other, key: 'a' }] }], 'invalid-value'],
  [[{ type: 'select', name: 's', branches: [{ ...other, key: 1 }, other] }], 'invalid-type'],
  [[{ type: 'choice', name: 'n', branches: [] }], 'invalid-value'],
  [[{ type: 'choice', name: 'n', branches: [{ limit: NaN, message: [] }] }], 'invalid-value'],
  [[{ type: 'tag', name: 'a b', selfClosing: true }], 'invalid-value'],
  [[{ type: 'tag', name: 'b' }], 'invalid-type'],
  [[{ type: 'fault', problem: 'Broken' }], 'invalid-value'],
  [endless, 'limit'],
])('a tree that cannot be printed gets a code: %#', (tree, code) => {
  expect(() => printMessage(tree)).toThrow(coded(code));
});
