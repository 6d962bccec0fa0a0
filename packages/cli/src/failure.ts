import { ExitCode } from './io.ts';

export interface Excerpt {
  readonly before: string;
  readonly after: string;
}

/** Ends a command with a message instead of a stack trace. */
export class Failure extends Error {
  readonly exitCode: ExitCode;
  readonly excerpt: Excerpt | undefined;

  constructor(message: string, exitCode: ExitCode = ExitCode.badInput, excerpt?: Excerpt) {
    super(message);
    this.exitCode = exitCode;
    this.excerpt = excerpt;
  }
}

export function usageFailure(message: string): Failure {
  return new Failure(message, ExitCode.badUsage);
}

/** Errors from the libraries and from the system have a code. Any other error is a bug, and keeps its stack. */
export function isCoded(error: unknown): error is Error & { code: string; offset?: number } {
  return error instanceof Error && typeof (error as { code?: unknown }).code === 'string';
}

/** What to tell the user about an error, unless it is a bug. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof Failure) return error;
  if (!isCoded(error)) return undefined;
  return error.code === 'invalid-option' ? usageFailure(error.message) : new Failure(error.message);
}

const EXCERPT_RADIUS = 50;

function excerptOf(source: string, offset: number): Excerpt {
  const before = source.slice(0, offset);
  const after = source.slice(offset);
  return {
    before: before.length > EXCERPT_RADIUS ? `…${before.slice(-EXCERPT_RADIUS)}` : before,
    after: after.length > EXCERPT_RADIUS ? `${after.slice(0, EXCERPT_RADIUS)}…` : after,
  };
}

/** Turns a library's error about `source` into a failure. A caret replaces the place that its message spells out. */
export function failureIn(source: string, error: unknown, prefix = ''): unknown {
  if (!isCoded(error) || error.code === 'invalid-option') return error;
  if (error.offset === undefined) return new Failure(prefix + error.message);
  const cause = error.message.replace(/, at \d+ in "(?:[^"\\]|\\.)*"$/s, '');
  return new Failure(prefix + cause, ExitCode.badInput, excerptOf(source, error.offset));
}

/** Does work whose errors are about `source`. */
export function reading<Result>(source: string, work: () => Result, prefix?: string): Result {
  try {
    return work();
  } catch (error) {
    throw failureIn(source, error, prefix);
  }
}
