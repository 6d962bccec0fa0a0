import picocolors from 'picocolors';
import type { Io, Output } from '../io.ts';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Decided for each stream, since one of the two is often redirected. */
export function colorsFor(output: Output, env: Io['env']): Colors {
  const isWanted = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : !!output.isTTY && env.TERM !== 'dumb';
  return picocolors.createColors(isWanted && !env.NO_COLOR);
}
