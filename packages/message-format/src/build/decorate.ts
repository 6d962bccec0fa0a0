// Options that wrap steps, so that a message without them pays nothing.
import { typeError, wrongType } from '@isoform/support/internal';
import { type MessagePart, readArgument, type Step } from '../steps/step.ts';

/** Throws where `step` would print `{name}` or a tag as written. */
export function required(name: string, step: Step): Step {
  return (args, count, parts) => {
    if (readArgument(args, name) === undefined)
      throw typeError(`The argument {${name}} is missing`, 'missing-argument');
    return step(args, count, parts);
  };
}

/** Passes the text of an argument's value through `escapeText`. `step` must give exactly one part. */
export function escaped(name: string, step: Step, escapeText: (text: string) => string): Step {
  return (args, count, parts) => {
    const text = step(args, count, parts);
    if (readArgument(args, name) === undefined) return text;
    if (!parts) return checkText(escapeText(text), 'escape');
    const part = parts.at(-1) as MessagePart;
    if (typeof part.value === 'string') part.value = checkText(escapeText(part.value), 'escape');
    return '';
  };
}

export function checkText(result: unknown, source: string): string {
  if (typeof result !== 'string') throw wrongType(`The result of ${source}`, 'a string', result);
  return result;
}
