export interface Part {
  readonly type: string;
  readonly value: string;
}

export interface Failure {
  readonly message: string;
  readonly code?: string | undefined;
  readonly offset?: number | undefined;
}

/** Plain data, so that it can also come from a worker. */
export type Outcome = { readonly parts: readonly Part[] } | { readonly failure: Failure };

export function failureOf(error: unknown): Failure {
  const { message, code, offset } = error as Failure;
  return { message, code, offset };
}

export function attempt(work: () => readonly Part[] | string): Outcome {
  try {
    const result = work();
    return { parts: typeof result === 'string' ? [{ type: 'literal', value: result }] : result };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

export function textOf(outcome: Outcome): string | undefined {
  return 'parts' in outcome ? outcome.parts.map(({ value }) => value).join('') : undefined;
}
