// For the text that tools write to a terminal or a file.

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r' };

/**
 * What an editor or a terminal would obey or hide: controls, line separators, bidi controls, half a surrogate pair,
 * and the byte order mark. A whole pair is matched only to pass over it.
 */
const INVISIBLE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
  /[\ud800-\udbff][\udc00-\udfff]|[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff]/g;

/** An escape that JavaScript, JSON and `.properties` all read. */
export function escapeUnit(unit: string): string {
  return SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A user's text as one line that is only displayed. */
export function escapeInvisible(text: string): string {
  return text.replace(INVISIBLE, (found) => (found.length === 2 ? found : escapeUnit(found)));
}

/** `1 file`, `1,200 files` */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few of `names`. */
export function listed(names: readonly string[], most = 8): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ', …' : '');
}
