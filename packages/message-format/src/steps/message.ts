import { join } from './join.ts';
import { type Arguments, checkArguments, type MessagePart, type Piece, type Step } from './step.ts';

/** A message as a function that gives its text. `build` runs once, on the first call. */
export function message<Args extends object = Arguments>(build: () => readonly Piece[]): (args?: Args) => string {
  let step: Step | undefined;
  return (args = {} as Args) => {
    step ??= join(build());
    return step(checkArguments(args));
  };
}

/** A message as a function that gives its parts, as `formatToParts` does. `build` runs once, on the first call. */
export function richMessage<Args extends object = Arguments>(
  build: () => readonly Piece[],
): (args?: Args) => MessagePart[] {
  let step: Step | undefined;
  return (args = {} as Args) => {
    step ??= join(build());
    return partsOf(step, checkArguments(args));
  };
}

export function partsOf(step: Step, args: Arguments, count?: unknown): MessagePart[] {
  const parts: MessagePart[] = [];
  step(args, count, parts);
  return parts;
}
