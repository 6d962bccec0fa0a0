import { Random } from '@isoform/cases/random';
import { MessageFormat, parseMessage, printMessage } from '@isoform/message-format';
import * as java from '@isoform/message-format/java';
import { describe, expect, test } from 'vitest';

const withoutOffsets = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));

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
  for (let count = 0; count < 2000; count++) {
    const tree = randomMessage(random, 2, false);
    const pattern = printMessage(tree, { tags: true });
    expect(withoutOffsets(parseMessage(pattern, { tags: true })), pattern).toEqual(tree);
  }
});

test('the parts of a message join to its text', () => {
  const random = new Random(2);
  for (let count = 0; count < 500; count++) {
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

describe('limits', () => {
  const limit = expect.objectContaining({ name: 'RangeError', code: 'limit' });

  test.each([
    ['selects', MessageFormat, '{0,select,other{', '}}', ['a']],
    ['tags', MessageFormat, '<b>', '</b>', { b: (chunks) => chunks }],
    ['Java’s choices', java.MessageFormat, '{0,choice,0#', '}', [0]],
  ])('%s nest to a depth of 200', (_, Format, open, close, args) => {
    const nested = (depth) => new Format(`${open.repeat(depth)}x${close.repeat(depth)}`, { tags: true });
    expect(nested(200).format(args)).toBe('x');
    for (const depth of [201, 20_000]) expect(() => nested(depth)).toThrow(limit);
  });

  test.each([MessageFormat, java.MessageFormat])('a pattern has up to a million characters', (Format) => {
    expect(new Format('{0}.'.repeat(250_000)).format(['a'])).toHaveLength(500_000);
    expect(() => new Format('a'.repeat(1_000_001))).toThrow(limit);
  });

  test('a number has up to a million digits', () => {
    expect(() => new MessageFormat('{n, plural, offset:1 other {#}}').format({ n: '1e999999999' })).toThrow(limit);
  });

  test('an argument is never read as a pattern', () => {
    expect(new java.MessageFormat('{0,choice,0#{1}}').format([0, '{1}{1}'])).toBe('{1}{1}');
  });
});
