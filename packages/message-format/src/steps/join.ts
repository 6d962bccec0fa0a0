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
  const [head = '', tail = ''] = texts;
  const whole: Step = (args, count, parts) => {
    let text = emitLiteral(head, parts);
    for (let index = 0; index < steps.length; ) {
      text += (steps[index++] as Step)(args, count, parts) + emitLiteral(texts[index] as string, parts);
    }
    return text;
  };
  const [only] = steps;
  if (!only || steps.length > 1) return whole;
  if (!head && !tail) return only;
  return (args, count, parts) => (parts ? whole(args, count, parts) : head + only(args, count) + tail);
}
