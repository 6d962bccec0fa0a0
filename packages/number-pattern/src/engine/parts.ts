import type { NumberPart, NumberPartType } from './types.ts';

export function joinParts(parts: readonly NumberPart[]): string {
  return parts.map((part) => part.value).join('');
}

/** Adds text to a list of parts: to the last one if it has the same type, and not at all if it is empty. */
export function appendPart(parts: NumberPart[], type: NumberPartType, value: string): void {
  const last = parts.at(-1);
  if (last?.type === type) parts[parts.length - 1] = { type, value: last.value + value };
  else if (value) parts.push({ type, value });
}

/** Parts for the caller to keep: copies, none of them empty, with neighbours of one type merged. */
export function mergeParts(parts: readonly NumberPart[]): NumberPart[] {
  const merged: NumberPart[] = [];
  for (const { type, value } of parts) appendPart(merged, type, value);
  return merged;
}

const BLANK_END = /^[\s\p{Bidi_C}]|[\s\p{Bidi_C}]$/u;
const FIELD = /^([\s\p{Bidi_C}]*)(.*[^\s\p{Bidi_C}])?(.*)/su;

/** The same as ICU reports fields: the spaces and bidi marks at the ends of one are literal text. */
export function trimParts(parts: readonly NumberPart[]): NumberPart[] {
  const trimmed: NumberPart[] = [];
  for (const { type, value } of mergeParts(parts)) {
    const isWhole = type === 'group' || type === 'literal' || !BLANK_END.test(value);
    const [, before = '', field = '', after = ''] = isWhole ? ['', '', value] : (FIELD.exec(value) as string[]);
    if (before) appendPart(trimmed, 'literal', before);
    appendPart(trimmed, type, field);
    if (after) appendPart(trimmed, 'literal', after);
  }
  return trimmed;
}
