// A case is a sound question from the reference check's generators, with some of its texts damaged.
import { answer } from '@isoform/cases/answer';
import { cldrLocales } from '@isoform/cases/locales';
import { type Call, isRecord, type Question, throws, type Value } from '@isoform/cases/question';
import { Random } from '@isoform/cases/random';
import { loadSource } from '@isoform/cases/sources';
import { findTopics } from '@isoform/cases/topics';
import { mutate } from './mutate.ts';
import { stallSources } from './regexes.ts';
import { type Source, unreferencedSources } from './unreferenced.ts';

export const sources: readonly Source[] = [...(await findTopics()), ...unreferencedSources, ...stallSources];

function damaged<Item extends Value | undefined>(value: Item, random: Random, share: number): Item {
  if (typeof value === 'string') return (random.chance(share) ? mutate(value, random) : value) as Item;
  if (Array.isArray(value)) return value.map((item) => damaged(item, random, share)) as Value as Item;
  if (!isRecord(value) || Object.keys(value).some((key) => key.startsWith('$'))) return value;
  // Most texts in an object are the values of options, where damage ends the case before any parser runs.
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, damaged(item, random, share / 8)]),
  ) as Item;
}

export function damagedQuestion(source: Source, seed: number): Question {
  const random = new Random(seed);
  const question = source.generate(random, cldrLocales);
  if (stallSources.includes(source)) return question;
  const { from, make, calls } = question;
  return {
    from,
    make: make && [make[0], ...damaged(make.slice(1), random, 0.6)],
    calls: calls.map(([member, args]): Call => [member, damaged(args, random, 0.6)]),
  };
}

/** Only a reference lets a regex of the fuzzer's run out of steps. */
function mustFinish({ make }: Question): boolean {
  return make?.[0] === 'Pattern' && !/\\[1-9k]/.test(String(make[1]));
}

/** The errors that a question must not meet: those without a code, and a regex's step limit. */
export async function crashesOf(question: Question): Promise<Value[]> {
  const answers = await answer(question, loadSource);
  return answers.filter((each) => {
    if (!isRecord(each) || !throws(each)) return false;
    return typeof each.code !== 'string' || (mustFinish(question) && /too many steps/.test(String(each.message)));
  });
}
