import { answer } from '@isoform/cases/answer';
import { loadSource } from '@isoform/cases/sources';
import { findTopics } from '@isoform/cases/topics';
import { describe, expect, test } from 'vitest';
import { agrees } from '../src/reference/compare.ts';
import { explain, findKnownDifferences, refusal } from '../src/reference/known-difference.ts';
import { recordedAnswers, recordedTopics } from '../src/reference/record.ts';

// Named time zones and Unicode properties come from the host, so they are compared only where it has the recorded ICU.
const hasRecordedIcu = process.versions.icu?.startsWith('78.');
const dependsOnHost = ({ from, make }) =>
  from === 'regex-unicode-utils' || /"timeZone":"\w+\//.test(JSON.stringify(make));

test('every topic has recorded answers; npm run reference -- --record writes them', async () => {
  expect(recordedTopics().sort()).toEqual((await findTopics()).map(({ name }) => name).sort());
});

test.each(recordedTopics())('%s gives the recorded answers of its reference', async (topic) => {
  const recorded = recordedAnswers(topic);
  expect(recorded.length).toBeGreaterThan(5);
  const wrong = [];
  for (const question of recorded.filter((each) => hasRecordedIcu || !dependsOnHost(each))) {
    const actual = await answer(question, loadSource);
    for (const [index, reference] of question.answers.entries()) {
      if (agrees(actual[index], reference)) continue;
      wrong.push({ make: question.make, call: question.calls[index], reference, isoform: actual[index] });
    }
  }
  expect(wrong).toEqual([]);
});

describe('no known difference excuses', async () => {
  const known = await findKnownDifferences();
  const WRONG_ANSWERS = ['banana', refusal('unsupported'), { $throws: true, code: null }];

  async function excusesFor(topic, asked) {
    const candidates = known.filter(({ topics }) => topics.test(topic));
    // Isoform stands in for the reference in the further questions that a prediction asks.
    const ask = async ({ call, ...subject }) => (await answer({ ...subject, calls: [call] }, loadSource))[0];
    const excuses = await Promise.all(WRONG_ANSWERS.map((isoform) => explain({ ...asked, isoform }, candidates, ask)));
    return excuses.filter(Boolean).map(({ reason }) => ({ reason, ...asked }));
  }

  const swiss = { locale: { $locale: 'de-CH' } };
  test.each([
    ['compact-format', 'number-pattern/java', ['CompactNumberFormat', { style: 'short' }], 5000, '5K'],
    ['number-icu-format', 'number-pattern', ['DecimalFormat', '0.00', { multiplier: 3 }], 1.5, '4.50'],
    ['number-java-locales', 'number-pattern/java', ['DecimalFormat.number', swiss], 1234, '1’234'],
    ['number-icu-locales', 'number-pattern', ['DecimalFormat.number', swiss], 1234, "1'234"],
  ])('a wrong answer in %s, for %s %j', async (topic, from, make, value, reference) => {
    expect(await excusesFor(topic, { from, make, call: ['format', [value]], reference })).toEqual([]);
  });

  test.each(recordedTopics())('a wrong answer to any recorded call of %s', async (topic) => {
    const excuses = [];
    for (const { from, make, calls, answers } of recordedAnswers(topic)) {
      for (const [index, reference] of answers.entries()) {
        if (reference?.$throws) continue;
        excuses.push(...(await excusesFor(topic, { from, make, call: calls[index], reference })));
      }
    }
    expect(excuses).toEqual([]);
  });

  test('but the answer that it predicts', async () => {
    const upperCase = { reason: 'case', topics: /./, predict: ({ reference }) => reference.toUpperCase() };
    const excuseFor = (isoform) => explain({ from: '', call: ['format', []], reference: 'a', isoform }, [upperCase]);
    expect([await excuseFor('A'), await excuseFor('B')]).toEqual([upperCase, undefined]);
  });
});
