// Reads and prints the identifiers of UTS #35, part 2, section 6.2, such as `kilogram-meter-per-square-second`.
import type { Prefix, SimpleUnit, UnitSystem } from './data.ts';

export interface Factor {
  readonly unit: SimpleUnit;
  readonly prefix?: Prefix | undefined;
  /** Negative after `per`. */
  readonly power: number;
}

/** A product of units. */
export interface Product {
  /** In CLDR's order. A unit stands at most once on each side of `per`, and nothing is cancelled. */
  readonly factors: readonly Factor[];
  /** A number after `per`, as in `liter-per-100-kilometer`. */
  readonly constant?: bigint | undefined;
}

const MAX_POWER = 15;
const MAX_CONSTANT = 1e18;
/** `british-thermal-unit-it`. */
const MOST_WORDS = 4;
const POWER_WORDS = ['', '', 'square', 'cubic'];

/** Sorts factors, and joins those that are alike. */
export function productOf(system: UnitSystem, given: readonly Factor[], constant?: bigint): Product {
  const factors: Factor[] = [];
  for (const factor of given) {
    const { unit, prefix, power } = factor;
    const index = factors.findIndex(
      (other) => other.unit === unit && other.prefix === prefix && other.power * power > 0,
    );
    if (index < 0) factors.push(factor);
    else factors[index] = { unit, prefix, power: power + (factors[index] as Factor).power };
  }
  const sizeOf = ({ prefix }: Factor): number => (prefix ? prefix[1] ** prefix[2] : 1);
  factors.sort((a, b) => system.units.indexOf(a.unit) - system.units.indexOf(b.unit) || sizeOf(b) - sizeOf(a));
  return { factors, constant };
}

export const inverse = ({ factors }: Product): Factor[] =>
  factors.map((factor) => ({ ...factor, power: -factor.power }));

function prefixedUnit({ units, prefixes }: UnitSystem, text: string): Omit<Factor, 'power'> | undefined {
  for (const prefix of [undefined, ...prefixes.filter(([name]) => text.startsWith(name))]) {
    const unit = units.find(({ name }) => (prefix?.[0] ?? '') + name === text);
    if (unit) return { unit, prefix };
  }
  return undefined;
}

/** Takes one unit with its power from the front of `words`. Of `pound` and `pound-force`, the longer wins. */
function takeFactor(system: UnitSystem, words: string[], sign: number): Factor | undefined {
  const first = words[0] ?? '';
  const power = Number(/^pow([2-9]|1\d)$/.exec(first)?.[1] ?? POWER_WORDS.indexOf(first));
  if (power > 1) words.shift();
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    const found = prefixedUnit(system, words.slice(0, count).join('-'));
    if (!found) continue;
    words.splice(0, count);
    return { ...found, power: sign * Math.max(power, 1) };
  }
  return undefined;
}

/** Undefined unless `identifier` is one product in today's names. */
export function readProduct(system: UnitSystem, identifier: string): Product | undefined {
  const words = identifier.split('-');
  const factors: Factor[] = [];
  let constant: bigint | undefined;
  let sign = 1;
  while (words.length) {
    if (words[0] === 'per') {
      words.shift();
      sign = -1;
      const [number, digits = '', zeros = 0] = /^(\d{1,19})(?:e(\d\d?))?$/.exec(words[0] ?? '') ?? [];
      if (number) {
        if (constant || !(Number(number) > 0 && Number(number) <= MAX_CONSTANT)) return undefined;
        constant = BigInt(digits + '0'.repeat(Number(zeros)));
        words.shift();
        continue;
      }
    }
    const factor = takeFactor(system, words, sign);
    if (!factor) return undefined;
    factors.push(factor);
  }
  const product = productOf(system, factors, constant);
  return factors.length && product.factors.every(({ power }) => Math.abs(power) <= MAX_POWER) ? product : undefined;
}

/** The products that `-and-` joins, in the order written. Undefined for what is no identifier. */
export function readUnit(system: UnitSystem, identifier: string): Product[] | undefined {
  const older = new RegExp(`(?:${Object.keys(system.aliases).join('|')})(?=-|$)`, 'g');
  const products = identifier
    .replace(older, (name) => system.aliases[name] as string)
    .split('-and-')
    .map((product) => readProduct(system, product));
  return products.includes(undefined) ? undefined : (products as Product[]);
}

function printFactor({ unit, prefix, power }: Factor): string {
  const word = POWER_WORDS[Math.abs(power)] ?? `pow${Math.abs(power)}`;
  return (word && `${word}-`) + (prefix?.[0] ?? '') + unit.name;
}

/** The one spelling of a product, which is the key of its name if CLDR has one. */
export function printProduct({ factors, constant }: Product): string {
  const above = factors.filter(({ power }) => power > 0).map(printFactor);
  const below = factors.filter(({ power }) => power < 0).map(printFactor);
  if (constant) below.unshift(`${constant}`.replace(/^10{4,}$/, (digits) => `1e${digits.length - 1}`));
  return (below.length ? [...above, 'per', ...below] : above).join('-');
}
