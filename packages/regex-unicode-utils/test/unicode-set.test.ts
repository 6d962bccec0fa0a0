import { UnicodeSet } from '@isoform/regex-unicode-utils';
import { describe, expect, test } from 'vitest';

const r = String.raw;

describe('UnicodeSet', () => {
  const candidates = ['a', 'b', 'c', 'Z', 'α', '-', '😀', 'ch', ''];

  test.each([
    ['[a-c]', 'a b c'],
    ['[ a - b - ]', 'a b -'],
    ['[[a-c]-[b]{ch}]', 'a c ch'],
    ['[[:L:]&[:^Ll:]]', 'Z'],
    [r`[^\p{L}{ch}]`, '- 😀'],
    [r`\p{ script = greek }`, 'α'],
    [r`[\uD83D\uDE00\141]`, 'a 😀'],
    ['[:Alphabetic=No:]', '- 😀'],
    ['[:blk=Emoticons:]', '😀'],
    ['[--a]', 'a Z -'],
    ['[-b]', 'b -'],
    ['[b-\u0085]', 'b -'],
    ['[: ^L:]', '- 😀'],
    [r`\P{gc=Letter}`, '- 😀'],
    ['[:scx=Grek:]', 'α'],
    ['[:Uppercase=T:]', 'Z'],
    ['[:xdigit:]', 'a b c'],
    ['[:ASCII:]', 'a b c Z -'],
    [r`[\x61\u{62}\U00000063\-{Z}]`, 'a b c Z -'],
    ['[[{ch}a]&[{ch}b]]', 'ch'],
    ['[[{ch}a]-[{ch}b]]', 'a'],
  ])('%s has %s', (pattern, members) => {
    const set = new UnicodeSet(pattern);
    const regExp = new RegExp(`^${set.toRegExpSource()}$`, 'u');
    expect(candidates.filter((text) => set.has(text)).join(' ')).toBe(members);
    expect(candidates.filter((text) => regExp.test(text)).join(' ')).toBe(members);
  });

  test.each([
    [r`[\a\b\t\n\v\f\r\e]`, '\x07\b\t\n\v\f\r\x1b'],
    [r`[\cA\0]`, '\x01\0'],
    ['[$\u0085]', '\uffff'],
    ['[$a]', '$a'],
    ['[:Unknown:]', '\u0378\ue000'],
  ])('%s has each of %j, and no x', (pattern, members) => {
    const set = new UnicodeSet(pattern);
    expect([...`${members}x`].filter((text) => set.has(text)).join('')).toBe(members);
  });

  test('its source tries the longest string first and the empty one last', () => {
    expect(new UnicodeSet('[a{}{a.}{abc}]').toRegExpSource()).toBe(r`(?:abc|a\.|[a]|)`);
  });

  test.each([
    ['union', 'a b c ch'],
    ['intersection', 'b'],
    ['difference', 'a ch'],
    ['complement', 'c Z α - 😀'],
  ])('%s', (operation, members) => {
    const set = new UnicodeSet('[ab{ch}]')[operation](new UnicodeSet('[bc]'));
    expect(candidates.filter((text) => set.has(text)).join(' ')).toBe(members);
  });

  test.each([
    ['a', 'invalid-pattern', 0],
    ['[a', 'invalid-pattern', 2],
    ['[z-a]', 'invalid-pattern', 1],
    ['[a&b]', 'invalid-pattern', 3],
    ['[a]b', 'invalid-pattern', 3],
    ['[a^]', 'invalid-pattern', 2],
    ['[a-[b]]', 'invalid-pattern', 1],
    ['[!-$]', 'invalid-pattern', 1],
    [r`[\u12]`, 'invalid-pattern', 1],
    [r`[\x{110000}]`, 'invalid-pattern', 1],
    ['[:L', 'invalid-pattern', 0],
    ['[:Cased=Maybe:]', 'invalid-pattern', 0],
    [r`[\N{BULLET}]`, 'unsupported', 1],
    ['[[:Nope:]]', 'invalid-pattern', 1],
    ['[:Line_Break=AL:]', 'unsupported', 0],
  ])('%s is %s at %i', (pattern, code, offset) => {
    expect(() => new UnicodeSet(pattern)).toThrow(expect.objectContaining({ code, offset }));
  });
});
