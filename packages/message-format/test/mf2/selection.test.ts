import { Random } from '@isoform/cases/random';
import { expect, test } from 'vitest';
import { errorsOf, run } from './helpers.ts';

/** Each variant prints its own keys. */
const variants = (...rows) => rows.map((row) => `${row} {{${row}}}`).join(' ');

test.each([
  [':number', 1, '1'],
  [':number', '1.00', '1'],
  [':number', -1, 'one'],
  [':number', -0, '0'],
  [':number', '1.50', '1.5'],
  [':number', 1.0001, 'one'],
  [':number', 2, 'other'],
  [':number', Number.NaN, 'other'],
  [':number', 12345678901234567891n, '12345678901234567891'],
  [':number', 12345678901234567890n, 'other'],
  [':number minimumFractionDigits=1', 1, '1'],
  [':number minimumFractionDigits=1', -1, 'other'],
  [':number maximumFractionDigits=0', 1.5, '1.5'],
  [':number select=plural', -1, 'one'],
  [':number select=ordinal', 22, 'two'],
  [':number select=ordinal', 23, '*'],
  [':number select=exact', -1, '*'],
  [':number select=$how', 1, '* ! bad-option ! bad-selector'],
  [':integer', 1.4, '1'],
  [':offset subtract=1', 2.5, '1.5'],
  [':percent', 0.015, '1.5'],
  [':percent', 0.011, 'one'],
  [':percent', 1, 'other'],
  [':currency currency=EUR', 1, '* ! bad-selector'],
  [':number', 'x', '* ! bad-operand ! bad-selector'],
  [':string', 1, '1'],
  [':string', '2.0', '2.0'],
  [':string', undefined, '* ! unresolved-variable'],
])('{$n %s} of %s selects %s', (annotation, n, text) => {
  const keys = variants('*', 'other', 'one', 'two', '0', '1', '1.5', '2.0', '12345678901234567891');
  expect(run(`.input {$n ${annotation}} .match $n ${keys}`, { n, how: 'exact' })).toBe(text);
});

test('a key that no number has is reported, and the others still match', () => {
  expect(run(`.input {$n :number} .match $n ${variants('uno', '01', 'one', '*')}`, { n: 1 })).toBe(
    'one ! bad-variant-key ! bad-variant-key',
  );
});

test('select does not pass on from an operand, unless it is written again', () => {
  const source = (own) =>
    `.local $a = {2 :number select=plural} .local $b = {$a :number ${own}} .match $b ${variants('two', '*')}`;
  expect(run(source(''))).toBe('* ! bad-option ! bad-selector');
  expect(run(source('select=ordinal'))).toBe('two');
});

test('a string matches in NFC, and prints as it is', () => {
  expect(run('.input {$s :string} .match $s é {{{$s}}} * {{no}}', { s: 'e\u0301' })).toBe('e\u0301');
  expect(run('.input {$s :string} .match $s e\u0301 {{{$s}}} * {{no}}', { s: 'é' })).toBe('é');
});

const THREE = '.input {$a :string} .input {$b :string} .input {$c :string} .match $a $b $c';

test('the search backs up past a *', () => {
  expect(run(`${THREE} ${variants('x * y', '* * *')}`, { a: 'x', b: 'q', c: 'z' })).toBe('* * *');
});

test('the best variant is the matching one whose keys come first, whatever the order of the variants', () => {
  const random = new Random(3);
  for (let round = 0; round < 300; round++) {
    const rows = [
      ...new Set([...random.list(0, 12, () => random.list(3, 3, () => random.pick('xy*')).join(' ')), '* * *']),
    ];
    const [a, b, c] = random.list(3, 3, () => random.pick('xyz'));
    // A letter sorts after `*`.
    const best = rows
      .filter((row) => new RegExp(`[${a}*] [${b}*] [${c}*]`).test(row))
      .sort()
      .pop();
    expect(run(`${THREE} ${variants(...(round % 2 ? rows : rows.reverse()))}`, { a, b, c })).toBe(best);
  }
});

const selecting = (selectKey) => ({ functions: { f: () => ({ type: 'own', selectKey }) } });
const OWN = `.local $a = {:f} .local $b = {y :string} .match $a $b ${variants('p x', 'q y', 'r y', '* *')}`;

test('selectKey is asked again for the next best key', () => {
  expect(
    run(
      OWN,
      {},
      selecting((keys) => ['p', 'r', 'q'].find((key) => keys.has(key))),
    ),
  ).toBe('r y');
  expect(
    run(
      OWN,
      {},
      selecting((keys) => (keys.has('p') ? 'p' : null)),
    ),
  ).toBe('* *');
});

test.each([
  ['is absent', undefined],
  ['returns a key that is not there', () => 'z'],
  ['returns one key for ever', () => 'q'],
])('a selectKey that %s selects only *', (_, selectKey) => {
  expect(run(OWN, {}, selecting(selectKey))).toBe('* * ! bad-selector');
});

test('what selectKey throws is the cause', () => {
  const cause = new Error('no');
  const fail = () => {
    throw cause;
  };
  expect(errorsOf(OWN, {}, selecting(fail))).toMatchObject([
    { type: 'bad-selector', source: '$a', offset: OWN.indexOf('$a $b'), cause },
  ]);
});

test("a user's function can select by a number's own selectKey", () => {
  const functions = {
    same: (_context, _options, operand) => ({ type: 'own', selectKey: (keys) => operand.selectKey(keys) }),
  };
  const source = `.input {$n :number} .local $m = {$n :same} .match $m ${variants('one', '1', '*')}`;
  expect([1, -1, 2].map((n) => run(source, { n }, { functions }))).toEqual(['1', 'one', '*']);
});
