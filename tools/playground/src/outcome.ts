export interface Part {
  readonly type: string;
  readonly value: string;
  /** The names of the message's tags that enclose it. */
  readonly tags?: readonly string[];
}

export interface Failure {
  readonly message: string;
  readonly code?: string | undefined;
  readonly offset?: number | undefined;
}

/** Says why there is no result, where that is nobody's fault: Java has no plurals, say. */
export interface Note {
  readonly note: string;
}

export type Result = readonly Part[] | string | Note;

/** Plain data, so that it can also come from a worker. */
export type Outcome = { readonly parts: readonly Part[] } | { readonly failure: Failure } | Note;

export function failureOf(error: unknown): Failure {
  const { message, code, offset } = error as Failure;
  return { message, code, offset };
}

export function attempt(work: () => Result): Outcome {
  try {
    const result = work();
    if (typeof result === 'string') return { parts: [{ type: 'literal', value: result }] };
    return 'note' in result ? result : { parts: result };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

export function textOf(outcome: Outcome): string | undefined {
  return 'parts' in outcome ? outcome.parts.map(({ value }) => value).join('') : undefined;
}
