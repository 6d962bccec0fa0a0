import type { FixedPrecision, Layout, Symbols } from './types.ts';
import { localizeDigits } from './write.ts';

/**
 * The texts of up to three digits after one separator, made on first use. An index is the digits behind a leading 1,
 * which keeps their width: 1007 is `,007` and 107 is `,07`.
 */
interface Chunks {
  readonly separator: string;
  readonly symbols: Symbols;
  readonly texts: string[];
}

const MAX_SHARED_CHUNKS = 64;
const sharedChunks = /* @__PURE__ */ new Map<string, Chunks>();

function chunksAfter(separator: string, symbols: Symbols): Chunks {
  const key = (symbols.digits ?? '') + separator;
  let chunks = sharedChunks.get(key);
  if (!chunks) {
    if (sharedChunks.size > MAX_SHARED_CHUNKS) sharedChunks.clear();
    chunks = { separator, symbols, texts: Array(2000) };
    sharedChunks.set(key, chunks);
  }
  return chunks;
}

function chunk(chunks: Chunks, index: number): string {
  chunks.texts[index] ??= chunks.separator + localizeDigits(`${index}`.slice(1), chunks.symbols);
  return chunks.texts[index];
}

/** Writes an integer part below 10^15 and a fraction in units of its last place. */
export type FastWrite = (integer: number, fraction: number) => string;

/** There is no writer for groups that the tables cannot serve. */
export function createFastWrite(layout: Layout, fixed: FixedPrecision): FastWrite | undefined {
  const { symbols, groupingSize } = layout;
  const secondarySize = groupingSize ? layout.secondaryGroupingSize : 3;
  if ((groupingSize && groupingSize !== 3) || secondarySize > 3 || layout.decimalSeparatorAlwaysShown) return undefined;

  const bare = chunksAfter('', symbols);
  const afterGroup = groupingSize ? chunksAfter(symbols.group, symbols) : bare;
  const afterDecimal = chunksAfter(symbols.decimal, symbols);
  const scale = 10 ** fixed.maximumFractionDigits;
  const minimumScale = 10 ** fixed.minimumFractionDigits;
  const secondaryScale = 10 ** secondarySize;
  const firstGrouped = 100 * 10 ** (layout.minimumGroupingDigits ?? 1);

  function writeInteger(integer: number, text: string): string {
    const chunks = integer < firstGrouped ? bare : afterGroup;
    for (let unit = 1000; integer >= unit; unit = secondaryScale) {
      const rest = Math.floor(integer / unit);
      text = chunk(chunks, unit + integer - rest * unit) + text;
      integer = rest;
    }
    return chunk(bare, integer + (integer < 10 ? 10 : integer < 100 ? 100 : 1000)) + text;
  }

  /** `marked` is the fraction digits behind a leading 1. */
  function writeFraction(marked: number): string {
    let text = '';
    while (marked >= 10 * minimumScale && marked % 10 === 0) marked /= 10;
    for (; marked >= 2000; marked = Math.floor(marked / 1000)) text = chunk(bare, 1000 + (marked % 1000)) + text;
    return marked > 1 ? chunk(afterDecimal, marked) + text : text;
  }

  return (integer, fraction) => writeInteger(integer, writeFraction(scale + fraction));
}
