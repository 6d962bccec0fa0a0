import { Random } from '@isoform/cases/random';
import { MessageFormat } from '@isoform/message-format';
import MessageFormatCore from '@messageformat/core';
import interpret from 'format-message-interpret';
import parse from 'format-message-parse';
import { IntlMessageFormat } from 'intl-messageformat';
import { type Contender, contender, inputsOf, type Race, type Row } from '../row.ts';
import { catalogMessageRows } from './catalog-messages.ts';

type Arguments = { name: string; gender: string; count: number; total: number; share: number };
type Compile = (pattern: string) => (args: Arguments) => unknown;

const PLURAL = 'You have {count, plural, =0 {no messages} one {# message} other {# messages}}.';
const guests = (whose: string): string =>
  `{count, plural, offset:1 =0 {{name} stays home} one {{name} invites # guest to ${whose} party} other {{name} invites # guests to ${whose} party}}`;
const NESTED = `{gender, select, female {${guests('her')}} male {${guests('his')}} other {${guests('their')}}}`;
const orders = (who: string): string =>
  `${who} placed {count, plural, one {# order} other {# orders}} worth {total, number}, {share, number, percent} of all`;
const WITH_NUMBERS = `{gender, select, female {${orders('She')}} male {${orders('He')}} other {${orders('They')}}}`;

// Each library has a call site of its own, as in a program that uses only it: a shared one slows all that go through it.
const isoform: Compile = (pattern) => {
  const message = new MessageFormat(pattern);
  return (args) => message.format(args);
};
const PEERS = {
  // The parser and interpreter that format-message is made of, without its look-up of translations.
  'format-message': (pattern) => interpret(parse(pattern), 'en'),
  '@messageformat/core': (pattern) => new MessageFormatCore('en').compile(pattern),
  'intl-messageformat': (pattern) => {
    const message = new IntlMessageFormat(pattern, 'en');
    return (args) => message.format(args);
  },
} satisfies Record<string, Compile>;
type Peer = keyof typeof PEERS;

function race(inputCount: number, rivals: Peer[], workOf: (compile: Compile) => (args: Arguments) => unknown): Race {
  const random = new Random(5);
  const inputs = inputsOf(
    () => ({
      name: random.pick(['Ada', 'Grace', 'Alan', 'Edsger', 'Barbara']),
      gender: random.pick(['female', 'male', 'unknown']),
      count: Math.floor(10 ** (4 * random.next())) - 1,
      total: random.integer(1, 9_999_999) / 100,
      share: random.integer(0, 100) / 100,
    }),
    inputCount,
  );
  const entrant = ([name, compile]: [string, Compile]): Contender => ({
    ...contender(name, inputs, workOf(compile)),
    forInformation: !rivals.includes(name as Peer),
  });
  return {
    inputCount,
    isoform: contender('Isoform', inputs, workOf(isoform)),
    peers: Object.entries(PEERS).map(entrant),
  };
}

function prepared(pattern: string, ...rivals: Peer[]): () => Race {
  return () => race(2048, rivals, (compile) => compile(pattern));
}

export const messageRows: Row[] = [
  {
    id: 'message-plural',
    work: 'prepared plural message',
    target: 5,
    prepare: prepared(PLURAL, 'format-message', '@messageformat/core'),
  },
  {
    id: 'message-nested',
    work: 'prepared select with a plural in it',
    target: 5,
    prepare: prepared(NESTED, 'format-message', '@messageformat/core'),
  },
  {
    id: 'message-numbers',
    work: 'prepared select with a plural and two numbers in it',
    target: 4,
    prepare: prepared(WITH_NUMBERS, 'format-message'),
  },
  ...catalogMessageRows,
  {
    id: 'message-once',
    work: 'construct a plural message, format once',
    target: 10,
    prepare: () => race(128, ['format-message', 'intl-messageformat'], (compile) => (args) => compile(PLURAL)(args)),
  },
];
