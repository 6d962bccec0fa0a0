// Seeded formats and values for the property tests.
import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';

export const LOCALES = await Promise.all(
  ['en-US', 'de-DE', 'fr-FR', 'en-IN', 'ar-EG', 'sv-SE', 'es-ES', 'tok'].map((tag) => loadLocale(tag)),
);
export const MODES = [
  'halfEven',
  'halfExpand',
  'halfTrunc',
  'halfCeil',
  'halfFloor',
  'floor',
  'ceil',
  'trunc',
  'expand',
];

/** Doubles on a tie, next to one, about to carry, and anywhere. */
export function hardDouble(random) {
  const digits = random.pick([random.digits(random.integer(1, 16)), '9'.repeat(random.integer(1, 16))]);
  const exponent = random.chance(0.9) ? random.integer(-16, 0) : random.integer(-45, 20);
  const value = Number(`${digits}${random.pick(['', '5', '5', '4999999', '5000001'])}e${exponent}`);
  return random.pick([1, -1]) * random.pick([value, value, value, value * (1 + 2 ** -52), value * (1 - 2 ** -52), 0]);
}

/** A double's shortest digits, with so many zeros after them that only BigInt can round them. */
export function asLongNumeral(value) {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return `${sign}${mantissa.includes('.') ? mantissa : `${mantissa}.`}${'0'.repeat(20)}e${exponent}`;
}

export function fixedPattern(random) {
  const integer = random.pick(['0', '#,##0', '#,##0', '#,##,##0', '#,###', '000', '#,###0']);
  const fraction = random.pick(['', '.00', '.###', '.0#####', '.000000000', '.0##############']);
  return integer + fraction + random.pick(['', '', '%', ' kg', ';(0)', '‰', '¤¤']);
}

export const joined = (parts) => parts.map((part) => part.value).join('');

/** Runs `check` on 20 hard doubles for each of `count` things that `make` makes. */
export function forAll(seed, count, make, check) {
  const random = new Random(seed);
  for (let round = 0; round < count; round++) {
    const made = make(random);
    for (let each = 0; each < 20; each++) check(made, hardDouble(random), random);
  }
}

/** `expect` is too slow to call for each of many cases. */
export function assertSame(actual, expected, ...context) {
  if (!Object.is(actual, expected)) throw new Error(`${actual} is not ${expected} for ${JSON.stringify(context)}`);
}
