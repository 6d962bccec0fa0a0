import type { Random } from '../../random.ts';

const words = (text: string): string[] => text.split(' ');

const NOTATIONS = words(
  'K KK K KK compact-short notation-simple scientific engineering E0 EE+!00 E+?0 scientific/*ee/sign-never engineering/sign-always/+e',
);
const CURRENCIES = words('USD EUR JPY CHF KWD TRY CAD HUF SEK CVE PTE ESP xxx ABC');
const UNITS = words(
  'meter kilogram celsius hour day liter byte percent permille mile-per-hour square-meter degree foot gallon year',
);
const MODES = words('ceiling floor down up half-even half-odd half-ceiling half-floor half-down half-up unnecessary');
const WIDTHS = words('narrow short full-name full-name full-name iso-code formal variant hidden');
const SYSTEMS = words('latn thai hanidec deva arab arabext');
const SIGNS = words('+! +_ +? +- () ()! ()? ()- sign-auto sign-always sign-accounting');

function unit(random: Random): string {
  return random.pick([
    `currency/${random.pick(CURRENCIES)}`,
    `currency/${random.pick(CURRENCIES)}`,
    `unit/${random.pick(UNITS)}`,
    `unit/${random.pick(words('meter gram liter mile joule'))}-per-${random.pick(words('second day byte kilogram square-meter'))}`,
    random.pick(words('% %x100 percent permille base-unit measure-unit/length-meter measure-unit/concentr-percent')),
  ]);
}

/**
 * In a notation, an increment divides 1. One that does not can move a number down or far up to another power of ten,
 * and ICU then takes the next higher exponent whatever the number is.
 */
function precision(random: Random, hasNotation: boolean): string {
  const increments = words(`0.05 0.50 1 0.010 .5 25E-2 20E-2 2.5E-1 0${hasNotation ? '' : ' 5 1000 0.3 2.5 1E2'}`);
  const run = (char: string, least: number): string => char.repeat(random.integer(least, 3));
  const bounds = (char: string, least: number): string =>
    run(char, least) + random.pick([run('#', 0), run('#', 0), '*', '+']);
  const fraction = `.${bounds('0', 0)}`;
  const stem = random.pick([
    fraction,
    bounds('@', 1),
    `${fraction}/${bounds('@', 1)}${random.pick(['', 'r', 's'])}`,
    `precision-increment/${random.pick(increments)}`,
    `precision-${random.pick(words('integer unlimited currency-cash currency-standard'))}`,
  ]);
  return stem + (random.chance(0.15) ? '/w' : '');
}

function damage(random: Random, stem: string): string {
  const index = random.integer(0, stem.length);
  return (
    stem.slice(0, index) +
    random.pick(['', '/', '0', '#', '*', '+', '@', 'w']) +
    stem.slice(index + random.integer(0, 1))
  );
}

/** A few stems in any order, now and then with a slip in one. */
export function skeleton(random: Random): string {
  const hasNotation = random.chance(0.35);
  const stems: [chance: number, stem: string][] = [
    [hasNotation ? 1 : 0, random.pick(NOTATIONS)],
    [0.65, unit(random)],
    [0.45, precision(random, hasNotation)],
    [0.15, `rounding-mode-${random.pick(MODES)}`],
    [0.15, random.pick(words(',_ ,? ,! group-auto group-thousands'))],
    [
      0.1,
      random.pick(
        words(
          '000 integer-width-trunc integer-width/* integer-width/+0 integer-width/##0 integer-width/# integer-width/00',
        ),
      ),
    ],
    [0.1, random.chance(0.2) ? 'latin' : `numbering-system/${random.pick(SYSTEMS)}`],
    [0.4, `unit-width-${random.pick(WIDTHS)}`],
    [0.3, random.pick(SIGNS)],
    [0.05, random.pick(words('decimal-always decimal-auto'))],
    [0.1, `scale/${random.pick(words('100 0.5 -1 1E3 1.0 2.50 0 1E-9'))}`],
  ];
  // A slip could make an increment one that does not divide 1.
  const maySlip = (stem: string): boolean => !(hasNotation && stem.includes('increment'));
  const chosen = stems
    .filter(([chance]) => random.chance(chance))
    .map(([, stem]) => (random.chance(0.02) && maySlip(stem) ? damage(random, stem) : stem));
  return (random.chance(0.5) ? chosen : chosen.reverse()).join(' ');
}
