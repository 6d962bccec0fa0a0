// The names that `\p{…}` takes, as the Javadoc of java.util.regex.Pattern lists them.
import { findBlock } from '../../sets/blocks.ts';
import { type CharSet, hostProperty, ofMembers } from '../../sets/char-set.ts';
import { UNICODE_POSIX } from '../../sets/posix.ts';

type Table = Readonly<Record<string, string>>;

const IGNORABLE = '\\0-\\x08\\x0E-\\x1B\\x7F-\\x9F\\p{Cf}';
const ANY_CASE = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';

const POSIX: Table = {
  ASCII: '\\0-\\x7F',
  Alnum: 'a-zA-Z\\d',
  Alpha: 'a-zA-Z',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1F\\x7F',
  Digit: '\\d',
  Graph: '!-~',
  L1: '\\0-\\xFF',
  Lower: 'a-z',
  Print: ' -~',
  Punct: '!-\\/:-@\\[-`{-~',
  Space: ' \\t-\\r',
  Upper: 'A-Z',
  XDigit: 'a-fA-F\\d',
};

export const UNICODE_WORD = '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}';

const BINARY: Table = {
  ALPHABETIC: '\\p{Alpha}',
  ASSIGNED: '\\P{Cn}',
  CONTROL: '\\p{Cc}',
  EMOJI: '\\p{Emoji}',
  EMOJI_COMPONENT: '\\p{EComp}',
  EMOJI_MODIFIER: '\\p{EMod}',
  EMOJI_MODIFIER_BASE: '\\p{EBase}',
  EMOJI_PRESENTATION: '\\p{EPres}',
  EXTENDED_PICTOGRAPHIC: '\\p{ExtPict}',
  HEXDIGIT: '\\p{Nd}\\p{Hex}',
  HEX_DIGIT: '\\p{Nd}\\p{Hex}',
  IDEOGRAPHIC: '\\p{Ideo}',
  JOINCONTROL: '\\p{Join_C}',
  JOIN_CONTROL: '\\p{Join_C}',
  LETTER: '\\p{L}',
  LOWERCASE: '\\p{Lowercase}',
  NONCHARACTERCODEPOINT: '\\p{NChar}',
  NONCHARACTER_CODE_POINT: '\\p{NChar}',
  PUNCTUATION: '\\p{P}',
  TITLECASE: '\\p{Lt}',
  UPPERCASE: '\\p{Uppercase}',
  WHITESPACE: '\\p{White_Space}',
  WHITE_SPACE: '\\p{White_Space}',
  WORD: UNICODE_WORD,
};

/** A function, since bundlers keep a table whose values are computed. */
const javaNames = (): Table => ({
  LD: '\\p{L}\\p{Nd}',
  all: '\\s\\S',
  javaAlphabetic: '\\p{Alpha}',
  javaDefined: '\\P{Cn}',
  javaDigit: '\\p{Nd}',
  javaISOControl: '\\p{Cc}',
  javaIdentifierIgnorable: IGNORABLE,
  javaIdeographic: '\\p{Ideo}',
  javaJavaIdentifierPart: `\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
  javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaLowerCase: '\\p{Lowercase}',
  javaMirrored: '\\p{Bidi_M}',
  javaSpaceChar: '\\p{Z}',
  javaTitleCase: '\\p{Lt}',
  javaUnicodeIdentifierPart: `\\p{IDC}\\u2E2F${IGNORABLE}`,
  javaUnicodeIdentifierStart: '\\p{IDS}\\u2E2F',
  javaUpperCase: '\\p{Uppercase}',
  javaWhitespace: '\\t-\\r\\x1C- \\u1680\\u2000-\\u2006\\u2008-\\u200A\\u2028\\u2029\\u205F\\u3000',
});

/** Blocks that Java also knows by the name that they had before Unicode renamed them. */
const FORMER_BLOCK_NAMES: Table = {
  'Greek and Coptic': 'Greek',
  'Cyrillic Supplement': 'Cyrillic Supplementary',
  'Combining Diacritical Marks for Symbols': 'Combining Marks for Symbols',
};

/** Where case is ignored, a property of one case means all of them. */
function fromTable(table: Table, name: string, ignoreCase: boolean): CharSet | undefined {
  const members = table[name];
  // Every object inherits names such as `constructor`.
  if (typeof members !== 'string') return undefined;
  const isOfOneCase = ignoreCase && /^(java)?(lower|upper|title)/i.test(name);
  const allCases = table === POSIX ? 'a-zA-Z' : ANY_CASE;
  return ofMembers(isOfOneCase ? allCases : members, table === POSIX);
}

function category(name: string, ignoreCase: boolean): CharSet | undefined {
  const general = /^[A-Z][a-zC]?$/.test(name)
    ? hostProperty(ignoreCase && /L[lut]/.test(name) ? 'LC' : name)
    : undefined;
  return general ?? fromTable(POSIX, name, ignoreCase) ?? fromTable(javaNames(), name, ignoreCase);
}

function script(name: string): CharSet | undefined {
  if (/^(unknown|zzzz)$/i.test(name)) return ofMembers('\\p{Cn}\\p{Co}\\p{Cs}');
  const titleCased = name.toLowerCase().replace(/(^|_)./g, (initial) => initial.toUpperCase());
  return hostProperty(`sc=${titleCased === 'Signwriting' ? 'SignWriting' : titleCased}`);
}

function block(wanted: string): CharSet | undefined {
  const isSpelling = (name = ''): boolean =>
    [name, name.replace(/ /g, ''), name.replace(/[ -]/g, '_')].some(
      (form) => form && form.toUpperCase() === wanted.toUpperCase(),
    );
  return findBlock((name) => isSpelling(name) || isSpelling(FORMER_BLOCK_NAMES[name]));
}

export function property(name: string, ignoreCase: boolean, unicodeClasses: boolean): CharSet | undefined {
  const [, key = '', value = ''] = /^(?:(sc|script|blk|block|gc|general_category)=)?(.*)/is.exec(name) ?? [];
  if (/^s/i.test(key)) return script(value);
  if (/^b/i.test(key)) return block(value);
  if (key) return category(value, ignoreCase);
  const rest = name.slice(2);
  if (name.startsWith('In')) return block(rest);
  if (name.startsWith('Is')) {
    const unicode = fromTable({ ...BINARY, ...UNICODE_POSIX }, rest.toUpperCase(), ignoreCase);
    return unicode ?? category(rest, ignoreCase) ?? script(rest);
  }
  return (unicodeClasses && fromTable(UNICODE_POSIX, name.toUpperCase(), ignoreCase)) || category(name, ignoreCase);
}
