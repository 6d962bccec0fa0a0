// What is told from a tree without a text. A wrong answer here picks a slow matcher, or one with another meaning.
import { Footprints, literalMayStall, NativeMatcher, readRegex } from '@isoform/regex-unicode-utils/internal';
import { describe, expect, test } from 'vitest';
import { CostModel } from '../src/pattern/native/cost.ts';
import { findObstacle } from '../src/pattern/native/obstacles.ts';
import { translate } from '../src/pattern/native/translate.ts';
import { canFallShort, isAnchored, isRigid, lengthOf, sizeOf, writtenOutSize } from '../src/pattern/syntax/length.ts';

const treeOf = (source) => readRegex(source, '').root;
const native = (source) => NativeMatcher.of(treeOf(source), new Footprints());

test.each([
  ['abc', 3, 3],
  ['a|bc', 1, 2],
  ['(?>a?)(b{2,3})', 2, 4],
  ['(?:a*){0}', 0, 0],
  ['(?:^)*', 0, 0],
  ['\\X', 1, Infinity],
  ['(a)\\1', 1, Infinity],
])('%s matches from %d to %d characters', (source, min, max) => {
  expect(lengthOf(treeOf(source))).toEqual({ min, max });
});

test.each([
  ['ab', 3, 3],
  ['(a|b)', 4, 4],
  ['a{2,5}', 2, 6],
  ['(?:ab){3,}', 4, 13],
])('%s has %i nodes, and %i when it is written out', (source, size, writtenOut) => {
  expect([sizeOf(treeOf(source)), writtenOutSize(treeOf(source))]).toEqual([size, writtenOut]);
});

test.each([
  ['isRigid', isRigid, ['ab', 'a{2}', '\\R', '(?=a|b)'], ['a|b', 'a{2,3}', '\\X', '(a?)']],
  ['isAnchored', isAnchored, ['^a', '^a|\\Ab', '(^a)'], ['a^', '^a|b', '(?m)^a', '$']],
  ['canFallShort', canFallShort, ['(^|a){2}', '(\\b|a){2}', '((?=a)|a){2}'], ['(^|a)+', '(^a){2}', '(|a){2}']],
])('%s', (_, holds, yes, no) => {
  expect([...yes, ...no].filter((source) => holds(treeOf(source)))).toEqual(yes);
});

// … stands for all beyond ASCII.
test.each([
  ['a?b?cd', 'abc', 'abcd'],
  ['a?b?', 'ab', 'ab'],
  ['ab|cd', 'ac', 'abcd'],
  ['(?!x)ab', 'a', 'ab'],
  ['[ab]é', 'ab', 'ab…'],
  ['[\\p{L}&&[a]]', 'a', 'a'],
  ['\\R', '\n\v\f\r…', '\n\v\f\r…'],
])('%s starts with one of %j, and holds only %j', (source, first, consumed) => {
  const spell = (footprint) =>
    [...footprint].map((bit, unit) => (bit ? String.fromCharCode(unit).replace('\x80', '…') : '')).join('');
  const [tree, footprints] = [treeOf(source), new Footprints()];
  expect([spell(footprints.first(tree)), spell(footprints.consumed(tree))]).toEqual([first, consumed]);
});

test.each([
  ['(?:(a){1,2}b)+', 'none'],
  ['(?:(a)b)+', 'none'],
  ['(?:^){2}', 'none'],
  ['(a)+\\1', 'none'],
  ['(?=(a))\\1', 'none'],
  ['(?:^){1,3}', 'mild'],
  ['(?:(a)|b)+', 'mild'],
  ['(?<=(a))', 'mild'],
  ['(?<=(?:(a)b))', 'mild'],
  ['(?:(a)|b)+(c)\\2', 'grave'],
  ['(?:(a)|b)+(?>c)', 'grave'],
  ['(?<=(a))(c)\\2', 'grave'],
  ['(?:(a)|b)+\\G', 'grave'],
  ['(?:^|a){2}', 'grave'],
])("the obstacle to JavaScript's matcher in %s is %s", (source, kind) => {
  const obstacle = findObstacle(treeOf(source));
  expect(obstacle ? ['grave', 'mild'][Number(obstacle.isMild)] : 'none').toBe(kind);
});

test.each([
  ['(?<n>a)\\b', 'matcher', '(a)\\b'],
  ['(?<n>a)\\b', 'separator', '(?:a)\\b'],
  ['\\d\\w\\p{Lu}\\P{Lu}', 'literal', '\\d\\w\\p{Lu}\\P{Lu}'],
  ['\\p{LD}+[^\\p{LD}]', 'literal', '[\\p{L}\\p{Nd}]+[^\\p{L}\\p{Nd}]'],
  ['(?:a?){1}', 'literal', '(?:a?){1}'],
])('%s as a %s is %s', (source, purpose, translated) => {
  expect(translate(treeOf(source), purpose).source).toBe(translated);
});

describe("the host's engine", () => {
  const long = 'a'.repeat(1001);

  test.each([
    ['a', 'lookingAt', ['ab'], true],
    ['a', 'lookingAt', [long], true],
    ['\\ba', 'lookingAt', [long.slice(1)], true],
    ['a(?=a)', 'lookingAt', [long], true],
    ['(?U)\\ba', 'lookingAt', [long], true],
    ['a(?=.)', 'lookingAt', ['a😀'], true],
    ['e', 'matches', ['e\u0301'], false],
    ['b', 'find', ['ab', 0], { start: 1, end: 2, groups: ['b'] }],
    ['c', 'find', ['ab', 0], null],
    ['(a)', 'replaceAll', ['ab', [1, '0']], 'a0b'],
    ['()'.repeat(99), 'replaceAll', ['a', ['-']], '-a-'],
    ['(,)', 'split', ['a,b,'], ['a', 'b', '']],
    ['[^a]', 'split', ['a😀a'], ['a', 'a']],
    ['.', 'canSearch', ['😀'], true],
    ['\\b.', 'canSearch', ['😀'], true],
    ['(?=a)a', 'canSearch', ['😀'], true],
    ['(?=a)[^b]', 'canSearch', ['😀'], true],
    ['(a+)b\\1', 'canSearch', ['ab '.repeat(5000)], true],
    ['\\s+x', 'canSearch', [`${' '.repeat(200)}a`.repeat(100)], true],
    ['a{1,9}b+c', 'canSearch', ['a'.repeat(20_000)], true],
    ['x|(a\\s+)', 'canSearch', [' '.repeat(2 ** 20)], true],
  ])('serves call %#, of %s', (source, method, args, result) => {
    expect(native(source)[method](...args)).toEqual(result);
  });

  test.each([
    ['\\ba', 'lookingAt', [long]],
    ['(?<!b)a', 'lookingAt', [long]],
    ['\\be', 'lookingAt', ['e\u0301']],
    ['(a+)+b', 'lookingAt', ['a']],
    ['.', 'find', ['😀', 1]],
    ['()'.repeat(100), 'replaceAll', ['a', ['-']]],
    ['a*', 'split', ['b']],
    ['(a)\\1', 'split', ['b']],
    ['(?>a|b)', 'split', ['b']],
  ])('leaves call %#, of %s, to the others', (source, method, args) => {
    expect(native(source)[method](...args)).toBeUndefined();
  });

  test.each([
    ['(?=.).', '😀'],
    ['\\B.', '😀'],
    ['(.)\\1', '😀'],
    ['(a+)b+\\1', `${'a'.repeat(9000)}b`],
    ['\\s+x', `${'a'.repeat(3072)}${' '.repeat(1024)}`],
    ['(?:ab)+', 'ab'.repeat(2 ** 18)],
    ['.*.*.*.*x', 'a\n'.repeat(5000)],
  ])('may not search for %s in text %#', (source, text) => {
    expect(native(source).canSearch(text)).toBe(false);
  });

  test('gives the same answer when it is asked again', () => {
    const matcher = native('a+b');
    const ask = () => [matcher.matches('aab'), matcher.lookingAt('aab'), matcher.canSearch('aab')];
    expect([...ask(), ...ask()]).toEqual(Array(6).fill(true));
  });

  test.each([
    ['a long source', '.'.repeat(5000)],
    ['many properties', '\\pL'.repeat(250)],
  ])('is spared %s', (_, source) => {
    expect(native(source)).toBeUndefined();
  });
});

describe('the cost of a plain backtracking engine', () => {
  const costOf = (source) => new CostModel(treeOf(source), new Footprints()).costAt(100);

  test.each([
    '(?:a?){5}',
    `${'(?:a'.repeat(8)}${'b){4}'.repeat(8)}`,
    '(?:a?)*',
    '(?:a|a)+',
    `${'(?:a'.repeat(12)}${'b)*'.repeat(12)}`,
  ])('has no bound for %s', (source) => {
    expect(costOf(source)).toBe(Infinity);
  });

  test.each([
    ['(?:ab){0,2}c', '(?:ab){2}c'],
    ['(?:ab)*a*a*', '(?:ab)*'],
    ['(?:a|a){6}', '(?:a|a){5}'],
    ['(?=a*a*)', '(?=a*b*)'],
    ['(?<=ba*)', '(?<=ab)'],
    ['(?<=aa*)', '(?<=a*a)'],
    ['(?=a*a)', '(?=aa*)'],
    ['(?:ab){0,5}c*c*', '(?:ab){5}'],
  ])('is more for %s than for %s, and bounded', (dearer, cheaper) => {
    expect(costOf(dearer)).toBeGreaterThan(costOf(cheaper));
    expect(costOf(dearer)).toBeLessThan(Infinity);
  });

  test.each(['a*a*a*', '(a*a*a*)', 'b|a*a*a*'])('leaves out the last run of %s, which cannot fail', (source) => {
    expect(literalMayStall(readRegex(source, ''))).toBe(false);
    expect(literalMayStall(readRegex(`(?:${source})b`, ''))).toBe(true);
  });
});
