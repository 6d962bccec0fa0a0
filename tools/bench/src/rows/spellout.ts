import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { toCardinal as english } from 'n2words/en-US';
import { toCardinal as russian } from 'n2words/ru-RU';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

async function race(tag: string, toCardinal: (value: number) => string): Promise<Race> {
  const random = new Random(7);
  const counts = inputsOf(() => Math.floor(10 ** (9 * random.next())));
  const words = RuleBasedNumberFormat.spellout({ locale: await loadLocale(tag) });
  return {
    inputCount: counts.length,
    isoform: contender('Isoform', counts, (count) => words.format(count)),
    peers: [contender('n2words', counts, (count) => toCardinal(count))],
  };
}

export const spelloutRows: Row[] = [
  { id: 'spellout-en', work: 'integers up to 10⁹ in English words', prepare: () => race('en', english) },
  { id: 'spellout-ru', work: 'the same in Russian', prepare: () => race('ru', russian) },
];
