// The digits of a rounded number as text. What fits in a double is cut up in integer arithmetic and looked up, three
// digits at a time; all else takes the exact way of digits.ts.
import { MAX_EXACT_POWER, powerOfTen, type Shown } from '@isoform/decimal-core/internal';
import { groupDigits, layOutDigits, localizeDigits } from './digits.ts';
import { overPowerOfTen } from './round.ts';
import type { DigitLayout } from './types.ts';

/**
 * The texts of up to three digits after one separator, made on first use. An index is the digits behind a leading 1,
 * which keeps their width: 1007 is `,007` and 107 is `,07`. From `UNPADDED` on, it is a number without zeros in front.
 */
interface Chunks {
  readonly separator: string;
  readonly digits: readonly string[] | undefined;
  readonly texts: (string | undefined)[];
}

const UNPADDED = 2000;

/** A double holds this many digits, and one more in front of them. */
export const MAX_CHUNKED_DIGITS = 15;

const MAX_SHARED_CHUNKS = 256;
const sharedChunks = /* @__PURE__ */ new Map<string, Chunks>();

/** A table follows from its key alone, so formatters that share one cannot affect each other. */
function chunksAfter(separator: string, digits = ''): Chunks {
  const key = `${digits.length} ${digits}${separator}`;
  let chunks = sharedChunks.get(key);
  if (!chunks) {
    if (sharedChunks.size >= MAX_SHARED_CHUNKS) sharedChunks.clear();
    chunks = { separator, digits: digits ? [...digits] : undefined, texts: Array(UNPADDED + 1000).fill(undefined) };
    sharedChunks.set(key, chunks);
  }
  return chunks;
}

function fillChunk({ separator, digits, texts }: Chunks, index: number): string {
  texts[index] = separator + localizeDigits(index < UNPADDED ? `${index}`.slice(1) : `${index - UNPADDED}`, digits);
  return texts[index];
}

function chunk(chunks: Chunks, index: number): string {
  return chunks.texts[index | 0] ?? fillChunk(chunks, index | 0);
}

/** A layout, ready for writing. */
export interface Writer<Layout extends DigitLayout = DigitLayout> {
  readonly layout: Layout;
  /** The numbering system's ten digits, unless they are ASCII. */
  readonly digits: readonly string[] | undefined;
  readonly bare: Chunks;
  readonly afterGroup: Chunks;
  readonly afterDecimal: Chunks;
  /** What follows a number without a fraction: the decimal separator or nothing. */
  readonly afterWhole: string;
  /** Ten to the power of the secondary grouping size. */
  readonly secondaryUnit: number;
  /** The least integer that has a grouping separator. */
  readonly firstGrouped: number;
  /** The tables serve the integer parts below this. It is 0 for groups that they cannot serve. */
  readonly limit: number;
  /** The texts of the exponents that have been written, in the order 0, -1, 1, -2, 2 and so on. */
  readonly exponents: (string | undefined)[];
}

export function createWriter<Layout extends DigitLayout>(layout: Layout): Writer<Layout> {
  const { symbols, groupingSize, minimumGroupingDigits = 1, maximumIntegerDigits = Infinity } = layout;
  const secondarySize = groupingSize ? layout.secondaryGroupingSize : 3;
  const fitsTables = (groupingSize === 0 || groupingSize === 3) && secondarySize <= 3;
  const bare = chunksAfter('', symbols.digits);
  return {
    layout,
    digits: bare.digits,
    bare,
    afterGroup: groupingSize ? chunksAfter(symbols.group, symbols.digits) : bare,
    afterDecimal: chunksAfter(symbols.decimal, symbols.digits),
    afterWhole: layout.decimalSeparatorAlwaysShown ? symbols.decimal : '',
    secondaryUnit: powerOfTen(Math.min(secondarySize, 3)) | 0,
    firstGrouped: powerOfTen(Math.min(2 + minimumGroupingDigits, MAX_CHUNKED_DIGITS)),
    limit: fitsTables ? powerOfTen(Math.min(maximumIntegerDigits, MAX_CHUNKED_DIGITS)) : 0,
    exponents: [],
  };
}

function writeExactly({ layout, digits, afterWhole }: Writer, shown: Shown): string {
  const { integer, fraction } = layOutDigits(shown, layout);
  // Joined, since a sum of a million digits' groups would be a tree of strings that takes many times their memory.
  const text = groupDigits(integer, layout)
    .map((group) => localizeDigits(group, digits))
    .join(layout.symbols.group);
  return text + (fraction ? layout.symbols.decimal + localizeDigits(fraction, digits) : afterWhole);
}

function writeLongFraction(writer: Writer, marked: number): string {
  let text = '';
  let head = marked;
  while (head >= 2000) {
    const rest = Math.floor(head / 1000);
    text = chunk(writer.bare, 1000 + head - rest * 1000) + text;
    head = rest;
  }
  return chunk(writer.afterDecimal, head) + text;
}

/** `marked` is the fraction digits behind a leading 1. */
export function writeFraction(writer: Writer, marked: number): string {
  return marked < 2000 ? chunk(writer.afterDecimal, marked) : writeLongFraction(writer, marked);
}

/** The commonest case of `writeInteger`, in 32-bit arithmetic with a constant divisor. */
function writeThousands(chunks: Chunks, bare: Chunks, integer: number, after: string): string {
  let text = after;
  let head = integer | 0;
  while (head >= 1000) {
    const rest = (head / 1000) | 0;
    text = chunk(chunks, 1000 + head - rest * 1000) + text;
    head = rest;
  }
  return chunk(bare, UNPADDED + head) + text;
}

function writeGroups(writer: Writer, chunks: Chunks, integer: number, after: string): string {
  let text = after;
  let head = integer;
  for (let unit = 1000; head >= unit; unit = writer.secondaryUnit) {
    const rest = Math.floor(head / unit);
    text = chunk(chunks, unit + head - rest * unit) + text;
    head = rest;
  }
  return chunk(writer.bare, UNPADDED + head) + text;
}

/** Writes an integer below the writer's limit in front of `after`. */
export function writeInteger(writer: Writer, integer: number, after: string): string {
  const chunks = integer < writer.firstGrouped ? writer.bare : writer.afterGroup;
  const isCommon = writer.secondaryUnit === 1000 && integer < 2 ** 31;
  return isCommon
    ? writeThousands(chunks, writer.bare, integer | 0, after)
    : writeGroups(writer, chunks, integer, after);
}

/** The digits and separators of a finite number. */
export function writeDigits(writer: Writer, shown: Shown): string {
  const { units, scale, fractionDigits, integerDigits } = shown;
  if (typeof units === 'bigint' || fractionDigits > MAX_CHUNKED_DIGITS || scale < -MAX_EXACT_POWER) {
    return writeExactly(writer, shown);
  }
  const size = Math.abs(units);
  const integer = Math.floor(overPowerOfTen(size, scale));
  const hasOwnWidth = integerDigits === 1 || integer >= (integerDigits ? 10 ** (integerDigits - 1) : 1);
  if (!hasOwnWidth || integer >= writer.limit) return writeExactly(writer, shown);
  if (fractionDigits === 0) return writeInteger(writer, integer, writer.afterWhole);
  const fraction = scale > 0 ? (size - integer * powerOfTen(scale)) * powerOfTen(fractionDigits - scale) : 0;
  return writeInteger(writer, integer, writeFraction(writer, powerOfTen(fractionDigits) + fraction));
}
