// The functions that a locale's module exports.
import { type Arguments, checkArguments, type MessagePart } from '../steps/operations.ts';
import { join, type Piece, partsOf, type Step } from '../steps/step.ts';

/** A compiled message. `toParts` gives what `formatToParts` does. */
export type CompiledMessage = ((args?: Arguments) => string) & { toParts(args?: Arguments): MessagePart[] };

/** A message of format version 1. `build` runs once, on the first call, so that importing a catalog does no work. */
export function message(build: () => readonly Piece[]): CompiledMessage {
  let built: Step | undefined;
  function step(): Step {
    built ??= join(build());
    return built;
  }
  return Object.assign((args: Arguments = {}) => step()(checkArguments(args)), {
    toParts: (args: Arguments = {}) => partsOf(step(), checkArguments(args)),
  });
}
