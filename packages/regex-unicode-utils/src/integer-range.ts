import { rangeError, readOptions, wrongType } from '@isoform/support/internal';

export interface IntegerRangeOptions {
  /** Writes every number with as many digits as the longer bound has, by leading zeros: `01` to `12`. */
  readonly padded?: boolean | undefined;
}

/** The pattern grows with the square of the bounds' length. */
const MOST_DIGITS = 200;

function digitClass(low: number, high: number): string {
  if (low === high) return `${low}`;
  return high - low === 9 ? '\\d' : `[${low}${high - low > 1 ? '-' : ''}${high}]`;
}

function anyDigits(fewest: number, most = fewest): string {
  if (fewest === most) return most < 3 ? '\\d'.repeat(most) : `\\d{${most}}`;
  return most === 1 ? '\\d?' : `\\d{${fewest},${most}}`;
}

const grouped = (alternatives: readonly string[]): string =>
  alternatives.length > 1 ? `(?:${alternatives.join('|')})` : alternatives.join('');

/** The numerals between two of the same length: a partial first digit at each end, and the whole ones between. */
function sameLength(low: string, high: string): string[] {
  if (!low) return [''];
  const [first, last, lowRest, highRest] = [Number(low[0]), Number(high[0]), low.slice(1), high.slice(1)];
  if (first === last) return [first + grouped(sameLength(lowRest, highRest))];
  const [zeros, nines] = ['0'.repeat(lowRest.length), '9'.repeat(lowRest.length)];
  const bottom = lowRest === zeros ? [] : sameLength(low, first + nines);
  const top = highRest === nines ? [] : sameLength(last + zeros, high);
  const [from, to] = [first + bottom.length, last - top.length];
  return [...bottom, ...(from > to ? [] : [digitClass(from, to) + anyDigits(lowRest.length)]), ...top];
}

/** Longer numerals come first, so that a search does not stop at the beginning of one. */
function magnitudes(low: bigint, high: bigint, width: number): string[] {
  const [from, to] = [`${low}`.padStart(width, '0'), `${high}`.padStart(width, '0')];
  if (from.length === to.length) return sameLength(from, to);
  const shortest = /^10*$/.test(from) ? [] : sameLength(from, '9'.repeat(from.length));
  const longest = /^9+$/.test(to) ? [] : sameLength('1'.padEnd(to.length, '0'), to);
  const [fewest, most] = [from.length + Math.sign(shortest.length), to.length - Math.sign(longest.length)];
  return [...longest, ...(fewest > most ? [] : [`[1-9]${anyDigits(fewest - 1, most - 1)}`]), ...shortest];
}

const digitCount = (bound: bigint): number => `${bound}`.replace('-', '').length;

function toBigInt(bound: number | bigint): bigint {
  if (typeof bound !== 'number' && typeof bound !== 'bigint') throw wrongType('A bound', 'a number or a bigint', bound);
  if (typeof bound === 'number' && !Number.isSafeInteger(bound))
    throw rangeError(`A bound must be a safe integer or a bigint, not ${bound}`);
  const limit = BigInt('1'.padEnd(MOST_DIGITS + 1, '0'));
  if (bound >= limit || bound <= -limit)
    throw rangeError(`A bound has more than ${MOST_DIGITS} digits; compare numbers instead`, 'limit');
  return BigInt(bound);
}

/**
 * A regex for exactly the integers from `min` to `max`, which means the same in Java and JavaScript.
 * It has no anchors, and can stand inside a larger pattern.
 *
 * @example
 * ```ts
 * integerRangePattern(1, 12, { padded: true }); // => '(?:0[1-9]|1[0-2])'
 * integerRangePattern(-5, 20); // => '(?:-[1-5]|1\\d|20|\\d)'
 * ```
 */
export function integerRangePattern(min: number | bigint, max: number | bigint, options?: IntegerRangeOptions): string {
  const [low, high] = [toBigInt(min), toBigInt(max)];
  if (low > high) throw rangeError(`The range from ${low} to ${high} is empty; give the lower bound first`);
  const { padded } = readOptions(options, ['padded']);
  const width = padded ? Math.max(digitCount(low), digitCount(high)) : 0;
  const negative = low < 0n ? [`-${grouped(magnitudes(high < 0n ? -high : 1n, -low, width))}`] : [];
  return grouped([...negative, ...(high < 0n ? [] : magnitudes(low < 0n ? 0n : low, high, width))]);
}
