import type { NumberPart } from './types.ts';

export function joinParts(parts: readonly NumberPart[]): string {
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}

/** Parts for the caller to keep: copies, none of them empty, with neighbours of one type merged. */
export function mergeParts(parts: readonly NumberPart[]): NumberPart[] {
  const merged: { type: NumberPart['type']; value: string }[] = [];
  for (const { type, value } of parts) {
    const last = merged.at(-1);
    if (last?.type === type) last.value += value;
    else if (value) merged.push({ type, value });
  }
  return merged;
}

/** As ICU reports fields: the spaces and bidi marks at the ends of one are literal text. */
export function trimParts(parts: readonly NumberPart[]): NumberPart[] {
  return mergeParts(
    mergeParts(parts).flatMap(({ type, value }): NumberPart[] => {
      if (type === 'group') return [{ type, value }];
      const [, before = '', field = '', after = ''] = /^([\s\p{Bidi_C}]*)(.*[^\s\p{Bidi_C}])?(.*)/su.exec(value) ?? [];
      return [
        { type: 'literal', value: before },
        { type, value: field },
        { type: 'literal', value: after },
      ];
    }),
  );
}
