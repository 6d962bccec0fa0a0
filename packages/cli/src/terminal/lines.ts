import { Failure } from '../failure.ts';

/** A little more than the longest number that the libraries take, with its group signs. */
const MAX_LINE_LENGTH = 2_000_000;

function encodingOf(start: Uint8Array): string {
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** UTF-8, or the UTF-16 that Windows shells and spreadsheets write. */
async function* decoded(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of input) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      start = Buffer.concat([start, chunk]);
      if (start.length < 2) continue;
      decoder = new TextDecoder(encodingOf(start));
      yield decoder.decode(start, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : start.toString();
}

/** The lines of a stream, with any line ends, in batches as they arrive. Only the unfinished line is kept. */
export async function* lineBatches(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let unfinished = '';
  let endedInReturn = false;
  let lineCount = 0;
  for await (const text of decoded(input)) {
    if (!text) continue;
    const lines = (unfinished + (endedInReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    endedInReturn = text.endsWith('\r');
    unfinished = lines.pop() as string;
    lineCount += lines.length;
    yield lines;
    if (unfinished.length > MAX_LINE_LENGTH) {
      throw new Failure(`line ${lineCount + 1}: The line is too long to be a number. Give one number on each line`);
    }
  }
  if (unfinished) yield [unfinished];
}
