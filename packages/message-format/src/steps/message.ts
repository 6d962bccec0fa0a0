import { join } from './join.ts';
import { type Arguments, checkArguments, type MessagePart, type Piece, type Step } from './step.ts';

/** A compiled message. `toParts` gives what `formatToParts` does. */
export type CompiledMessage = ((args?: Arguments) => string) & { toParts(args?: Arguments): MessagePart[] };

/** A message as a function. `build` runs once, on the first call, so that importing a catalog does no work. */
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

export function partsOf(step: Step, args: Arguments, count?: unknown): MessagePart[] {
  const parts: MessagePart[] = [];
  step(args, count, parts);
  return parts;
}
