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

/**
 * A bound on the relative gap between a scaled double and any dialect's scaled decimal digits of it. Each step on the
 * way is off by at most 2^-53. A value further than this from a tie rounds the same in every half mode and dialect.
 */
const RELATIVE_ERROR = 1e-15;

/**
 * Writes a non-negative double, without affixes, in integer arithmetic. The function returns `undefined` whenever it
 * cannot prove that the exact path would write the same; there is no function for settings that it cannot serve.
 */
export function createFastDigits(
  layout: Layout,
  fixed: FixedPrecision,
): ((magnitude: number) => string | undefined) | undefined {
  const { symbols, groupingSize } = layout;
  const { multiplier, minimumIntegerDigits, maximumFractionDigits } = fixed;
  const secondarySize = groupingSize ? layout.secondaryGroupingSize : 3;
  const fitsChunks = (!groupingSize || groupingSize === 3) && secondarySize < 4 && maximumFractionDigits < 15;
  const isPlain = fixed.roundingMode.startsWith('half') && multiplier > 0 && !layout.decimalSeparatorAlwaysShown;
  if (!fitsChunks || !isPlain) return undefined;

  const bare = chunksAfter('', symbols);
  const afterGroup = groupingSize ? chunksAfter(symbols.group, symbols) : bare;
  const afterDecimal = chunksAfter(symbols.decimal, symbols);
  const scale = 10 ** maximumFractionDigits;
  const minimumScale = 10 ** fixed.minimumFractionDigits;
  const secondaryScale = 10 ** secondarySize;
  const firstGrouped = 100 * 10 ** (layout.minimumGroupingDigits ?? 1);
  // Integer parts outside this range have zeros added or digits cut.
  const lowest = minimumIntegerDigits === 1 ? 0 : 10 ** (minimumIntegerDigits - 1);
  const limit = 10 ** Math.min(fixed.maximumIntegerDigits, 15);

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

  return (magnitude) => {
    const value = magnitude * multiplier;
    let integer = Math.floor(value);
    const scaled = (value - integer) * scale;
    let fraction = Math.floor(scaled + 0.5);
    const isExact = integer === magnitude && multiplier === 1;
    if (!isExact && 0.5 - Math.abs(scaled - fraction) <= (value + 1) * scale * RELATIVE_ERROR) return undefined;
    if (fraction === scale) {
      integer++;
      fraction = 0;
    }
    return integer >= lowest && integer < limit ? writeInteger(integer, writeFraction(scale + fraction)) : undefined;
  };
}
