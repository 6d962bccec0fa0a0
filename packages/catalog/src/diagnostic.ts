import { problemOf } from '@isoform/message-format/internal';
import { isIsoformError } from '@isoform/support/internal';
import type { Diagnostic } from './types.ts';

export interface Source {
  readonly path: string;
  readonly text: string;
}

/** A diagnostic that has yet to be given its line and column. Without an offset, it is about the whole. */
export interface Finding extends Pick<Diagnostic, 'severity' | 'rule' | 'message' | 'key'> {
  readonly offset?: number;
}

/** The finding for an error about a message. Any other error is thrown on. */
export function findingOf(error: unknown): Finding {
  if (!isIsoformError(error)) throw error;
  const { code, offset } = error;
  // A diagnostic shows the place itself, and an offset into the message would only mislead in a file.
  const message = problemOf(error).replace(/ that starts at \d+/, '');
  return { severity: 'error', rule: code === 'unsupported' ? code : 'syntax', message, offset };
}

const EXCERPT_BEFORE = 60;
const EXCERPT_AFTER = 40;

const lineStartsBySource = /* @__PURE__ */ new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(source.text); ) starts.push(lineEnd.lastIndex);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function positionOf(source: Source, offset: number): { line: number; column: number } {
  const starts = lineStarts(source);
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if ((starts[middle] as number) <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - (starts[low] as number) + 1 };
}

function excerptAt(text: string, offset: number, column: number): Diagnostic['excerpt'] {
  const before = text.slice(offset - Math.min(column - 1, EXCERPT_BEFORE), offset);
  const [after = ''] = text.slice(offset, offset + EXCERPT_AFTER + 1).split(/[\r\n]/, 1);
  // A cut may fall inside a surrogate pair, whose half is then dropped.
  return {
    before: before.length < column - 1 ? `…${before.replace(/^[\udc00-\udfff]/, '')}` : before,
    after: after.length > EXCERPT_AFTER ? `${after.replace(/[\ud800-\udbff]$/, '')}…` : after,
  };
}

export function diagnose(source: Source, { severity, rule, message, key, offset }: Finding): Diagnostic {
  const { line, column } = offset === undefined ? { line: 1, column: 1 } : positionOf(source, offset);
  return {
    severity,
    rule,
    message,
    path: source.path,
    line,
    column,
    ...(key !== undefined && { key }),
    ...(offset !== undefined && { excerpt: excerptAt(source.text, offset, column) }),
  };
}

/** The error for a file that cannot be read. It carries its `diagnostic`, so that a tool can report it and go on. */
export function unreadable(
  source: Source,
  offset: number | undefined,
  message: string,
  code: 'invalid-text' | 'limit' = 'invalid-text',
): Error {
  const diagnostic = diagnose(source, { severity: 'error', rule: 'unreadable-file', message, offset });
  const ErrorClass = code === 'limit' ? RangeError : SyntaxError;
  const error = new ErrorClass(`${source.path}:${diagnostic.line}:${diagnostic.column}: ${message}`);
  return Object.assign(error, { code, offset: offset ?? 0, diagnostic });
}

/** The diagnostic that an error from {@link unreadable} carries. Any other error is thrown on. */
export function diagnosticOf(error: unknown): Diagnostic {
  const { diagnostic } = error as { diagnostic?: Diagnostic };
  if (!diagnostic) throw error;
  return diagnostic;
}

/** Orders by file, then by place. */
export function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
