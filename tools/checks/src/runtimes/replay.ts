// The program that every runtime runs.
import { answer, type LoadEntry } from '@isoform/cases/answer';
import type { Question } from '@isoform/cases/question';

/** One line of JSON for each question. Entry points resolve as a user's imports do. */
export async function replay(questions: readonly Question[]): Promise<string[]> {
  const modules = new Map<string, ReturnType<LoadEntry>>();
  const load: LoadEntry = (from) => {
    const module = modules.get(from) ?? import(`@isoform/${from}`);
    modules.set(from, module);
    return module;
  };
  const lines: string[] = [];
  for (const question of questions) lines.push(JSON.stringify(await answer(question, load)));
  return lines;
}
