// Commits a sample of the references' answers, so that `npm test` has an oracle without a JDK or a compiler.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Answers, Question, Topic } from '@isoform/cases/question';
import { questionsOf } from '@isoform/cases/topics';
import { checkTopic } from './check-topic.ts';
import type { Oracle } from './oracle.ts';

export interface Recorded extends Question {
  readonly answers: Answers;
}

const folder = new URL('../../test/answers/', import.meta.url);
const SEED = 78;
const LEAST_CALLS = 250;
const LEAST_QUESTIONS = 10;

/** Leaves out the questions that meet a known difference. One that is unexplained stays, and so fails the tests. */
export async function record(topic: Topic, oracle: Oracle): Promise<void> {
  const lines: string[] = [];
  let calls = 0;
  for (const question of questionsOf(topic, SEED, 10 * LEAST_CALLS)) {
    if (calls >= LEAST_CALLS && lines.length >= LEAST_QUESTIONS) break;
    calls += question.calls.length || 1;
    const [answers] = await oracle.ask([question]);
    const { known } = await checkTopic(topic, [question], oracle);
    if (answers && known.size === 0) lines.push(`${JSON.stringify({ ...question, answers })}\n`);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${topic.name}.jsonl`, folder), lines.join(''));
}

export function recordedTopics(): string[] {
  return readdirSync(folder).map((name) => name.replace(/\.jsonl$/, ''));
}

export function recordedAnswers(topicName: string): Recorded[] {
  const lines = readFileSync(new URL(`${topicName}.jsonl`, folder), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
