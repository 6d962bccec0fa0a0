import { emitLiteral, type Piece, type Step } from './step.ts';

/** The pieces of a message or of a branch, one after another. */
export function join(pieces: readonly Piece[]): Step {
  // There is one more text than steps, so that the loop needs no test of a piece's type.
  const texts = [''];
  const steps: Step[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') texts[steps.length] += piece;
    else texts[steps.push(piece)] = '';
  }
  const [head = '', next = ''] = texts;
  const whole: Step = (args, count, parts) => {
    let text = emitLiteral(head, parts);
    for (let index = 0; index < steps.length; ) {
      text += (steps[index++] as Step)(args, count, parts) + emitLiteral(texts[index] as string, parts);
    }
    return text;
  };
  const [first, second] = steps;
  if (!first || steps.length > 2) return whole;
  // Most messages have one or two arguments, and these forms spare them the loop.
  if (second) {
    const end = texts[2];
    return (args, count, parts) =>
      parts ? whole(args, count, parts) : head + first(args, count) + next + second(args, count) + end;
  }
  if (!head && !next) return first;
  return (args, count, parts) => (parts ? whole(args, count, parts) : head + first(args, count) + next);
}
