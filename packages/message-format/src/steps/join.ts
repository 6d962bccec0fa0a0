import { emitLiteral, type Piece, type Step } from './step.ts';

/** The pieces of a message or of a branch, one after another. */
export function join(pieces: readonly Piece[]): Step {
  return (args, count, parts) => {
    let text = '';
    for (const piece of pieces)
      text += typeof piece === 'string' ? emitLiteral(piece, parts) : piece(args, count, parts);
    return text;
  };
}
