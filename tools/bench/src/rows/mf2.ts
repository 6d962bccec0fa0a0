import { Random } from '@isoform/cases/random';
import { MessageFormat } from '@isoform/message-format/mf2';
import { MessageFormat as PeerFormat } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { contender, inputsOf, type Race, type Row } from '../row.ts';

type Values = { name: string; gender: string; count: number; total: number; share: number };
type Compile = (source: string) => (values: Values) => string;

const PLURAL = `.input {$count :number}
.match $count
0   {{You have no messages.}}
one {{You have {$count} message.}}
*   {{You have {$count} messages.}}`;

const guests = (key: string, whose: string): string => `
${key} 0 *   {{{$name} stays home}}
${key} * one {{{$name} invites {$others} guest to ${whose} party}}
${key} * *   {{{$name} invites {$others} guests to ${whose} party}}`;

const NESTED = `.input {$gender :string} .input {$count :integer} .local $others = {$count :offset subtract=1}
.match $gender $count $others ${guests('female', 'her')} ${guests('male', 'his')} ${guests('*', 'their')}`;

const NUMBERS = '{$name} spent {$total :currency currency=USD}, {$share :percent} of all, on {$count} orders';

const isoform: Compile = (source) => {
  const message = new MessageFormat(source);
  return (values) => message.format(values);
};

// The peer has `:currency` and `:percent` among its drafts.
const peer: Compile = (source) => {
  const message = new PeerFormat('en-US', source, { functions: DraftFunctions });
  return (values) => message.format(values);
};

function race(inputCount: number, workOf: (compile: Compile) => (values: Values) => string): Race {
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
  return {
    inputCount,
    isoform: contender('Isoform', inputs, workOf(isoform)),
    peers: [contender('messageformat', inputs, workOf(peer))],
  };
}

function prepared(id: string, work: string, source: string): Row {
  return { id, work, target: 100, prepare: () => race(256, (compile) => compile(source)) };
}

export const mf2Rows: Row[] = [
  prepared('mf2-plural', 'MessageFormat 2: prepared plural message', PLURAL),
  prepared('mf2-nested', 'MessageFormat 2: prepared message with three selectors and an offset', NESTED),
  prepared('mf2-numbers', 'MessageFormat 2: prepared message with money, a percentage and a number', NUMBERS),
  {
    id: 'mf2-once',
    work: 'MessageFormat 2: construct a plural message, format once',
    target: 5,
    prepare: () => race(128, (compile) => (values) => compile(PLURAL)(values)),
  },
];
