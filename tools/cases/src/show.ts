const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON in which no character is invisible or acts on a terminal. */
export function show(value: unknown): string {
  return JSON.stringify(value).replace(INVISIBLE, (found) => found.split('').map(escapeUnit).join(''));
}
