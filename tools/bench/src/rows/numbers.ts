import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { format as d3Format } from 'd3-format';
import numbro from 'numbro';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

interface Formatter {
  format(value: number): string;
}

const MONEY = '#,##0.00';
const TWO_DIGITS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

/** Doubles from 1 to 10⁷, with every magnitude as likely as another. */
function amounts(round: (value: number) => number): number[] {
  const random = new Random(1);
  return inputsOf(() => round(10 ** (7 * random.next())));
}

const wholeCents = (value: number): number => Math.round(value * 100) / 100;
const unrounded = (value: number): number => value;

function againstIntl(values: number[], ours: Formatter, intl: Intl.NumberFormat): Race {
  return {
    inputCount: values.length,
    isoform: contender('Isoform', values, (value) => ours.format(value)),
    peers: [contender('Intl', values, (value) => intl.format(value))],
  };
}

function moneyRace(ours: Formatter, values: number[]): Race {
  const race = againstIntl(values, ours, new Intl.NumberFormat('en-US', TWO_DIGITS));
  return {
    ...race,
    peers: [...race.peers, contender('d3-format', values, d3Format(',.2f'))],
    jdk: { task: 'format', inputs: values.map(String) },
  };
}

const moneyRows = Object.entries({ ICU: DecimalFormat, Java: JavaDecimalFormat }).flatMap(([dialect, Format]) =>
  Object.entries({ cents: wholeCents, doubles: unrounded }).map(
    ([kind, round]): Row => ({
      id: `number-${dialect.toLowerCase()}-${kind}`,
      work: `\`${MONEY}\`, ${kind === 'cents' ? 'whole cents' : 'any double'}, ${dialect}`,
      target: 4,
      prepare: () => moneyRace(new Format(MONEY), amounts(round)),
    }),
  ),
);

async function mixedRace(): Promise<Race> {
  const tags = ['en-US', 'de-DE', 'fr-FR', 'ru-RU', 'ja-JP', 'hi-IN', 'pt-BR', 'ar-EG', 'sv-SE', 'tr-TR'];
  const styles: [string, Intl.NumberFormatOptions][] = [
    ['.00', TWO_DIGITS],
    ['.###', {}],
    ['%x100 precision-integer', { style: 'percent' }],
    ['compact-short', { notation: 'compact' }],
    ['@@@', { maximumSignificantDigits: 3, minimumSignificantDigits: 3 }],
  ];
  const pairs = (await Promise.all(tags.map(async (tag) => ({ tag, locale: await loadLocale(tag) })))).flatMap(
    ({ tag, locale }) =>
      styles.map(([skeleton, options]) => ({
        ours: new NumberFormatter(skeleton, { locale }),
        intl: new Intl.NumberFormat(tag, { ...options, roundingMode: 'halfEven' }),
      })),
  );
  const random = new Random(2);
  const jobs = amounts(unrounded).map((value) => ({ value, ...random.pick(pairs) }));
  return {
    inputCount: jobs.length,
    isoform: contender('Isoform', jobs, ({ ours, value }) => ours.format(value)),
    peers: [contender('Intl', jobs, ({ intl, value }) => intl.format(value))],
  };
}

function parseRace(): Race {
  const format = new DecimalFormat(MONEY);
  const random = new Random(3);
  const texts = inputsOf(() => format.format(random.integer(1e8, 1e9 - 1) / 100));
  return {
    inputCount: texts.length,
    isoform: contender('Isoform', texts, (text) => format.parse(text)),
    peers: [contender('numbro', texts, (text) => numbro.unformat(text))],
    jdk: { task: 'parse', inputs: texts },
  };
}

export const numberRows: Row[] = [
  ...moneyRows,
  {
    id: 'number-integers',
    work: `\`${MONEY}\`, integers`,
    target: 3,
    prepare: () =>
      againstIntl(amounts(Math.round), new DecimalFormat(MONEY), new Intl.NumberFormat('en-US', TWO_DIGITS)),
  },
  {
    id: 'number-currency',
    work: 'de-DE currency',
    target: 3,
    prepare: async () =>
      againstIntl(
        amounts(wholeCents),
        DecimalFormat.currency({ locale: await loadLocale('de-DE') }),
        new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' }),
      ),
  },
  {
    id: 'number-compact',
    work: '`compact-short`',
    target: 3,
    prepare: () =>
      againstIntl(
        amounts(unrounded),
        new NumberFormatter('compact-short'),
        new Intl.NumberFormat('en-US', { notation: 'compact' }),
      ),
  },
  { id: 'number-parse', work: 'parse `1,234,567.89`', target: 10, prepare: parseRace },
  { id: 'number-mixed', work: '50 formatters in 10 locales, mixed', prepare: mixedRace },
];
