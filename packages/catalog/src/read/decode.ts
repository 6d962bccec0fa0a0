// Bytes to text. What a file marks or proves is believed. A code page is taken only on the evidence of the file's
// language, and with a warning, except for ISO-8859-1, which `.properties` files have by definition.
import { quote, rangeError } from '@isoform/support/internal';
import { type Finding, unreadable } from '../diagnostic.ts';
import { encodingsOf, misfitOf, writtenLanguageOf } from './code-pages.ts';

export interface DecodeOptions {
  readonly path: string;
  /** The locale that the file is written in, or `''` if that is not known. */
  readonly locale: string;
  /** Whether the file's format allows ISO-8859-1. */
  readonly allowsLatin1: boolean;
  readonly encoding: string | undefined;
}

export interface Decoded {
  readonly text: string;
  readonly warning?: Finding;
}

const LATIN_1 = /^(iso[-_]?8859[-_]?1|latin-?1)$/i;
const CHUNK_BYTES = 8192;
const OUTSIDE_ASCII = /[^\0-\x7f]/;
/** Real text has a few foreign names and rare signs. */
const MOST_MISFIT = 0.15;

/** What text in another code page looks like when it is read as ISO-8859-1, and real Latin text does not. */
const SIGNS_OF_ANOTHER_ENCODING = [
  /[\xc2\xc3][\x80-\xbf]/, // UTF-8
  /[\x80-\x9f]/, // Control characters, where Windows has quotes, dashes and €
  /([\xa1-\xaa\xac-\xba\xbc-\xff])(?!\1)[\xa1-\xaa\xac-\xba\xbc-\xff]{3}/, // A whole word of another script
  /[a-z\xc0-\xff][\xa3\xa5\xaf\xb1\xb3\xb6\xb9\xbc\xbe\xbf][a-z]/, // Central European letters
];

const nameTheEncoding = (example = 'windows-1252'): string =>
  `Save the file as UTF-8, or name its encoding, such as --encoding ${example}`;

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
  throw unreadable({ path, text }, offset, `These bytes are not valid ${encoding}. ${nameTheEncoding()}`);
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
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) * 20 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function encodingWarning(text: string, message: string): Decoded {
  return { text, warning: { severity: 'warning', rule: 'encoding', message, offset: text.search(OUTSIDE_ASCII) } };
}

/** The reading of each code page of the language that fits it best. Those that give the same text count as one. */
function bestReadings(bytes: Uint8Array, language: string): { encoding: string; text: string; misfit: number }[] {
  const readings = encodingsOf(language).flatMap((encoding) => {
    const text = decodeIfValid(encoding, bytes);
    return text === undefined ? [] : { encoding, text, misfit: misfitOf(text, language) };
  });
  const least = Math.min(MOST_MISFIT, ...readings.map(({ misfit }) => misfit));
  return readings.filter(
    (reading) => reading.misfit === least && readings.find(({ text }) => text === reading.text) === reading,
  );
}

function refuseDamagedUtf8(bytes: Uint8Array, path: string, fitsCodePage: boolean): void {
  const text = decodeWith('utf-8', bytes, false);
  const strayCount = text.split('\ufffd').length - 1;
  const soundCount = text.split(/[^\0-\x7f\ufffd]/).length - 1;
  // Some pairs of bytes in any code page are valid UTF-8 by chance.
  const isUtf8 = fitsCodePage ? soundCount > 4 * strayCount : soundCount >= strayCount && strayCount < 10;
  if (!isUtf8) return;
  const cause = 'The file is UTF-8 except for these bytes. Type the character again and save the file as UTF-8';
  throw unreadable({ path, text }, text.indexOf('\ufffd'), cause);
}

function decodeLegacy(bytes: Uint8Array, { path, locale, allowsLatin1 }: DecodeOptions): Decoded {
  const language = writtenLanguageOf(locale);
  const latin1 = decodeLatin1(bytes);
  const latin1Misfit = misfitOf(latin1, language);
  const better = language ? bestReadings(bytes, language).filter(({ misfit }) => misfit < latin1Misfit) : [];
  const [first, second] = better;
  refuseDamagedUtf8(bytes, path, latin1Misfit === 0 || !!first);
  if (first && !second) {
    const remedy = `Save it as UTF-8, or confirm that with --encoding ${first.encoding}`;
    return encodingWarning(first.text, `The file is not Unicode, and was read as ${first.encoding}. ${remedy}`);
  }
  if (first) {
    const choices = better.map(({ encoding }) => encoding).join(' or ');
    const cause = `The file is not Unicode, and could be ${choices}. ${nameTheEncoding(first.encoding)}`;
    throw unreadable({ path, text: latin1 }, latin1.search(OUTSIDE_ASCII), cause);
  }
  const sign = SIGNS_OF_ANOTHER_ENCODING.map((pattern) => latin1.search(pattern)).find((offset) => offset >= 0);
  if (latin1Misfit > 0 && sign !== undefined) {
    const cause = `This is not UTF-8, and does not look like ISO-8859-1. ${nameTheEncoding(encodingsOf(language)[0])}`;
    throw unreadable({ path, text: latin1 }, sign, cause);
  }
  if (allowsLatin1) return { text: latin1 };
  return encodingWarning(
    latin1,
    `JSON is Unicode, but this file is not; it was read as ISO-8859-1. ${nameTheEncoding()}`,
  );
}

export function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(LATIN_1.test(encoding) ? 'utf-8' : encoding);
  } catch {
    const examples = 'windows-1251, iso-8859-2, shift_jis, gbk or euc-kr';
    throw rangeError(`Unknown encoding ${quote(String(encoding))}; use a name such as ${examples}`, 'invalid-option');
  }
}

function utf8Of(latin1: string): string | undefined {
  try {
    return decodeURIComponent(latin1.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return undefined;
  }
}

/** Jest's jsdom has no `TextDecoder`. UTF-8, and ISO-8859-1 of which there is no doubt, can do without. */
function decodeUnaided(bytes: Uint8Array, { locale, allowsLatin1, encoding }: DecodeOptions): string {
  const latin1 = decodeLatin1(bytes);
  if (encoding === undefined && !latin1.includes('\0')) {
    const utf8 = utf8Of(latin1);
    if (utf8 !== undefined) return utf8.replace(/^\ufeff/, '');
    const isSuspect = SIGNS_OF_ANOTHER_ENCODING.some((sign) => sign.test(latin1));
    const fits = misfitOf(latin1, writtenLanguageOf(locale)) === 0;
    if (allowsLatin1 && fits && !isSuspect && !encodingByMark(bytes)) return latin1;
  }
  throw rangeError('This encoding needs TextDecoder, which is missing here. Pass the text instead', 'unsupported');
}

/** Decodes a file. A byte order mark outranks `encoding`, so one option can serve a folder of mixed files. */
export function decode(bytes: Uint8Array, options: DecodeOptions): Decoded {
  const { path, encoding } = options;
  if (typeof TextDecoder === 'undefined') return { text: decodeUnaided(bytes, options) };
  if (encoding !== undefined) checkEncoding(encoding);
  const marked = encodingByMark(bytes);
  if (marked === 'utf-32') throw unreadable({ path, text: '' }, undefined, 'The file is UTF-32. Save it as UTF-8');
  const known = marked ?? encoding ?? encodingByZeros(bytes);
  const utf8 = marked ? undefined : decodeIfValid('utf-8', bytes);
  if (known === undefined) return utf8 === undefined ? decodeLegacy(bytes, options) : { text: utf8 };

  const text = decodeAs(known, bytes, path);
  if (utf8 === undefined || utf8 === text || !OUTSIDE_ASCII.test(utf8) || /^utf-?16/i.test(known)) return { text };
  const remedy = 'Give the encoding only to the files that have it';
  return encodingWarning(text, `The file is valid UTF-8, but was read as ${known}. ${remedy}`);
}
