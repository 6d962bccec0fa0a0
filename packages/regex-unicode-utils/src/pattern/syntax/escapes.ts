// The escapes that stand for a character or a set, and so mean the same inside a class and outside.
import { quote, syntaxError } from '@isoform/support/internal';
import { codePointOf, isHighSurrogate, joinSurrogates } from '../../code-points.ts';
import { type CharSet, complement, ofMembers } from '../../sets/char-set.ts';
import { VERTICAL_SPACE } from './anchors.ts';
import type { Cursor } from './cursor.ts';
import { property, UNICODE_WORD } from './properties.ts';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** Each class, and what it becomes under the flag `U`. */
const CLASSES: Readonly<Record<string, readonly [plain: string, unicode?: string]>> = {
  d: ['\\d', '\\p{Nd}'],
  h: [' \\t\\xA0\\u1680\\u180E\\u2000-\\u200A\\u202F\\u205F\\u3000'],
  s: [' \\t-\\r', '\\p{White_Space}'],
  v: [VERTICAL_SPACE],
  w: ['\\w', UNICODE_WORD],
};

function readHex(cursor: Cursor, count: number): number {
  const digits = cursor.takeWhile(/[\da-f]/i, count);
  if (!digits || (count < Infinity && digits.length < count)) throw cursor.error('Expected a hexadecimal digit');
  return Number.parseInt(digits, 16);
}

function readBracedHex(cursor: Cursor, start: number): number {
  const codePoint = readHex(cursor, Infinity);
  if (codePoint > 0x10ffff) throw cursor.error('The last code point is 10FFFF', start);
  cursor.expect('}', 'escape', start);
  return codePoint;
}

/** Two escapes that spell a surrogate pair are one character. */
function readUnit(cursor: Cursor): number {
  const unit = readHex(cursor, 4);
  if (
    !isHighSurrogate(unit) ||
    cursor.peek() !== '\\' ||
    !/^\\ud[c-f]/i.test(cursor.source.slice(cursor.offset, cursor.offset + 4))
  )
    return unit;
  cursor.offset += 2;
  return joinSurrogates(unit, readHex(cursor, 4));
}

function readOctal(cursor: Cursor): number {
  const digits = cursor.takeWhile(/[0-7]/, /[0-3]/.test(cursor.peek()) ? 3 : 2);
  if (!digits) throw cursor.error('Expected an octal digit after \\0');
  return Number.parseInt(digits, 8);
}

function readProperty(cursor: Cursor, start: number): CharSet {
  const isBraced = cursor.accept('{');
  cursor.skipIgnored();
  const end = isBraced ? cursor.source.indexOf('}', cursor.offset) : cursor.offset + 1;
  if (end < 0) throw cursor.error(`Expected "}" to close the property that starts at ${start}`, cursor.source.length);
  const name = cursor.source.slice(cursor.offset, end);
  const set = property(name, cursor.has('i'), cursor.has('U'));
  if (!set)
    throw cursor.error(`Unknown property ${quote(name)}; write one such as Lu, IsLatin, InGreek or Alpha`, start);
  cursor.offset = isBraced ? end + 1 : end;
  return set;
}

/** Reads the escape whose backslash is next. */
export function readCharacterEscape(cursor: Cursor): number | CharSet {
  const start = cursor.offset++;
  const letter = cursor.take();
  if (!/[a-zA-Z\d]/.test(letter)) return codePointOf(letter);
  const lower = letter.toLowerCase();
  const signed = (set: CharSet): CharSet => (letter === lower ? set : complement(set));
  const [plain, unicode] = CLASSES[lower] ?? [];
  if (plain) return signed(unicode && cursor.has('U') ? ofMembers(unicode) : ofMembers(plain, true));
  if (lower === 'p') return signed(readProperty(cursor, start));
  if (letter === 'x') return cursor.accept('{') ? readBracedHex(cursor, start) : readHex(cursor, 2);
  if (letter === 'u') return readUnit(cursor);
  if (letter === '0') return readOctal(cursor);
  if (letter === 'c' && cursor.peek()) return codePointOf(cursor.take()) ^ 64;
  if (letter === 'N' && cursor.peek() === '{') {
    throw syntaxError(
      'Character names are not supported; write \\x{…} with the code point',
      cursor.source,
      start,
      'unsupported',
    );
  }
  const control = CONTROLS[letter];
  if (!control) throw cursor.error(`\\${letter} has no meaning here; for a backslash write \\\\`, start);
  return control;
}
