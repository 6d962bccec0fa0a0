import { Random } from '@isoform/cases/random';
import { MessageFormat } from '@isoform/message-format';
import MessageFormatCore from '@messageformat/core';
import interpret from 'format-message-interpret';
import parse from 'format-message-parse';
import { IntlMessageFormat } from 'intl-messageformat';
import { type Contender, contender, inputsOf, type Race, type Row } from '../row.ts';

type Arguments = { name: string; gender: string; count: number };
type Compile = (pattern: string) => (args: Arguments) => unknown;

const OTHER_MESSAGES = 50;
const HELLO = 'Hello {name}';
const PLURAL = 'You have {count, plural, =0 {no messages} one {# message} other {# messages}}.';
const guests = (whose: string): string =>
  `{count, plural, offset:1 =0 {{name} stays home} one {{name} invites # guest to ${whose} party} other {{name} invites # guests to ${whose} party}}`;
const NESTED = `{gender, select, female {${guests('her')}} male {${guests('his')}} other {${guests('their')}}}`;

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

/** What an application has: many messages, whose arguments have many names and come in objects of many shapes. */
function afterOtherMessages(pattern: string, ...rivals: Peer[]): () => Race {
  return () =>
    race(2048, rivals, (compile) => {
      for (let index = 0; index < OTHER_MESSAGES; index++) {
        const other = compile(`Text {argument${index}}`);
        const args = { [`argument${index}`]: 'text' } as unknown as Arguments;
        for (let call = 0; call < 1000; call++) other(args);
      }
      return compile(pattern);
    });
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
  { id: 'message-hello', work: `prepared \`${HELLO}\``, target: 0.7, prepare: prepared(HELLO, '@messageformat/core') },
  {
    id: 'message-hello-mixed',
    work: `the same, after ${OTHER_MESSAGES} other messages of one argument`,
    prepare: afterOtherMessages(HELLO, '@messageformat/core'),
  },
  {
    id: 'message-once',
    work: 'construct a plural message, format once',
    target: 10,
    prepare: () => race(128, ['format-message', 'intl-messageformat'], (compile) => (args) => compile(PLURAL)(args)),
  },
];
