import { compare } from './compare.ts';
import type { Oracle } from './oracle.ts';
import { type Difference, isRecord, type Question, type Topic, throws } from './question.ts';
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

function reasonFor(difference: Difference, { known = [] }: Topic): string | undefined {
  const { isoform } = difference;
  if (isRecord(isoform) && isoform.code === 'unsupported') return 'refused as unsupported';
  // An error without a code is a crash, which nothing excuses.
  if (isRecord(isoform) && throws(isoform) && !isoform.code) return undefined;
  return known.find(({ covers }) => covers(difference))?.reason;
}

export async function checkTopic(topic: Topic, questions: Iterable<Question>, oracle: Oracle): Promise<TopicResult> {
  const result: TopicResult = { compared: 0, unasked: 0, known: new Map(), unexplained: [] };
  for (const batch of batches(questions)) {
    for (const [index, differences] of (await compare(batch, oracle)).entries()) {
      result[differences ? 'compared' : 'unasked'] += batch[index]?.calls.length ?? 0;
      for (const difference of differences ?? []) {
        const reason = reasonFor(difference, topic);
        if (reason) result.known.set(reason, (result.known.get(reason) ?? 0) + 1);
        else result.unexplained.push(difference);
      }
    }
  }
  return result;
}

/** The smallest case that is still unexplained, and in which the same sides throw. */
export function smallestCase(difference: Difference, topic: Topic, oracle: Oracle): Promise<Difference> {
  const isSameKind = (other: Difference | undefined): boolean =>
    other !== undefined &&
    throws(other.isoform) === throws(difference.isoform) &&
    throws(other.reference) === throws(difference.reference) &&
    !reasonFor(other, topic);
  return shrink(difference, async (questions) => (await compare(questions, oracle)).flat().find(isSameKind));
}
