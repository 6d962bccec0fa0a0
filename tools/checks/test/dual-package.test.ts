import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([
  ['import', 'require'],
  ['require', 'import'],
])('a Decimal that was loaded by %s serves the packages that were loaded by %s', (maker, user) => {
  const program = `(async () => {
    const price = (await ${maker}('@isoform/decimal-core')).Decimal.from('12345678901234567890.125');
    const { Decimal } = await ${user}('@isoform/decimal-core');
    const { DecimalFormat } = await ${user}('@isoform/number-pattern');
    const { MessageFormat } = await ${user}('@isoform/message-format');
    console.log(JSON.stringify([
      Decimal === price.constructor,
      Decimal.from(1).add(price).toString(),
      new DecimalFormat('0.00').format(price),
      new MessageFormat('{0}').format([price]),
    ]));
  })()`;
  const output = execFileSync(process.execPath, ['--eval', program], { cwd: new URL('..', import.meta.url) });
  expect(JSON.parse(output)).toEqual([
    false,
    '12345678901234567891.125',
    '12345678901234567890.12',
    '12,345,678,901,234,567,890.125',
  ]);
});
