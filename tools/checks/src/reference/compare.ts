import { answer } from '@isoform/cases/answer';
import { type Difference, isRecord, type Question, throws, type Value } from '@isoform/cases/question';
import { loadSource } from '@isoform/cases/sources';
import type { Oracle } from './oracle.ts';

/** Isoform's objects may have keys that the reference's lack. Its errors must have a code, and the predicted one if any. */
export function agrees(isoform: Value | undefined, reference: Value | undefined): boolean {
  if (isRecord(reference) && throws(reference)) {
    const hasCode = isRecord(isoform) && throws(isoform) && typeof isoform.code === 'string';
    return hasCode && (reference.code === undefined || reference.code === isoform.code);
  }
  if (throws(isoform)) return false;
  if (Array.isArray(reference)) {
    const sameLength = Array.isArray(isoform) && isoform.length === reference.length;
    return sameLength && reference.every((item, index) => agrees(isoform[index], item));
  }
  if (!isRecord(reference)) return isoform === reference;
  return isRecord(isoform) && Object.keys(reference).every((key) => agrees(isoform[key], reference[key]));
}

/** For each question, the calls on which the two differ, or `undefined` if the reference cannot be asked it. */
export async function compare(questions: readonly Question[], oracle: Oracle): Promise<(Difference[] | undefined)[]> {
  const results: (Difference[] | undefined)[] = [];
  for (const [position, expected] of (await oracle.ask(questions)).entries()) {
    const question = questions[position] as Question;
    const actual = expected ? await answer(question, loadSource) : [];
    const differenceAt = (reference: Value, index: number): Difference[] => {
      const [isoform = null, call] = [actual[index], question.calls[index]];
      if (!call || agrees(isoform, reference)) return [];
      return [{ from: question.from, make: question.make, call, reference, isoform }];
    };
    results.push(expected?.flatMap(differenceAt));
  }
  return results;
}
