import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const MODES = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven unnecessary'.split(' ');
const EDGES = ['0', '1', '2', '5', '25', '9007199254740991', '9007199254740992', '4294967296', '9223372036854775808'];
const PROPERTIES = ['unscaled', 'scale', 'precision', 'sign'];
const UNARY = 'negate abs ulp stripTrailingZeros toString toPlainString toEngineeringString toNumber toBigInt'.split(
  ' ',
);

/** Ties, carries and the ends of the safe range are likelier than chance would make them. */
function digits(random: Random): string {
  const length = random.integer(1, random.pick([3, 17, 45]));
  const head = random.pick([random.digits(length), random.digits(length), '9'.repeat(length), random.pick(EDGES)]);
  return head + random.pick(['', '', '5', '0'.repeat(length), `5${'0'.repeat(length)}`, `${'0'.repeat(length)}1`]);
}

function decimal(random: Random): string {
  const all = digits(random);
  const point = random.integer(0, all.length);
  const exponent = random.chance(0.3) ? `E${random.integer(-1, 1) * random.integer(0, random.pick([5, 40, 400]))}` : '';
  return (
    random.pick(['', '', '-']) + (random.chance(0.6) ? `${all.slice(0, point)}.${all.slice(point)}` : all) + exponent
  );
}

function anyDouble(random: Random): number {
  const tiny = Number.MIN_VALUE * random.integer(1, 300);
  const special = random.pick([0, -0, NaN, Infinity, -Infinity, 1e7, 1e-3, 1e23, 2e23, Number.MAX_VALUE]);
  return random.pick([
    random.double(),
    Number(decimal(random)),
    tiny,
    special,
    Number(`1e${random.integer(-323, 308)}`),
  ]);
}

function context(random: Random, byScale = random.chance(0.4)): Value {
  const size = byScale
    ? { scale: random.integer(-20, 30) }
    : { precision: random.integer(0, random.pick([4, 18, 50])) };
  return { ...size, roundingMode: random.pick(MODES) };
}

/** Java has no `halfCeil` or `halfFloor`, and the steps of a power can have either sign, so no mode can stand in for them. */
function powerContext(random: Random): Value {
  const modes = MODES.filter((mode) => mode !== 'halfCeil' && mode !== 'halfFloor');
  return { precision: random.integer(1, random.pick([4, 18, 50])), roundingMode: random.pick(modes) };
}

function arithmetic(random: Random): Question {
  const other = (): Value => (random.chance(0.1) ? double(Number(decimal(random))) : decimal(random));
  const binary = (method: string): Call => [method, random.chance(0.3) ? [other()] : [other(), context(random)]];
  const calls: Call[] = [
    ...['add', 'subtract', 'multiply', 'divide', 'divide'].map(binary),
    ...['remainder', 'divideToIntegral', 'compare', 'min', 'max'].map((method): Call => [method, [other()]]),
    ['round', [context(random)]],
    ['sqrt', [context(random, false)]],
    [random.pick(['pow', 'scaleByPowerOfTen']), [random.integer(-2, 12)]],
    [random.pick(['movePointLeft', 'movePointRight']), [random.integer(-12, 12)]],
    ['pow', [random.integer(-1, 1) * random.integer(0, random.pick([12, 400])), powerContext(random)]],
    [random.pick(PROPERTIES), null],
    [random.pick(UNARY), []],
  ];
  return { from: 'decimal-core', make: ['Decimal.from', decimal(random)], calls };
}

function hexadecimal(random: Random): string {
  const run = (most: number): string => random.list(0, most, () => random.pick('0008fF1a7')).join('');
  const exponent = random.pick([0, -1074, -1022, 1023]) + random.integer(-60, 60);
  return `${random.pick(['', '-'])}0x${run(4)}${random.pick(['.', '.', ''])}${run(18)}p${exponent}${random.pick(['', 'f'])}`;
}

function soup(random: Random): string {
  const pieces = [...'0015..eE+-fdxp \t_٣５', 'NaN', 'Infinity', '0x', '𝟙', '\u00a0', '2147483647'];
  return random.list(0, 6, () => random.pick(pieces)).join('');
}

function functions(random: Random): Question {
  const ofDouble = ['nextUp', 'nextDown', 'javaDoubleToString', 'Decimal.exact', 'Decimal.from'];
  const calls: Call[] = [
    ...ofDouble.map((name): Call => [name, [double(anyDouble(random))]]),
    ...[hexadecimal, soup, decimal].map((text): Call => ['parseJavaDouble', [text(random)]]),
  ];
  return { from: 'decimal-core', calls };
}

function reading(random: Random): Question {
  return {
    from: 'decimal-core',
    make: ['Decimal.from', soup(random)],
    calls: [
      ['toString', []],
      ['scale', null],
    ],
  };
}

export const topics: Topic[] = [
  { name: 'decimal-arithmetic', reference: 'java', generate: arithmetic },
  { name: 'decimal-doubles', reference: 'java', generate: functions },
  { name: 'decimal-text', reference: 'java', generate: reading },
];
