import { readdirSync } from 'node:fs';
import type { Call, Difference, Question, Value } from '@isoform/cases/question';
import { agrees } from './compare.ts';

/** A call and the reference's answer. Isoform's is withheld, so that a prediction cannot echo it. */
export type Asked = Omit<Difference, 'isoform'>;

/** Gives the reference's answer to another call, such as the same one in a form that avoids its fault. */
export type Ask = (question: Omit<Question, 'calls'> & { readonly call: Call }) => Promise<Value | undefined>;

/**
 * A kind of difference that docs/differences.md lists. Each module in known/ exports `differences: KnownDifference[]`.
 * A refusal is one too: nothing is excused for being `unsupported` unless a prediction says so.
 */
export interface KnownDifference {
  readonly reason: string;
  /** The names of the topics in which it occurs. */
  readonly topics: RegExp;
  /** What Isoform must answer instead of the reference, or `undefined` for a call that is not of this kind. */
  readonly predict: (asked: Asked, ask: Ask) => Value | undefined | Promise<Value | undefined>;
}

/** The prediction that Isoform throws an error with this code. */
export const refusal = (code: string): Value => ({ $throws: true, code });

const folder = new URL('known/', import.meta.url);

export async function findKnownDifferences(): Promise<KnownDifference[]> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const modules: { differences?: KnownDifference[] }[] = await Promise.all(
    files.sort().map((name) => import(/* @vite-ignore */ new URL(name, folder).href)),
  );
  return modules.flatMap(({ differences = [] }) => differences);
}

/** The first of `known` that predicts Isoform's answer. */
export async function explain(
  { isoform, ...asked }: Difference,
  known: readonly KnownDifference[],
  ask: Ask,
): Promise<KnownDifference | undefined> {
  for (const candidate of known) {
    const predicted = await candidate.predict(asked, ask);
    if (predicted !== undefined && agrees(isoform, predicted)) return candidate;
  }
  return undefined;
}
