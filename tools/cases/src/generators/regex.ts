import type { Call, Difference, Topic, Value } from '../question.ts';
import type { Random } from '../random.ts';

const words = (text: string): string[] => text.split(' ');

const CHARACTERS = [...'aabbcABk1 _-\n\r.éÉßſKσςΣİıǅ٣\u0301\u2028\u0085😀𐐀𐐨'];
const ESCAPES = words(
  String.raw`\d \D \w \W \s \S \h \H \v \V \t \n \x61 \x{1F600} \u00E9 \uD83D\uDE00 \0141 \cJ \. \- \Qa.\E \&`,
);
const PROPERTIES = words(
  'L Lu Ll Lt Mn C So IsL IsLatin IsDeseret sc=Grek InGreek InEmoticons blk=Basic_Latin Lower Upper Alpha Punct Graph Print Blank XDigit ' +
    'IsAlphabetic IsLowercase IsTitlecase IsWord IsPunct javaLowerCase javaWhitespace javaJavaIdentifierPart gc=Nd LD L1 all',
);
const ANCHORS = words(String.raw`^ $ \b \B \A \z \Z \G \R \X . .`);
const OPENINGS = words('( ( ( (?: (?: (?> (?= (?! (?<= (?<! (?i: (?iu: (?-i: (?s: (?m: (?U: (?<name>');
const QUANTIFIERS = words('? * + {2} {0,2} {1,3} {2,}');
const REPLACEMENTS = ['x', '[$0]', '<$1>', '$12', '\\$', '$', '\\', `\${name}`, ''];

const property = (random: Random): string => `\\${random.pick('ppP')}{${random.pick(PROPERTIES)}}`;

function characterClass(random: Random, depth: number): string {
  const member = (): string =>
    random.pick([
      () => random.pick(CHARACTERS),
      () => random.pick(['a-c', 'A-Z', 'à-ÿ', 'j-t', '0-9', 'α-ω', '𐐀-𐐧']),
      () => random.pick(ESCAPES),
      () => property(random),
      () => (depth ? characterClass(random, depth - 1) : 'b'),
    ])();
  const operands = random.list(1, random.chance(0.3) ? 3 : 1, () => random.list(1, 3, member).join(''));
  return `[${random.chance(0.3) ? '^' : ''}${operands.join('&&')}]`;
}

function regex(random: Random, depth: number): string {
  const atom = (): string =>
    random.pick([
      () => random.pick('abc'),
      () => random.pick(CHARACTERS),
      () => random.pick(ESCAPES),
      () => random.pick(ANCHORS),
      () => random.pick([property(random), '\\1', `(?${random.pick('imsxdU')})a`]),
      () => characterClass(random, 1),
      () => (depth ? `${random.pick(OPENINGS)}${regex(random, depth - 1)})` : 'a'),
      () => (depth ? `(${regex(random, depth - 1)})` : 'b'),
    ])();
  const term = (): string =>
    atom() + (random.chance(0.35) ? random.pick(QUANTIFIERS) + random.pick(['', '', '', '?', '+']) : '');
  return random.list(1, random.chance(0.3) ? 3 : 1, () => random.list(0, 3, term).join('')).join('|');
}

function callOn(random: Random): Call {
  const text = random.list(0, 7, () => random.pick(random.chance(0.5) ? 'abc' : CHARACTERS)).join('');
  return random.pick<Call>([
    ['matches', [text]],
    ['lookingAt', [text]],
    ['findAll', [text]],
    ['findAll', [text]],
    ['find', [text, random.integer(0, 2)]],
    [random.pick(['replaceAll', 'replaceFirst']), [text, random.pick(REPLACEMENTS)]],
    ['split', [text, random.integer(-1, 3)]],
  ]);
}

function unicodeSet(random: Random, depth: number): string {
  const name = (): string =>
    random.pick(words('L Lu Greek sc=Latn scx=Grek Emoji alpha digit punct xdigit graph blk=Emoticons Cased=No Any'));
  const inner = (): string =>
    depth && random.chance(0.5) ? unicodeSet(random, depth - 1) : random.pick([`[:${name()}:]`, `\\P{${name()}}`]);
  const member = (): string =>
    random.pick([
      () => random.pick(CHARACTERS),
      () => random.pick(words(String.raw`a-c α-ω {ab} {a} {} \u0061 \x{1F600} \n \- \141 $ : & ^`)),
      inner,
      () => inner() + random.pick('&-') + inner(),
    ])();
  return `[${random.chance(0.25) ? '^' : ''}${random.list(0, 4, member).join(random.pick(['', ' ']))}]`;
}

const patternOf = ({ make }: Difference): string => String(make?.[1]);

/** Whether two answers are the same but for groups that the reference has and Isoform leaves unset. */
function onlySetsMoreGroups(reference: Value | undefined, isoform: Value | undefined): boolean {
  if (isoform === null && typeof reference === 'string') return true;
  if (typeof isoform !== 'object' || typeof reference !== 'object' || !isoform || !reference)
    return isoform === reference;
  const [ours, theirs] = [Object.values(isoform), Object.values(reference)] as [Value[], Value[]];
  return ours.length === theirs.length && ours.every((value, index) => onlySetsMoreGroups(theirs[index], value));
}

export const topics: Topic[] = [
  {
    name: 'regex-java',
    reference: 'java',
    generate: (random) => ({
      from: 'regex-unicode-utils',
      make: ['Pattern', regex(random, 2), random.pick(['', '', '', '', 'i', 'iu', 'm', 'md', 's', 'x', 'U', 'iU'])],
      calls: random.list(6, 6, () => callOn(random)),
    }),
    known: [
      {
        reason: 'Java miscounts the length of a look-behind that has no upper bound',
        covers: (difference) => /\(\?<[=!].*([*+]|,\}|\\X)/s.test(patternOf(difference)),
      },
      {
        reason: 'Java keeps a group that was set on a path that failed',
        covers: (difference) =>
          /\((\?[=!>]|\?<[=!]).*\((?!\?)|\(\?[^)]*\(\?<name|\)([?*+]|\{[\d,]+\})\+/s.test(patternOf(difference)),
      },
      {
        reason: 'Java keeps a group that was set in a repetition that it gave up',
        covers: (difference) =>
          /\(.*\(.*\).*\)[?*+{]/s.test(patternOf(difference)) &&
          onlySetsMoreGroups(difference.reference, difference.isoform),
      },
      {
        reason: 'Java can match between the halves of a surrogate pair',
        covers: ({ reference }) => typeof reference === 'string' && /\p{Cs}/u.test(reference),
      },
      {
        reason: 'Java misreads "&&" with an empty side, or after a class that follows an earlier "&&"',
        covers: (difference) => /&&&|\[\^?&&|&&\]|&&\[.*\][^\]&].*&&/s.test(patternOf(difference)),
      },
    ],
  },
  {
    name: 'unicode-set',
    reference: 'icu',
    generate: (random) => ({
      from: 'regex-unicode-utils',
      make: ['UnicodeSet', unicodeSet(random, 2)],
      calls: random.list(6, 6, (): Call => ['has', [random.pick([...CHARACTERS, 'ab', '', '$', '\uffff'])]]),
    }),
  },
];
