import { Random } from '@isoform/cases/random';
import { Pattern } from '@isoform/regex-unicode-utils';
import { RE2JS } from 're2js';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

// These mean the same in all three regex languages, on the texts below.
const EMAIL = String.raw`[\w.+-]+@[a-z0-9-]+(?:\.[a-z0-9-]+)*\.[a-z]{2,6}`;
const SEPARATOR = ' *[,;] *';
const SETTING = String.raw`(\w+)=(\w+)`;
/** A backtracking engine without a memory takes exponential time to reject a sentence. */
const WORDS = String.raw`^(\w+\s?)*$`;

const word = (random: Random): string =>
  random.list(3, 10, () => random.pick('abcdefghijklmnopqrstuvwxyz0123456789')).join('');

const address = (random: Random): string =>
  [word(random), '.', word(random), random.pick('@@@ '), word(random), random.pick(['.com', '.co.uk', '.x'])].join('');

const settings = (random: Random): string =>
  random.list(3, 12, () => `${word(random)}=${word(random)}`).join(random.pick([',', ', ', ' ; ']));

const sentence = (random: Random): string => random.list(4, 12, () => word(random)).join(' ') + random.pick(['', '!']);

type Work = (text: string) => unknown;

function race(textOf: (random: Random) => string, isoform: Work, peers: Record<string, Work>): Race {
  const random = new Random(7);
  const texts = inputsOf(() => textOf(random));
  return {
    inputCount: texts.length,
    isoform: contender('Isoform', texts, isoform),
    peers: Object.entries(peers).map(([name, work]) => contender(name, texts, work)),
  };
}

export const regexRows: Row[] = [
  {
    id: 'regex-matches',
    work: '`Pattern.matches`',
    target: 0.8,
    prepare() {
      const [pattern, native] = [new Pattern(EMAIL), new RegExp(`^(?:${EMAIL})$`, 'u')];
      return race(address, (text) => pattern.matches(text), { RegExp: (text) => native.test(text) });
    },
  },
  {
    id: 'regex-split',
    work: '`Pattern.split`',
    target: 0.6,
    prepare() {
      const [pattern, native] = [new Pattern(SEPARATOR), new RegExp(SEPARATOR, 'u')];
      return race(settings, (text) => pattern.split(text), { RegExp: (text) => text.split(native) });
    },
  },
  {
    id: 'regex-replace',
    work: '`Pattern.replaceAll`',
    target: 0.6,
    prepare() {
      const [pattern, native] = [new Pattern(SETTING), new RegExp(SETTING, 'gu')];
      return race(settings, (text) => pattern.replaceAll(text, '$2:$1'), {
        RegExp: (text) => text.replace(native, '$2:$1'),
      });
    },
  },
  {
    id: 'regex-ambiguous-matches',
    work: '`Pattern.matches`, an ambiguous loop',
    target: 1,
    prepare() {
      const [pattern, peer] = [new Pattern(WORDS), RE2JS.compile(WORDS)];
      return race(sentence, (text) => pattern.matches(text), { re2js: (text) => peer.testExact(text) });
    },
  },
  {
    id: 'regex-ambiguous-find',
    work: '`Pattern.find`, an ambiguous loop',
    target: 1,
    prepare() {
      const [pattern, peer] = [new Pattern(WORDS), RE2JS.compile(WORDS)];
      function lastWord(text: string): string | null {
        const matcher = peer.matcher(text);
        return matcher.find() ? matcher.group(1) : null;
      }
      return race(sentence, (text) => pattern.find(text)?.groups[1] ?? null, { re2js: lastWord });
    },
  },
];
