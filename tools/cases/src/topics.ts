import { readdirSync } from 'node:fs';
import { localesFor } from './locales.ts';
import type { Question, Topic } from './question.ts';
import { Random } from './random.ts';

const folder = new URL('generators/', import.meta.url);

/** The topics whose names start with one of `prefixes`, or all of them. */
export async function findTopics(prefixes: readonly string[] = []): Promise<Topic[]> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const modules: { topics?: Topic[] }[] = await Promise.all(
    files.sort().map((name) => import(/* @vite-ignore */ new URL(name, folder).href)),
  );
  const isWanted = ({ name }: Topic): boolean => !prefixes.length || prefixes.some((start) => name.startsWith(start));
  return modules.flatMap(({ topics = [] }) => topics).filter(isWanted);
}

/** Fresh questions with at least `callCount` calls between them. */
export function* questionsOf(topic: Topic, seed: number, callCount: number): Generator<Question> {
  const random = new Random(seed);
  const locales = localesFor(topic);
  for (let asked = 0; asked < callCount; ) {
    const question = topic.generate(random, locales);
    asked += question.calls.length || 1;
    yield question;
  }
}
