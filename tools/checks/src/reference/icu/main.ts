// Reads questions on stdin and writes ICU's answers.
import { createInterface } from 'node:readline';
import { construct, invoke } from '@isoform/cases/answer';
import type { Call, Question, Value } from '@isoform/cases/question';
import * as choice from './choice-format.ts';
import * as data from './data.ts';
import * as date from './date-pattern.ts';
import * as message from './message-format.ts';
import * as number from './number-pattern.ts';
import * as plural from './plural-rules.ts';
import * as skeleton from './skeleton.ts';
import * as spellout from './spellout.ts';
import * as set from './unicode-set.ts';
import { decode, encode } from './values.ts';

const ENTRY_POINTS = {
  'choice-format': choice,
  'date-pattern': date,
  'icu-data': data,
  'message-format': message,
  'number-pattern': number,
  'number-pattern/skeleton': skeleton,
  'number-pattern/spellout': spellout,
  'plural-rules': plural,
  'regex-unicode-utils': set,
};

/** Returns undefined where ICU reports an error. */
function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if ((error as { code?: string }).code?.startsWith('U_')) return undefined;
    throw error;
  }
}

function answer({ from, make, calls }: Question): Value {
  const module: unknown = Reflect.get(ENTRY_POINTS, from);
  const target = make ? attempt(() => construct(module, decode(make) as [string])) : module;
  if (!target) return { throws: true };
  const result = ([member, args]: Call): unknown =>
    attempt(() => invoke(target, member, decode(args) as unknown[] | null));
  return { calls: calls.map((call) => [call[0], null, encode(result(call) ?? { $throws: true })]) };
}

for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(JSON.stringify(answer(JSON.parse(line))));
  } catch (error) {
    console.log(JSON.stringify({ unasked: String(error) }));
  }
}
