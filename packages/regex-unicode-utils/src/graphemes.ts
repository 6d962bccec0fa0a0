import { rangeError } from '@isoform/support/internal';

let segmenter: Intl.Segmenter | undefined;

/** From the space up to the first combining mark, no two characters join. */
function isPlainAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return unit >= 0x20 && unit < 0x300;
}

/** Where the grapheme that starts at `start` ends (UAX #29), by the host's Unicode version. */
export function graphemeEnd(text: string, start: number): number {
  if (typeof Intl === 'undefined' || !Intl.Segmenter) {
    throw rangeError('Grapheme boundaries need Intl.Segmenter; load a polyfill for it', 'unsupported');
  }
  if (isPlainAt(text, start) && isPlainAt(text, start + 1)) return start + 1;
  segmenter ??= new Intl.Segmenter('en');
  // Segmenting costs time in proportion to the text that is passed, so it gets a window.
  for (let size = 16; ; size *= 2) {
    const length = segmenter.segment(text.slice(start, start + size)).containing(0)?.segment.length ?? 0;
    // The last unit of the window may be half a character.
    if (length < size - 1) return start + length;
  }
}
