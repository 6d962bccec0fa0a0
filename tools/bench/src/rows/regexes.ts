import { Random } from '@isoform/cases/random';
import { Pattern } from '@isoform/regex-unicode-utils';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

/** It means the same in both regex languages. */
const EMAIL = String.raw`[\w.+-]+@[a-z0-9-]+(?:\.[a-z0-9-]+)*\.[a-z]{2,6}`;

function race(): Race {
  const random = new Random(7);
  const word = (): string => random.list(3, 10, () => random.pick('abcdefghijklmnopqrstuvwxyz0123456789')).join('');
  const texts = inputsOf(() =>
    [word(), '.', word(), random.pick('@@@ '), word(), random.pick(['.com', '.co.uk', '.x'])].join(''),
  );
  const pattern = new Pattern(EMAIL);
  const native = new RegExp(`^(?:${EMAIL})$`, 'u');
  return {
    inputCount: texts.length,
    isoform: contender('Isoform', texts, (text) => pattern.matches(text)),
    peers: [contender('RegExp', texts, (text) => native.test(text))],
  };
}

export const regexRows: Row[] = [{ id: 'regex-matches', work: '`Pattern.matches`', target: 0.8, prepare: race }];
