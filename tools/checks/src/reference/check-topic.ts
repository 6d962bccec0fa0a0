import { type Difference, type Question, type Topic, throws } from '@isoform/cases/question';
import { compare } from './compare.ts';
import { type Ask, explain, findKnownDifferences } from './known-difference.ts';
import type { Oracle } from './oracle.ts';
import { shrink } from './shrink.ts';

export interface TopicResult {
  /** The calls that the reference answered. */
  compared: number;
  /** The calls that it could not be asked. */
  unasked: number;
  /** The number of calls for each documented kind of difference. */
  readonly known: Map<string, number>;
  readonly unexplained: Difference[];
}

const BATCH_SIZE = 500;

function* batches(questions: Iterable<Question>): Generator<Question[]> {
  let batch: Question[] = [];
  for (const question of questions) {
    if (batch.push(question) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

const knownDifferences = await findKnownDifferences();

async function reasonFor(difference: Difference, topic: Topic, oracle: Oracle): Promise<string | undefined> {
  const known = knownDifferences.filter(({ topics }) => topics.test(topic.name));
  const ask: Ask = async ({ call, ...subject }) => (await oracle.ask([{ ...subject, calls: [call] }]))[0]?.[0];
  return (await explain(difference, known, ask))?.reason;
}

export async function checkTopic(topic: Topic, questions: Iterable<Question>, oracle: Oracle): Promise<TopicResult> {
  const result: TopicResult = { compared: 0, unasked: 0, known: new Map(), unexplained: [] };
  for (const batch of batches(questions)) {
    for (const [index, differences] of (await compare(batch, oracle)).entries()) {
      result[differences ? 'compared' : 'unasked'] += batch[index]?.calls.length ?? 0;
      for (const difference of differences ?? []) {
        const reason = await reasonFor(difference, topic, oracle);
        if (reason) result.known.set(reason, (result.known.get(reason) ?? 0) + 1);
        else result.unexplained.push(difference);
      }
    }
  }
  return result;
}

/** The smallest case that is still unexplained, and in which the same sides throw. */
export function smallestCase(difference: Difference, topic: Topic, oracle: Oracle): Promise<Difference> {
  const isSameKind = async (other: Difference | undefined): Promise<boolean> =>
    other !== undefined &&
    throws(other.isoform) === throws(difference.isoform) &&
    throws(other.reference) === throws(difference.reference) &&
    !(await reasonFor(other, topic, oracle));
  return shrink(difference, async (questions) => {
    for (const other of (await compare(questions, oracle)).flat()) if (await isSameKind(other)) return other;
    return undefined;
  });
}
