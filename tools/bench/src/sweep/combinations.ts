// Seeded combinations of locale, style, notation, precision, rounding mode and kind of value that `Intl` can format too.
import { Random } from '@isoform/cases/random';
import { Decimal, type Numeric } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat, type DecimalFormatOptions } from '@isoform/number-pattern';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { contender, inputsOf, type Race } from '../row.ts';
import { forIntl, wholeCents } from '../rows/numbers.ts';

const COMBINATIONS = 300;
const VALUES_FOR_EACH = 128;

/** One choice, as stems and as the options of `Intl`. */
type Choice = readonly [stems: string, options: Intl.NumberFormatOptions];

const TAGS =
  'en-US en-IN de-DE fr-FR es-ES it-IT pt-BR nl-NL sv-SE pl-PL cs-CZ ru-RU uk-UA hu-HU ar-EG he-IL fa-IR hi-IN bn-BD th-TH ja-JP ko-KR zh-CN'.split(
    ' ',
  );

const currency = (code: string): Intl.NumberFormatOptions => ({ style: 'currency', currency: code });

const STYLES: Choice[] = [
  ['', {}],
  ['', {}],
  ['%x100', { style: 'percent' }],
  ['currency/EUR', currency('EUR')],
  ['currency/JPY', currency('JPY')],
  ['currency/CHF unit-width-iso-code', { ...currency('CHF'), currencyDisplay: 'code' }],
  ['currency/USD sign-accounting', { ...currency('USD'), currencySign: 'accounting' }],
  ['currency/GBP unit-width-full-name', { ...currency('GBP'), currencyDisplay: 'name' }],
  ['unit/kilometer-per-hour', { style: 'unit', unit: 'kilometer-per-hour' }],
  ['unit/liter unit-width-full-name', { style: 'unit', unit: 'liter', unitDisplay: 'long' }],
];

const STANDARD: Choice = ['', {}];
const NOTATIONS: Choice[] = [
  STANDARD,
  STANDARD,
  STANDARD,
  STANDARD,
  ['scientific', { notation: 'scientific' }],
  ['engineering', { notation: 'engineering' }],
  ['compact-short', { notation: 'compact' }],
  ['compact-long', { notation: 'compact', compactDisplay: 'long' }],
];

const fraction = (minimumFractionDigits: number, maximumFractionDigits: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits,
  maximumFractionDigits,
});

const PRECISIONS: Choice[] = [
  ['precision-integer', fraction(0, 0)],
  ['.00', fraction(2, 2)],
  ['.###', fraction(0, 3)],
  ['.0#####', fraction(1, 6)],
  ['@@@', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }],
  ['@#####', { maximumSignificantDigits: 6 }],
  ['precision-increment/0.05', { ...fraction(2, 2), roundingIncrement: 5 }],
];

const MODES = [
  ['half-even', 'halfEven'],
  ['half-up', 'halfExpand'],
  ['half-down', 'halfTrunc'],
  ['half-ceiling', 'halfCeil'],
  ['half-floor', 'halfFloor'],
  ['ceiling', 'ceil'],
  ['floor', 'floor'],
  ['up', 'expand'],
  ['down', 'trunc'],
] as const;

const KINDS: Record<string, (value: number) => Numeric> = {
  integers: Math.round,
  cents: wholeCents,
  doubles: (value) => value,
  strings: (value) => value.toFixed(4),
  Decimals: (value) => Decimal.from(value.toFixed(2)),
  bigints: (value) => BigInt(Math.round(value)),
};

export interface Combination {
  readonly name: string;
  readonly race: Race;
}

/** The same format as a `DecimalFormat`, where one of its factories can express it. */
function asDecimalFormat(options: Intl.NumberFormatOptions, base: DecimalFormatOptions): DecimalFormat | undefined {
  const { style = 'decimal', notation, currencyDisplay, currencySign, roundingIncrement, ...rest } = options;
  if (notation || currencyDisplay || currencySign || roundingIncrement || style === 'unit') return undefined;
  const factory = ({ decimal: 'number', percent: 'percent', currency: 'currency' } as const)[style];
  return DecimalFormat[factory]({ ...base, ...(rest as DecimalFormatOptions) });
}

async function combination(random: Random): Promise<Combination> {
  const tag = random.pick(TAGS);
  const locale = await loadLocale(tag);
  const [mode, roundingMode] = random.pick(MODES);
  const choices: Choice[] = [
    random.pick(STYLES),
    random.pick(NOTATIONS),
    random.pick(PRECISIONS),
    [`rounding-mode-${mode}`, { roundingMode }],
  ];
  const skeleton = choices.flatMap(([stems]) => stems || []).join(' ');
  const options: Intl.NumberFormatOptions = Object.assign({}, ...choices.map(([, each]) => each));
  const { minimumGroupingDigits } = locale.numbers;
  const pattern = random.chance(0.7) ? asDecimalFormat(options, { locale, minimumGroupingDigits }) : undefined;
  const ours = pattern ?? new NumberFormatter(skeleton, { locale });
  const theirs = new Intl.NumberFormat(tag, options);

  // From 1 to 10⁹, with every magnitude as likely as another, and a fifth of them negative.
  const [kind, convert] = random.pick(Object.entries(KINDS));
  const values = inputsOf(() => convert((random.chance(0.2) ? -1 : 1) * 10 ** (9 * random.next())), VALUES_FOR_EACH);
  return {
    name: `\`${skeleton}\`${pattern ? ' as a `DecimalFormat`' : ''} in ${tag}, ${kind}`,
    race: {
      inputCount: values.length,
      isoform: contender('Isoform', values, (value) => ours.format(value)),
      peers: [contender('Intl', values.map(forIntl), (value) => theirs.format(value))],
    },
  };
}

export async function combinations(seed: number): Promise<Combination[]> {
  const random = new Random(seed);
  const made: Combination[] = [];
  while (made.length < COMBINATIONS) made.push(await combination(random));
  return made;
}
