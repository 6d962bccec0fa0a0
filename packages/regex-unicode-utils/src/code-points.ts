/** How many UTF-16 units a code point takes. */
export const unitsOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** The code point that a text starts with. The text is not empty. */
export const codePointOf = (text: string): number => text.codePointAt(0) as number;

export const isOneCodePoint = (text: string): boolean => text !== '' && text.length === unitsOf(codePointOf(text));

export const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;

export const joinSurrogates = (high: number, low: number): number => codePointOf(String.fromCharCode(high, low));

/** Whether `index` lies between the halves of a surrogate pair. */
export function isInsidePair(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** Where the code point that ends at `index` starts. */
export const indexBefore = (text: string, index: number): number => index - (isInsidePair(text, index - 1) ? 2 : 1);
