import { Random } from '@isoform/cases/random';
import { loadLocale } from '@isoform/locale-data';
import { PluralRules } from '@isoform/plural-rules';
import { ru } from 'make-plural/cardinals';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

async function race(): Promise<Race> {
  const random = new Random(6);
  const counts = inputsOf(() => Math.floor(10 ** (6 * random.next())));
  const rules = PluralRules.forLocale(await loadLocale('ru'));
  const intl = new Intl.PluralRules('ru');
  return {
    inputCount: counts.length,
    isoform: contender('Isoform', counts, (count) => rules.select(count)),
    peers: [
      contender('make-plural', counts, (count) => ru(count)),
      contender('Intl', counts, (count) => intl.select(count)),
    ],
  };
}

export const pluralRows: Row[] = [
  { id: 'plural-select', work: 'plural select, Russian integers', target: 3, prepare: race },
];
