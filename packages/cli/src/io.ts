import { once } from 'node:events';
import type { Writable } from 'node:stream';

export type Output = Writable & { readonly isTTY?: boolean };

/** The part of `process` that a command uses. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A command that knows its verdict before it prints sets this, so that a closed pipe cannot turn it into 0. */
  exitCode?: number | string | null;
  once(signal: 'SIGINT' | 'SIGTERM', listener: () => void): unknown;
}

export const ExitCode = { ok: 0, badInput: 1, badUsage: 2 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** Waits for a slow reader, so that output never piles up in memory. */
export async function write(output: Output, text: string): Promise<void> {
  if (text && !output.write(text)) await once(output, 'drain');
}
