// Bytes to text. What a file marks or proves is believed; a code page is never guessed, except ISO-8859-1,
// which `.properties` files have by definition.
import { quote, rangeError } from '@isoform/support/internal';
import { type Finding, unreadable } from '../diagnostic.ts';

const LATIN_1 = /^(iso[-_]?8859[-_]?1|latin-?1)$/i;
const CHUNK_BYTES = 8192;
const NAME_THE_ENCODING = 'Save the file as UTF-8, or name its encoding, such as --encoding windows-1252';

/** What text in another code page looks like when it is read as ISO-8859-1, and real Latin text does not. */
const SIGNS_OF_ANOTHER_ENCODING = [
  /[\xc2\xc3][\x80-\xbf]/, // UTF-8
  /[\x80-\x9f]/, // Control characters, where Windows has quotes, dashes and €
  /[\xa1-\xaa\xac-\xba\xbc-\xff]{4}/, // A whole word of another script
  /(?<=[a-z\xc0-\xff])[\xa3\xa5\xaf\xb1\xb3\xb6\xb9\xbc\xbe\xbf](?=[a-z])/, // Central European letters
];

function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  }
  return text;
}

function decodeWith(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node 20 decodes windows-1252 as ISO-8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeIfValid(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeWith(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, path: string): string {
  // To TextDecoder, this name means windows-1252.
  if (LATIN_1.test(encoding)) return decodeLatin1(bytes);
  const valid = decodeIfValid(encoding, bytes);
  if (valid !== undefined) return valid;
  const text = decodeWith(encoding, bytes, false);
  const offset = Math.max(0, text.indexOf('\ufffd'));
  throw unreadable({ path, text }, offset, `These bytes are not valid ${encoding}. ${NAME_THE_ENCODING}`);
}

function encodingByMark(bytes: Uint8Array): string | undefined {
  const start = decodeLatin1(bytes.subarray(0, 4));
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') return 'utf-32';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark: every ASCII character, and a catalog has many, has a zero byte on the same side. */
function encodingByZeros(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, CHUNK_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 20 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeUnmarked(bytes: Uint8Array, path: string): string {
  const utf8 = decodeIfValid('utf-8', bytes);
  if (utf8 !== undefined) return utf8;
  const text = decodeLatin1(bytes);
  const offsets = SIGNS_OF_ANOTHER_ENCODING.map((sign) => text.search(sign));
  const offset = offsets.find((found) => found >= 0);
  if (offset === undefined) return text;
  const lenient = decodeWith('utf-8', bytes, false);
  const strayBytes = lenient.split('\ufffd', 1000).length - 1;
  if (offset === offsets[0] && strayBytes < 10) {
    const cause = 'The file is UTF-8 except for these bytes. Type the character again and save the file as UTF-8';
    throw unreadable({ path, text: lenient }, lenient.indexOf('\ufffd'), cause);
  }
  throw unreadable(
    { path, text },
    offset,
    `This is not UTF-8, and does not look like ISO-8859-1. ${NAME_THE_ENCODING}`,
  );
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(LATIN_1.test(encoding) ? 'utf-8' : encoding);
  } catch {
    const examples = 'windows-1251, iso-8859-2, shift_jis, gbk or euc-kr';
    throw rangeError(`Unknown encoding ${quote(String(encoding))}; use a name such as ${examples}`, 'invalid-option');
  }
}

/** Decodes a file. A byte order mark outranks `encoding`, so one option can serve a folder of mixed files. */
export function decode(bytes: Uint8Array, path: string, encoding?: string): { text: string; warning?: Finding } {
  if (encoding !== undefined) checkEncoding(encoding);
  const marked = encodingByMark(bytes);
  if (marked === 'utf-32') throw unreadable({ path, text: '' }, undefined, 'The file is UTF-32. Save it as UTF-8');
  const known = marked ?? encoding ?? encodingByZeros(bytes);
  if (known === undefined) return { text: decodeUnmarked(bytes, path) };

  const text = decodeAs(known, bytes, path);
  if (known === marked || !bytes.some((byte) => byte > 0x7f)) return { text };
  const utf8 = decodeIfValid('utf-8', bytes);
  if (utf8 === undefined || utf8 === text || /^utf-?16/i.test(known)) return { text };
  const message = `The file is valid UTF-8, but was read as ${known}. Give the encoding only to the files that have it`;
  return { text, warning: { severity: 'warning', rule: 'encoding', message, offset: text.search(/[^\0-\x7f]/) } };
}
