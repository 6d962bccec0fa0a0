// Patterns, options, values and texts for DecimalFormat, in either dialect.

import { double, type Value } from '../../question.ts';
import type { Random } from '../../random.ts';

export type Dialect = 'icu' | 'java';
type Options = Record<string, Value>;

const MODES = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven unnecessary'.split(' ');
/** Locales of many kinds, whose data is the same in both references and in CLDR's JSON. */
const LOCALES = 'en-US de-DE fr-FR sv-SE en-IN ar-EG he-IL fa-IR bn-BD de-AT ja-JP nl-NL pl-PL pt-BR'.split(' ');
const CURRENCIES = ['USD', 'EUR', 'JPY', 'CHF', 'KWD', 'CAD', 'SEK', 'GBP'];
const AFFIXES = [
  '%',
  ' %',
  '‰',
  '¤',
  '¤ ',
  ' ¤',
  '¤¤',
  '-',
  '+',
  '(',
  ')',
  ' kg',
  'x',
  "'#'",
  "''",
  "'%'",
  "'a.b'",
  ' ',
];
const LITERALS = ['', '(', ')', '-', '+', ' CR', '%', "o'c", '$', '<', 'a.b'];
const SYMBOLS: Options[] = [
  { decimal: ',', group: '.' },
  { decimal: '·', group: '_' },
  { minusSign: '−', percentSign: '٪', perMille: '؉' },
  { exponential: '×10^', infinity: 'oo', nan: 'n/a' },
  { zeroDigit: '०' },
  { currencySymbol: 'Cr' },
  { currencyDecimal: '$', currencyGroup: ' ' },
];

const some = (random: Random, text: string, most: number): string => text.repeat(random.integer(0, most));

function insert(random: Random, text: string, piece: string): string {
  const at = random.integer(0, text.length);
  return text.slice(0, at) + piece + text.slice(at + (random.chance(0.3) ? 1 : 0));
}

function numberPattern(random: Random, dialect: Dialect): string {
  const isSignificant = dialect === 'icu' && random.chance(0.12);
  let integer =
    some(random, '#', 4) + (isSignificant ? `@${some(random, '@', 2)}${some(random, '#', 3)}` : some(random, '0', 3));
  let fraction = isSignificant || random.chance(0.3) ? '' : `.${some(random, '0', 3)}${some(random, '#', 3)}`;
  if (dialect === 'icu' && !isSignificant && random.chance(0.1))
    fraction = random.pick(['5', '.05', '.25', '.5#', '20']);
  if (random.chance(0.2))
    return `${integer || '0'}${fraction}E${dialect === 'icu' ? some(random, '+', 1) : ''}0${some(random, '0', 1)}`;
  if (random.chance(0.4)) integer = `#,${integer.padStart(3, '#').slice(-3)}`;
  else if (integer && random.chance(0.35)) integer = `${random.pick(['#,', '#,##,', '#,#,'])}${integer}`;
  return integer + fraction || '0';
}

const affix = (random: Random): string =>
  random.list(0, random.chance(0.5) ? 0 : 2, () => random.pick(AFFIXES)).join('');

/** A pattern, now and then a broken one, and its affixes: the positive prefix and suffix, then the negative ones. */
export function pattern(random: Random, dialect: Dialect): { source: string; affixes: string[] } {
  const [prefix, suffix] = [affix(random), affix(random)];
  const pieces = [prefix, numberPattern(random, dialect), suffix];
  if (dialect === 'icu' && random.chance(0.12))
    pieces.splice(random.integer(0, 3), 0, `*${random.pick(['x', ' ', '_', '0'])}`);
  const negative = random.chance(0.25) ? [affix(random), affix(random)] : undefined;
  const source = pieces.join('') + (negative ? `;${negative[0]}${random.pick(['#', '0.0'])}${negative[1]}` : '');
  return {
    source: random.chance(0.08) ? insert(random, source, random.pick("#0,.;'E%@*5")) : source,
    affixes: [prefix, suffix, ...(negative ?? [`-${prefix}`, suffix])],
  };
}

export function options(random: Random, dialect: Dialect): Options {
  const flag = (): boolean => random.chance(0.5);
  const upTo =
    (most: number, least = 0) =>
    (): number =>
      random.integer(least, most);
  const literal = (): string => random.pick(LITERALS);
  const makers: Record<string, () => Value> = {
    symbols: () => random.pick(SYMBOLS),
    currency: () => random.pick(CURRENCIES),
    minimumIntegerDigits: upTo(5),
    maximumIntegerDigits: upTo(9),
    minimumFractionDigits: upTo(5),
    maximumFractionDigits: upTo(8),
    useGrouping: flag,
    groupingSize: upTo(4),
    multiplier: () => random.pick([1, 2, 3, 10, 60, 100, 1000, 1024, -1, -100, 0]),
    decimalSeparatorAlwaysShown: flag,
    positivePrefix: literal,
    positiveSuffix: literal,
    negativePrefix: literal,
    negativeSuffix: literal,
    parseIntegerOnly: flag,
    ...(dialect === 'icu' && {
      minimumSignificantDigits: upTo(5, 1),
      maximumSignificantDigits: upTo(6, 1),
      secondaryGroupingSize: upTo(4),
      minimumGroupingDigits: upTo(3, 1),
      roundingIncrement: () => random.pick([0, 0.001, 0.05, 0.25, 0.5, 1, 5, 20, 1000]),
      signAlwaysShown: flag,
      currencyUsage: () => random.pick(['standard', 'cash']),
    }),
  };
  const names = random.list(0, 3, () => random.pick(Object.keys(makers)));
  return {
    ...(random.chance(0.4) && { locale: { $locale: random.pick(LOCALES) } }),
    ...(random.chance(0.3) && { roundingMode: random.pick(MODES) }),
    ...Object.fromEntries(names.map((name) => [name, (makers[name] as () => Value)()])),
  };
}

/** Doubles stay below 10^15 after any multiplier, where Java prints their shortest digits. */
export function value(random: Random): Value {
  if (random.chance(0.08)) return double(random.pick([0, -0, 1, -1, Number.NaN, Infinity, -Infinity]));
  const sign = random.chance(0.3) ? '-' : '';
  const digits =
    random.pick([random.digits(random.integer(1, 9)), '9'.repeat(random.integer(1, 6))]) + some(random, '5', 1);
  if (random.chance(0.1)) return { $bigint: sign + random.digits(random.integer(1, 25)) };
  if (random.chance(0.15)) return { $decimal: `${sign}${digits}e${random.integer(-14, 12)}` };
  return Number(`${sign}${random.chance(0.2) ? random.next().toFixed(20) : digits}e${random.integer(-10, 1)}`);
}

const NOISE = [...",. \u00a0'’-−+%‰$€eE05٣()x∞\u200e\t", 'NaN', 'E3', 'E-2', 'e+4', 'USD', ',,', '00'];

/** A text that is, or nearly is, what a pattern with these affixes would print. */
export function text(random: Random, affixes: readonly string[]): string {
  const [group, decimal] = random.pick([',.', ',.', ',.', '.,', '\u00a0,']);
  const size = random.pick([3, 3, 3, 2, 4]);
  const groups = [random.digits(random.integer(1, 3)), ...random.list(0, 2, () => random.digits(size))];
  const integer = random.chance(0.1) ? '0' : groups.join(random.chance(0.7) ? group : '');
  const number =
    integer + (random.chance(0.5) ? `${decimal}${random.digits(random.integer(1, 3))}${some(random, '0', 1)}` : '');
  const [prefix, suffix] = affixes.slice(random.chance(0.3) ? 2 : 0).map((source) =>
    source
      .replace(/'([^']*)'/g, (_, quoted) => quoted || "'")
      .replace('¤¤', 'USD')
      .replace('¤', '$'),
  );
  const written = `${prefix}${number}${suffix}`;
  const damaged = random
    .list(0, 2, () => random.pick(NOISE))
    .reduce((sofar, noise) => (random.chance(0.6) ? insert(random, sofar, noise) : sofar), written);
  // Java clamps an exponent beyond 32 bits.
  return /E-?\p{Nd}{10}/u.test(damaged) ? written : damaged;
}
