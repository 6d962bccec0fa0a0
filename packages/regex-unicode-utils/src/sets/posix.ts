/** What the POSIX names mean beyond ASCII (UTS #18, annex C), as members of a class. */
export const UNICODE_POSIX: Readonly<Record<string, string>> = {
  ALNUM: '\\p{Alpha}\\p{Nd}',
  ALPHA: '\\p{Alpha}',
  BLANK: '\\p{Zs}\\t',
  CNTRL: '\\p{Cc}',
  DIGIT: '\\p{Nd}',
  GRAPH: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}',
  LOWER: '\\p{Lowercase}',
  PRINT: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}',
  PUNCT: '\\p{P}',
  SPACE: '\\p{White_Space}',
  UPPER: '\\p{Uppercase}',
  XDIGIT: '\\p{Nd}\\p{Hex}',
};
