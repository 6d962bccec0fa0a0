// A case is a sound question from the reference check's generators, with some of its texts damaged.
import { answer } from '@isoform/cases/answer';
import { cldrLocales } from '@isoform/cases/locales';
import { type Call, isRecord, type Question, throws, type Value } from '@isoform/cases/question';
import { Random } from '@isoform/cases/random';
import { loadSource } from '@isoform/cases/sources';
import { findTopics } from '@isoform/cases/topics';
import { mutate } from './mutate.ts';
import { type Source, unreferencedSources } from './unreferenced.ts';

export const sources: readonly Source[] = [...(await findTopics()), ...unreferencedSources];

function damaged<Item extends Value | undefined>(value: Item, random: Random, share: number): Item {
  if (typeof value === 'string') return (random.chance(share) ? mutate(value, random) : value) as Item;
  if (Array.isArray(value)) return value.map((item) => damaged(item, random, share)) as Value as Item;
  if (!isRecord(value) || Object.keys(value).some((key) => key.startsWith('$'))) return value;
  // Most texts in an object are the values of options, where damage ends the case before any parser runs.
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, damaged(item, random, share / 8)]),
  ) as Item;
}

/** A native match may take exponential time, which is a stated limit and no fault. So a long pattern gets little text. */
function withShortText(pattern: string, [member, args]: Call): Call {
  const [text, ...rest] = args ?? [];
  return [member, [String(text).slice(0, pattern.length > 100 ? 2 : 16), ...rest]];
}

export function damagedQuestion(source: Source, seed: number): Question {
  const random = new Random(seed);
  const { from, make, calls } = source.generate(random, cldrLocales);
  const damagedMake: Question['make'] = make && [make[0], ...damaged(make.slice(1), random, 0.6)];
  const damagedCalls = calls.map(([member, args]): Call => [member, damaged(args, random, 0.6)]);
  const regex = damagedMake?.[0] === 'Pattern' ? String(damagedMake[1]) : undefined;
  return {
    from,
    make: damagedMake,
    calls: regex ? damagedCalls.map((call) => withShortText(regex, call)) : damagedCalls,
  };
}

/** The errors without a code that a question meets, which should be none. */
export async function crashesOf(question: Question): Promise<Value[]> {
  const answers = await answer(question, loadSource);
  return answers.filter((each) => isRecord(each) && throws(each) && typeof each.code !== 'string');
}
