import { Random } from '@isoform/cases/random';
import { Decimal } from '@isoform/decimal-core';
import BigJs from 'big.js';
import { Big, type BigDecimal, MC, RoundingMode } from 'bigdecimal.js';
import { Decimal as DecimalJs } from 'decimal.js';
import { type Contender, contender, inputsOf, type Race, type Row } from '../row.ts';

const OPERATIONS = ['parse', 'add', 'multiply', 'divide', 'round'] as const;
type Operation = (typeof OPERATIONS)[number];

/** A library's way to do each operation. Division is to 34 digits, rounding to two places, both half-even. */
type Library<Value> = { name: string; parse(text: string): Value } & Partial<
  Record<Exclude<Operation, 'parse'>, (a: Value, b: Value) => Value>
>;

const [TO_34_DIGITS, TO_CENTS] = [{ precision: 34 }, { scale: 2 }];
const isoform: Library<Decimal> = {
  name: 'Isoform',
  parse: (text) => Decimal.from(text),
  add: (a, b) => a.add(b),
  multiply: (a, b) => a.multiply(b),
  divide: (a, b) => a.divide(b, TO_34_DIGITS),
  round: (a) => a.round(TO_CENTS),
};

const DECIMAL128 = MC(34, RoundingMode.HALF_EVEN);
const bigdecimal: Library<BigDecimal> = {
  name: 'bigdecimal.js',
  parse: (text) => Big(text),
  add: (a, b) => a.add(b),
  multiply: (a, b) => a.multiply(b),
  divide: (a, b) => a.divideWithMathContext(b, DECIMAL128),
  round: (a) => a.setScale(2, RoundingMode.HALF_EVEN),
};

const Exact = DecimalJs.clone({ precision: 10_000, rounding: DecimalJs.ROUND_HALF_EVEN });
const Rounded = Exact.clone({ precision: 34 });
const decimalJs: Library<DecimalJs> = {
  name: 'decimal.js',
  parse: (text) => new Exact(text),
  add: (a, b) => a.plus(b),
  multiply: (a, b) => a.times(b),
  divide: (a, b) => Rounded.div(a, b),
  round: (a) => a.toDecimalPlaces(2),
};

// big.js divides to a number of places only, so it sits out the division.
const bigJs: Library<BigJs> = {
  name: 'big.js',
  parse: (text) => new BigJs(text),
  add: (a, b) => a.plus(b),
  multiply: (a, b) => a.times(b),
  round: (a) => a.round(2, BigJs.roundHalfEven),
};

/** The libraries differ in trailing zeros and notation, so results agree by value. */
const spell = (result: object): string => new Exact(String(result)).toExponential();

function entrant<Value>(library: Library<Value>, operation: Operation, texts: string[]): Contender[] {
  if (operation === 'parse') return [{ ...contender(library.name, texts, library.parse), spell }];
  const work = library[operation];
  if (!work) return [];
  const values = texts.map(library.parse);
  const run = (index: number): Value => work(values[index] as Value, values[index ^ 1] as Value);
  return [{ name: library.name, run, spell }];
}

function race(operation: Operation, fewest: number, most: number): Race {
  const random = new Random(4);
  const operand = (): string => {
    const digits = random.digits(random.integer(fewest, most));
    const point = digits.length - random.integer(2, 4);
    return `${digits.slice(0, point)}.${digits.slice(point)}`;
  };
  const texts = inputsOf(operand, most > 100 ? 16 : 2048);
  const others = [...entrant(decimalJs, operation, texts), ...entrant(bigJs, operation, texts)];
  return {
    inputCount: texts.length,
    isoform: entrant(isoform, operation, texts)[0] as Contender,
    peers: [...entrant(bigdecimal, operation, texts), ...others.map((peer) => ({ ...peer, forInformation: true }))],
    jdk: { task: `decimal-${operation}`, inputs: texts },
  };
}

const SIZES = [
  { fewest: 5, most: 15, label: '5 to 15', target: 1.4 },
  { fewest: 40, most: 40, label: '40', target: 1 },
  { fewest: 1000, most: 1000, label: '1,000', target: undefined },
];

export const decimalRows: Row[] = SIZES.flatMap(({ fewest, most, label, target }) =>
  OPERATIONS.map((operation) => ({
    id: `decimal-${most}-${operation}`,
    work: `\`Decimal\` ${operation}, ${label} digits`,
    target,
    prepare: () => race(operation, fewest, most),
  })),
);
