// npm run reference -- [TOPIC-PREFIX]… [--calls N] [--seed N] [--show N] [--whole] [--record]
import { parseArgs } from 'node:util';
import type { Topic } from '@isoform/cases/question';
import { show } from '@isoform/cases/show';
import { findTopics, questionsOf } from '@isoform/cases/topics';
import { checkTopic, smallestCase } from './check-topic.ts';
import { launchIcu } from './icu/launch.ts';
import { launchJdk } from './jdk.ts';
import { Oracle } from './oracle.ts';
import { record } from './record.ts';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    calls: { type: 'string', default: '100000' },
    seed: { type: 'string', default: String(Date.now() % 1_000_000) },
    show: { type: 'string', default: '5' },
    /** Shows the differing cases as they were generated, not shrunk. */
    whole: { type: 'boolean' },
    record: { type: 'boolean' },
  },
});
const topics = await findTopics(positionals);
if (topics.length === 0) throw new Error(`No topic starts with ${positionals.join(' or ')}`);
const callsPerTopic = Math.ceil(Number(flags.calls) / topics.length);
const total = { compared: 0, known: 0, unexplained: 0 };

async function report(topic: Topic, oracle: Oracle): Promise<void> {
  const questions = questionsOf(topic, Number(flags.seed), callsPerTopic);
  const { compared, unasked, known, unexplained } = await checkTopic(topic, questions, oracle);
  const failed = unexplained.length > 0 || compared === 0;
  if (failed) process.exitCode = 1;
  total.compared += compared;
  total.unexplained += unexplained.length;
  const counts = `${compared} compared, ${unexplained.length} unexplained, ${unasked} not asked`;
  console.log(`${failed ? 'FAIL' : 'ok  '} ${topic.name.padEnd(24)} ${counts}`);
  for (const [reason, count] of known) {
    total.known += count;
    console.log(`${String(count).padStart(12)} known: ${reason}`);
  }
  // Neighbours come from one question and mostly share a cause, so the sample is spread out.
  const stride = Math.ceil(unexplained.length / Number(flags.show));
  const shown = new Set<string>();
  for (const difference of unexplained.filter((_, index) => index % stride === stride - 1)) {
    const { from, make, call, reference, isoform } = flags.whole
      ? difference
      : await smallestCase(difference, topic, oracle);
    const question = show({ from, make, calls: [call] });
    if (!shown.has(question))
      console.log(`  ${question}\n    reference ${show(reference)}\n    isoform   ${show(isoform)}`);
    shown.add(question);
  }
}

const skipped: string[] = [];
console.log(`seed ${flags.seed}`);
for (const [reference, launcher] of Object.entries({ java: launchJdk, icu: launchIcu })) {
  const served = topics.filter((topic) => topic.reference === reference);
  if (served.length === 0) continue;
  const launch = launcher();
  if ('missing' in launch) {
    console.log(`skip ${served.length} ${reference} topics: ${launch.missing}`);
    skipped.push(reference);
    continue;
  }
  const oracle = new Oracle(launch.command);
  for (const topic of served) await (flags.record ? record : report)(topic, oracle);
  oracle.close();
}
const knownShare = ((100 * total.known) / (total.compared || 1)).toFixed(2);
const counts = `${total.compared} calls compared, ${total.known} known differences (${knownShare}%), ${total.unexplained} unexplained`;
console.log(
  `reference: ${flags.record ? 'recorded' : counts}${skipped.length ? `; SKIPPED ${skipped.join(' and ')}` : ''}`,
);
