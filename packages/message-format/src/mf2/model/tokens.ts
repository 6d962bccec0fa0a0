// The characters of the syntax, and what reading and printing both know of names and literals.

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0d || code === 0x3000;
}

/** The bidi marks and isolates that may stand wherever a space may, and at the ends of a name. */
export function isMark(code: number): boolean {
  return code === 0x061c || code === 0x200e || code === 0x200f || (code >= 0x2066 && code <= 0x2069);
}

const ASCII_NAME_RUN = /[\w+.-]*/y;

/** Of the rest of the BMP: white space, bidi controls, surrogates and noncharacters. */
const NOT_IN_NAMES =
  /[\u061c\u1680\u2000-\u200a\u200e\u200f\u2028-\u202f\u205f\u2066-\u2069\u3000\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]/;

/** The end of the run of name characters at `index`. Any such run is also a literal without bars. */
export function skipNameCharacters(text: string, index: number): number {
  let end = index;
  for (;;) {
    ASCII_NAME_RUN.lastIndex = end;
    ASCII_NAME_RUN.test(text);
    end = ASCII_NAME_RUN.lastIndex;
    const code = text.codePointAt(end) ?? 0;
    if (code > 0xffff && (code & 0xfffe) !== 0xfffe) end += 2;
    else if (code > 0xa0 && code <= 0xffff && !NOT_IN_NAMES.test(text.charAt(end))) end++;
    else return end;
  }
}

/** The end of the name at `index`, which is `index` itself if there is none. */
export function skipName(text: string, index: number): number {
  return '0123456789-.'.includes(text.charAt(index)) ? index : skipNameCharacters(text, index);
}

export function isName(text: string): boolean {
  return text !== '' && skipName(text, 0) === text.length;
}

/** Names and keys compare in NFC. */
export function normalized(text: string): string {
  // Nothing below the first combining mark changes, and this test is much quicker than normalizing.
  return /[\u0300-\uffff]/.test(text) ? text.normalize() : text;
}

export function betweenBars(text: string): string {
  return `|${text.replace(/[\\|]/g, '\\$&')}|`;
}

/** The standard's `number-literal`. */
export function isNumberLiteral(text: string): boolean {
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text);
}
