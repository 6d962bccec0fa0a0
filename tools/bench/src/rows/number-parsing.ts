import { NumberParser } from '@internationalized/number';
import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { DecimalFormat } from '@isoform/number-pattern';
import numbro from 'numbro';
import { contender, inputsOf, type Race, type Row } from '../row.ts';
import { amounts, wholeCents } from './numbers.ts';

function againstNumbro(parse: (format: DecimalFormat, text: string) => unknown): Race {
  const format = new DecimalFormat('#,##0.00');
  const random = new Random(3);
  const texts = inputsOf(() => format.format(random.integer(1e8, 1e9 - 1) / 100));
  return {
    inputCount: texts.length,
    isoform: {
      ...contender('Isoform', texts, (text) => parse(format, text)),
      spell: (value) => `${Number(`${value}`)}`,
    },
    peers: [contender('numbro', texts, (text) => numbro.unformat(text))],
    jdk: { task: 'parse', inputs: texts },
  };
}

function againstInternationalized(format: DecimalFormat, parser: NumberParser): Race {
  const texts = amounts(wholeCents).map((value) => format.format(value));
  return {
    inputCount: texts.length,
    isoform: contender('Isoform', texts, (text) => format.parse(text)),
    peers: [contender('@internationalized/number', texts, (text) => parser.parse(text))],
  };
}

export const numberParsingRows: Row[] = [
  {
    id: 'parse-number',
    work: '`parse` of `1,234,567.89`',
    target: 10,
    prepare: () => againstNumbro((format, text) => format.parse(text)),
  },
  {
    id: 'parse-decimal',
    work: '`parseDecimal` of `1,234,567.89`',
    target: 5,
    prepare: () => againstNumbro((format, text) => format.parseDecimal(text)),
  },
  {
    id: 'parse-euros',
    work: '`parse` of de-DE euros',
    target: 20,
    prepare: async () =>
      againstInternationalized(
        DecimalFormat.currency({ locale: await loadLocale('de-DE') }),
        new NumberParser('de-DE', { style: 'currency', currency: 'EUR' }),
      ),
  },
  {
    id: 'parse-arabic',
    work: '`parse` of ar-EG digits',
    target: 20,
    prepare: async () =>
      againstInternationalized(DecimalFormat.number({ locale: await loadLocale('ar-EG') }), new NumberParser('ar-EG')),
  },
];
