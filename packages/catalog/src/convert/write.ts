export type Pairs = readonly (readonly [key: string, message: string])[];

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r' };

/** What an editor or a terminal would obey or mangle, and what would be taken for a byte order mark. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;
const NOT_ASCII = /[^ -~]/g;

export function escapeUnit(unit: string): string {
  return SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function escapeInvisible(text: string): string {
  return text.replace(INVISIBLE, escapeUnit);
}

function escapeFor(ascii: boolean): (text: string) => string {
  return ascii ? (text) => text.replace(NOT_ASCII, escapeUnit) : escapeInvisible;
}

/** Written by hand because an object would move numeric keys to the front. */
export function writeJson(pairs: Pairs, ascii: boolean): string {
  const string = (text: string): string => escapeFor(ascii)(JSON.stringify(text));
  const lines = pairs.map(([key, message]) => `  ${string(key)}: ${string(message)}`);
  return lines.length ? `{\n${lines.join(',\n')}\n}\n` : '{}\n';
}

export function writeProperties(pairs: Pairs, ascii: boolean): string {
  const line = ([key, message]: Pairs[number]): string =>
    `${key.replace(/[\\ =:]|^[#!]/g, '\\$&')}=${message.replace(/\\|^ /g, '\\$&')}`;
  return pairs.map((pair) => `${escapeFor(ascii)(line(pair))}\n`).join('');
}
