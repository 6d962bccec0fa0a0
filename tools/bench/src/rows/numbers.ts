import { Random } from '@isoform/cases/random';
import { Decimal, type Numeric } from '@isoform/decimal-core';
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter, NumberRangeFormatter } from '@isoform/number-pattern/skeleton';
import { format as d3Format } from 'd3-format';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

interface Formatter {
  format(value: Numeric): string;
}

const MONEY = '#,##0.00';
const TWO_DIGITS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const EUROS = { style: 'currency', currency: 'EUR' } as const;
const DIALECTS = Object.entries({ ICU: DecimalFormat, Java: JavaDecimalFormat });

/** Doubles from 1 to 10⁷, with every magnitude as likely as another. */
export function amounts(round: (value: number) => number): number[] {
  const random = new Random(1);
  return inputsOf(() => round(10 ** (7 * random.next())));
}

export const wholeCents = (value: number): number => Math.round(value * 100) / 100;
const unrounded = (value: number): number => value;

function intl(tag: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(tag, { ...options, roundingMode: 'halfEven' });
}

/** `Intl` takes no `Decimal`, so it gets the text of one, made beforehand. */
export function forIntl(value: Numeric): number {
  return (value instanceof Decimal ? value.toString() : value) as number;
}

function againstIntl(values: readonly Numeric[], ours: Formatter, theirs: Intl.NumberFormat): Race {
  return {
    inputCount: values.length,
    isoform: contender('Isoform', values, (value) => ours.format(value)),
    peers: [contender('Intl', values.map(forIntl), (value) => theirs.format(value))],
  };
}

function moneyRace(ours: Formatter, values: number[]): Race {
  const race = againstIntl(values, ours, intl('en-US', TWO_DIGITS));
  return {
    ...race,
    peers: [...race.peers, contender('d3-format', values, d3Format(',.2f'))],
    jdk: { task: 'format', inputs: values.map(String) },
  };
}

const moneyRows = DIALECTS.flatMap(([dialect, Format]) =>
  Object.entries({ cents: wholeCents, doubles: unrounded }).map(
    ([kind, round]): Row => ({
      id: `number-${dialect.toLowerCase()}-${kind}`,
      work: `\`${MONEY}\`, ${kind === 'cents' ? 'whole cents' : 'any double'}, ${dialect}`,
      target: 4,
      prepare: () => moneyRace(new Format(MONEY), amounts(round)),
    }),
  ),
);

const priceTexts = (): string[] => amounts(wholeCents).map((value) => value.toFixed(2));

const KINDS = [
  { id: 'integers', label: 'integers', target: 4, values: () => amounts(Math.round) },
  { id: 'strings', label: 'numeric strings', target: 4, values: priceTexts },
  { id: 'decimals', label: '`Decimal`', target: 4, values: () => priceTexts().map((text) => Decimal.from(text)) },
  { id: 'bigints', label: '`bigint`', target: 3, values: () => amounts(Math.round).map(BigInt) },
];

const kindRows = KINDS.map(
  ({ id, label, target, values }): Row => ({
    id: `number-${id}`,
    work: `\`${MONEY}\`, ${label}`,
    target,
    prepare: () => againstIntl(values(), new DecimalFormat(MONEY), intl('en-US', TWO_DIGITS)),
  }),
);

const scientificRows = DIALECTS.map(
  ([dialect, Format]): Row => ({
    id: `number-scientific-${dialect.toLowerCase()}`,
    work: `\`0.00E0\`, ${dialect}`,
    target: 3,
    prepare: () =>
      againstIntl(amounts(unrounded), new Format('0.00E0'), intl('en-US', { ...TWO_DIGITS, notation: 'scientific' })),
  }),
);

const SKELETONS: [id: string, tag: string, skeleton: string, options: Intl.NumberFormatOptions][] = [
  ['compact-short', 'en-US', 'compact-short', { notation: 'compact' }],
  ['compact-long', 'pl', 'compact-long', { notation: 'compact', compactDisplay: 'long' }],
  ['significant', 'en-US', '@@@', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }],
  ['unit-name', 'ru', 'unit/meter unit-width-full-name .###', { style: 'unit', unit: 'meter', unitDisplay: 'long' }],
  ['currency-name', 'fr', 'currency/EUR unit-width-full-name', { ...EUROS, currencyDisplay: 'name' }],
];

const skeletonRows = SKELETONS.map(
  ([id, tag, skeleton, options]): Row => ({
    id: `number-${id}`,
    work: `\`${skeleton}\` in ${tag}`,
    target: 3,
    prepare: async () =>
      againstIntl(
        amounts(unrounded),
        new NumberFormatter(skeleton, { locale: await loadLocale(tag) }),
        intl(tag, options),
      ),
  }),
);

function partsRace(): Race {
  const values = amounts(wholeCents);
  const ours = new DecimalFormat(MONEY);
  const theirs = intl('en-US', TWO_DIGITS);
  const spell = JSON.stringify;
  return {
    inputCount: values.length,
    isoform: { ...contender('Isoform', values, (value) => ours.formatToParts(value)), spell },
    peers: [{ ...contender('Intl', values, (value) => theirs.formatToParts(value)), spell }],
  };
}

async function rangeRace(): Promise<Race> {
  const ranges = amounts(wholeCents).map((start) => ({ start, end: wholeCents(start * 1.5) }));
  const ours = new NumberRangeFormatter('currency/EUR', { locale: await loadLocale('de-DE') });
  const theirs = intl('de-DE', EUROS);
  return {
    inputCount: ranges.length,
    isoform: contender('Isoform', ranges, ({ start, end }) => ours.format(start, end)),
    peers: [contender('Intl', ranges, ({ start, end }) => theirs.formatRange(start, end))],
  };
}

export const numberRows: Row[] = [
  ...moneyRows,
  ...kindRows,
  {
    id: 'number-euros',
    work: 'de-DE currency',
    target: 4,
    prepare: async () =>
      againstIntl(
        amounts(wholeCents),
        DecimalFormat.currency({ locale: await loadLocale('de-DE') }),
        intl('de-DE', EUROS),
      ),
  },
  { id: 'number-parts', work: `\`${MONEY}\`, \`formatToParts\``, target: 4, prepare: partsRace },
  ...scientificRows,
  ...skeletonRows,
  { id: 'number-range', work: 'a range of euros in de-DE', target: 10, prepare: rangeRace },
];
