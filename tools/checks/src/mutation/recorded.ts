// The part of the recorded answers, which `npm test` replays, that asks about the mutated package.
import { answer } from '@isoform/cases/answer';
import { loadSource } from '@isoform/cases/sources';
import { expect, test } from 'vitest';
import { agrees } from '../reference/compare.ts';
import { recordedAnswers, recordedTopics } from '../reference/record.ts';

const mutatedPackage = process.env.MUTATED_PACKAGE;

for (const topic of recordedTopics()) {
  const questions = recordedAnswers(topic).filter(({ from }) => from.split('/')[0] === mutatedPackage);
  if (questions.length === 0) continue;
  test(`${topic} gives the recorded answers`, async () => {
    for (const question of questions) expect(agrees(await answer(question, loadSource), question.answers)).toBe(true);
  });
}
