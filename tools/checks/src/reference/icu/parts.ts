// Turns ICU's nested fields into Intl's flat parts.
import type { Region } from './native.ts';

export interface Part {
  type: string;
  value: string;
  source?: string;
}

// In the order of UNumberFormatFields.
const TYPES = [
  'integer',
  'fraction',
  'decimal',
  'exponentSeparator',
  'exponentMinusSign',
  'exponentInteger',
  'group',
  'currency',
  'percentSign',
  'perMille',
  'minusSign',
  'unit',
  'compact',
  'approximatelySign',
];
const SOURCES = ['startRange', 'endRange'];

const innermost = (regions: Region[], i: number): Region | undefined =>
  regions.filter(([, start, end]) => start <= i && i < end).sort((a, b) => a[2] - a[1] - (b[2] - b[1]))[0];

/** `numbers` holds the one number, or the two of a range; a range also has `spans`. */
export function toParts(numbers: unknown[], text: string, fields: Region[], spans?: Region[]): Part[] {
  const runs: { field?: Region; span?: Region; value: string }[] = [];
  for (let i = 0; i < text.length; i++) {
    const field = innermost(fields, i);
    const span = spans && innermost(spans, i);
    const last = runs.at(-1);
    if (last && last.field === field && last.span === span) last.value += text.charAt(i);
    else runs.push({ field, span, value: text.charAt(i) });
  }
  return runs.map(({ field, span, value: piece }) => {
    const number = span?.[0] ? numbers.at(-1) : numbers[0];
    let type = TYPES[field?.[0] ?? -1] ?? 'literal';
    if (type === 'minusSign' && piece.includes('+')) type = 'plusSign';
    if (type === 'integer' && typeof number === 'number' && !Number.isFinite(number))
      type = Number.isNaN(number) ? 'nan' : 'infinity';
    return { type, value: piece, ...(spans && { source: SOURCES[span?.[0] ?? -1] ?? 'shared' }) };
  });
}
