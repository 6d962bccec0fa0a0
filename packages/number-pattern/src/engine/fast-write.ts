import type { Layout, Symbols } from './types.ts';
import { localizeDigits } from './write.ts';

/**
 * The texts of up to three digits after one separator, made on first use. An index is the digits behind a leading 1,
 * which keeps their width: 1007 is `,007` and 107 is `,07`. From `UNPADDED` on, it is a number without zeros in front.
 */
interface Chunks {
  readonly separator: string;
  readonly symbols: Symbols;
  readonly texts: string[];
}

const UNPADDED = 2000;
const MAX_SHARED_CHUNKS = 64;
const sharedChunks = /* @__PURE__ */ new Map<string, Chunks>();

function chunksAfter(separator: string, symbols: Symbols): Chunks {
  const key = (symbols.digits ?? '') + separator;
  let chunks = sharedChunks.get(key);
  if (!chunks) {
    if (sharedChunks.size > MAX_SHARED_CHUNKS) sharedChunks.clear();
    chunks = { separator, symbols, texts: Array(UNPADDED + 1000) };
    sharedChunks.set(key, chunks);
  }
  return chunks;
}

function fillChunk({ separator, symbols, texts }: Chunks, index: number): string {
  texts[index] = separator + localizeDigits(index < UNPADDED ? `${index}`.slice(1) : `${index - UNPADDED}`, symbols);
  return texts[index];
}

function chunk(chunks: Chunks, index: number): string {
  return chunks.texts[index | 0] ?? fillChunk(chunks, index | 0);
}

/** What it takes to write numbers of one layout and precision from the tables. */
export interface Writer {
  readonly bare: Chunks;
  readonly afterGroup: Chunks;
  readonly afterDecimal: Chunks;
  /** Ten to the power of the secondary grouping size. */
  readonly secondaryUnit: number;
  /** The least integer that has a grouping separator. */
  readonly firstGrouped: number;
  /** A marked fraction below this has no more than the minimum of digits. */
  readonly shortestFraction: number;
}

/** There is no writer for groups that the tables cannot serve. */
export function createWriter(layout: Layout, minimumFractionDigits: number): Writer | undefined {
  const { symbols, groupingSize } = layout;
  const secondarySize = groupingSize ? layout.secondaryGroupingSize : 3;
  if ((groupingSize && groupingSize !== 3) || secondarySize > 3 || layout.decimalSeparatorAlwaysShown) return undefined;
  return {
    bare: chunksAfter('', symbols),
    afterGroup: chunksAfter(groupingSize ? symbols.group : '', symbols),
    afterDecimal: chunksAfter(symbols.decimal, symbols),
    secondaryUnit: 10 ** secondarySize,
    firstGrouped: 100 * 10 ** (layout.minimumGroupingDigits ?? 1),
    shortestFraction: 10 * 10 ** minimumFractionDigits,
  };
}

/** The commonest case of `writeInteger`, in 32-bit arithmetic with a constant divisor. */
function writeThousands(chunks: Chunks, bare: Chunks, integer: number, text: string): string {
  while (integer >= 1000) {
    const rest = (integer / 1000) | 0;
    text = chunk(chunks, 1000 + integer - rest * 1000) + text;
    integer = rest;
  }
  return chunk(bare, UNPADDED + integer) + text;
}

/** Writes an integer below 10^15 in front of `text`. */
export function writeInteger(writer: Writer, integer: number, text: string): string {
  const chunks = integer < writer.firstGrouped ? writer.bare : writer.afterGroup;
  if (writer.secondaryUnit === 1000 && integer < 2 ** 31) return writeThousands(chunks, writer.bare, integer | 0, text);
  for (let unit = 1000; integer >= unit; unit = writer.secondaryUnit) {
    const rest = Math.floor(integer / unit);
    text = chunk(chunks, unit + integer - rest * unit) + text;
    integer = rest;
  }
  return chunk(writer.bare, UNPADDED + integer) + text;
}

/** `marked` is the fraction digits behind a leading 1. */
export function writeFraction(writer: Writer, marked: number): string {
  // Up to three digits without a zero to drop are one look-up.
  if (marked < writer.shortestFraction && marked < 2000) return marked > 1 ? chunk(writer.afterDecimal, marked) : '';
  let text = '';
  while (marked >= writer.shortestFraction && Number.isInteger(marked / 10)) marked /= 10;
  while (marked >= 2000) {
    const rest = Math.floor(marked / 1000);
    text = chunk(writer.bare, 1000 + marked - rest * 1000) + text;
    marked = rest;
  }
  return marked > 1 ? chunk(writer.afterDecimal, marked) + text : text;
}
