// The functions that a locale's module exports.
import { once } from '../formats/once.ts';
import { type Arguments, checkArguments, type MessagePart } from '../steps/operations.ts';
import { join, type Piece, partsOf } from '../steps/step.ts';

/** A compiled message. `toParts` gives what `formatToParts` does. */
export type CompiledMessage = ((args?: Arguments) => string) & { toParts(args?: Arguments): MessagePart[] };

/** What a viewer's locale and time zone make of the styles in a catalog, under keys that the compiler chose. */
export type Formats = Readonly<Record<string, unknown>>;

/** The code of a message in format version 2. It passes `parts` on to each operation. */
export type Print = (args: Arguments, formats: Formats, parts?: MessagePart[]) => string;

/** A message of format version 1. */
export function message(build: () => readonly Piece[]): CompiledMessage {
  const step = once(() => join(build()));
  return Object.assign((args: Arguments = {}) => step()(checkArguments(args)), {
    toParts: (args: Arguments = {}) => partsOf(step(), checkArguments(args)),
  });
}

/** A message of format version 2. */
export function defineMessage(print: Print, makeFormats: () => Formats): CompiledMessage {
  const formats = once(makeFormats);
  function toParts(args: Arguments = {}): MessagePart[] {
    const parts: MessagePart[] = [];
    print(checkArguments(args), formats(), parts);
    return parts;
  }
  return Object.assign((args: Arguments = {}) => print(checkArguments(args), formats()), { toParts, print });
}

/** A message of `defineMessage` for a viewer with other formats. */
export function withFormats(base: CompiledMessage, makeFormats: () => Formats): CompiledMessage {
  return defineMessage((base as CompiledMessage & { print: Print }).print, makeFormats);
}
