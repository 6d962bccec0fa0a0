import type { NumberPart, NumberPartType } from './types.ts';

export function joinParts(parts: readonly NumberPart[]): string {
  let text = '';
  for (const { value } of parts) text += value;
  return text;
}

/** Adds text to a list of parts: to the last one if it has the same type, and not at all if it is empty. */
export function appendPart(parts: NumberPart[], type: NumberPartType, value: string): void {
  const last = parts.length > 0 ? parts[parts.length - 1] : undefined;
  if (last?.type === type) parts[parts.length - 1] = { type, value: last.value + value };
  else if (value) parts.push({ type, value });
}

/** Copies of parts, none of them empty, with neighbours of one type merged. */
export function mergeParts(parts: readonly NumberPart[]): NumberPart[] {
  const merged: NumberPart[] = [];
  for (const { type, value } of parts) appendPart(merged, type, value);
  return merged;
}

/** Spaces, and Unicode's `Bidi_Control`. */
const BLANK = /[\s\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

/** Adds a field as ICU reports it: the blanks at its ends are literal text, unless it is a grouping separator. */
export function appendTrimmed(parts: NumberPart[], type: NumberPartType, value: string): void {
  if (type === 'group' || !BLANK.test(value)) {
    appendPart(parts, type, value);
    return;
  }
  let start = 0;
  let end = value.length;
  while (BLANK.test(value.charAt(start))) start++;
  while (end > start && BLANK.test(value.charAt(end - 1))) end--;
  appendPart(parts, 'literal', value.slice(0, start));
  appendPart(parts, type, value.slice(start, end));
  appendPart(parts, 'literal', value.slice(end));
}

export function trimParts(parts: readonly NumberPart[]): NumberPart[] {
  const trimmed: NumberPart[] = [];
  for (const { type, value } of mergeParts(parts)) appendTrimmed(trimmed, type, value);
  return trimmed;
}
