import { expect, test } from 'vitest';
import { agrees } from '../src/reference/compare.ts';
import { Oracle } from '../src/reference/oracle.ts';
import { shrink } from '../src/reference/shrink.ts';

test.each([
  ['1.50', '1.50', true],
  ['1.5', '1.50', false],
  [{ $number: '-0' }, 0, false],
  [{ errorIndex: 2, reason: 'more detail' }, { errorIndex: 2 }, true],
  [{ value: 1 }, { value: 1, end: 2 }, false],
  [[1, 2, 3], [1, 2], false],
  [{ $throws: true, code: 'limit' }, { $throws: true }, true],
  [{ $throws: true, code: null }, { $throws: true }, false],
  [{ $throws: true, code: 'limit' }, {}, false],
])('Isoform %j and the reference %j agree: %s', (isoform, reference, expected) => {
  expect(agrees(isoform, reference)).toBe(expected);
});

test('shrinking keeps only what causes the difference', async () => {
  const isFaulty = ({ make, calls }) => make[1].includes('%') && make[2].strict && calls[0][1][0] > 1000;
  const asDifference = (question) => question && { ...question, call: question.calls[0] };
  const start = {
    from: 'number-pattern',
    make: ['DecimalFormat', "'x'#,##0.00%;(#)", { strict: true, groupingSize: 4 }],
    calls: [['format', [8123.4567]]],
  };
  const smallest = await shrink(asDifference(start), async (questions) => asDifference(questions.find(isFaulty)));
  expect([smallest.make, smallest.call]).toEqual([
    ['DecimalFormat', '%', { strict: true }],
    ['format', [8000]],
  ]);
});

test('a question that crashes the reference costs no other its answer', async () => {
  const fragile = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
    const { from } = JSON.parse(line);
    if (from === 'crash') process.exit(1);
    require('fs').writeSync(1, JSON.stringify({ calls: [[0, 0, from]] }) + '\\n');
  })`;
  const oracle = new Oracle([process.execPath, '--eval', fragile]);
  const answers = await oracle.ask(['a', 'crash', 'b'].map((from) => ({ from, calls: [['f', []]] })));
  oracle.close();
  expect(answers).toEqual([['a'], undefined, ['b']]);
});
