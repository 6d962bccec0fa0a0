import type { Call, Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';

const words = (text: string): string[] => text.split(' ');

const CHARACTERS = [...'aabbcABk1 _-\n\r.éÉßſKσςΣİıǅ٣\u0301\u2028\u0085😀𐐀𐐨\u{1D167}'];
const ESCAPES = words(
  String.raw`\d \D \w \W \s \S \h \H \v \V \t \n \x61 \x{1F600} \u00E9 \uD83D\uDE00 \0141 \cJ \. \- \Qa.\E \&`,
);
const PROPERTIES = words(
  'L Lu Ll Lt Mn C So IsL IsLatin IsDeseret sc=Grek InGreek InEmoticons blk=Basic_Latin Lower Upper Alpha Punct Graph Print Blank XDigit ' +
    'IsAlphabetic IsLowercase IsTitlecase IsWord IsPunct javaLowerCase javaWhitespace javaJavaIdentifierPart gc=Nd LD L1 all',
);
const ANCHORS = words(String.raw`^ $ \b \B \A \z \Z \G \R . .`);
const CAPTURING = words('( ( ( ( ( (?<name>');
const GROUPING = words('(?: (?: (?: (?i: (?iu: (?-i: (?s: (?m: (?U:');
/** Nothing backtracks into these. */
const SEALING = words('(?> (?= (?! (?<= (?<!');
const BOUNDED_COUNTS = words('? {2} {0,2} {1,3}');
const COUNTS = [...BOUNDED_COUNTS, ...words('* + {2,}')];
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
  const members = (): string => random.list(1, 3, member).join('');
  // Under the flag `x` an operand of bare spaces is empty, which Java misreads in ways that cannot be predicted.
  const operands = random.list(1, random.chance(0.3) ? 3 : 1, () => members().replace(/^[ \n\r]+$/, '\\$&'));
  return `[${random.chance(0.3) ? '^' : ''}${operands.join('&&')}]`;
}

/**
 * Two faults of Java's have no answer that can be predicted, so they are left out (see docs/differences.md). It keeps a
 * group that was set on a failed path if nothing backtracks into that group, and it takes `\X` in a look-behind for empty.
 */
interface Place {
  readonly depth: number;
  /** `hidden` allows groups everywhere, since neither a call nor a reference reads them. */
  readonly groups: 'none' | 'read' | 'hidden';
  readonly hasReferences: boolean;
  readonly isBehind: boolean;
}

function group(random: Random, place: Place, quantifier: string): string {
  const sealed = place.groups === 'hidden' ? 'hidden' : 'none';
  const groups = /.\+$/.test(quantifier) ? sealed : place.groups;
  const opening = random.pick(
    random.pick(groups === 'none' ? [GROUPING, SEALING] : [CAPTURING, CAPTURING, GROUPING, SEALING]),
  );
  const hasChoice = random.chance(0.4);
  // Java does not backtrack into the rounds of a repetition that has no choice to make.
  const isSealed = SEALING.includes(opening) || (/^[*+{]/.test(quantifier) && !hasChoice);
  const isBehind = place.isBehind || /^\(\?<[=!]/.test(opening);
  const inner: Place = { ...place, depth: place.depth - 1, groups: isSealed ? sealed : groups, isBehind };
  return `${opening}${regex(random, inner, hasChoice)})`;
}

function term(random: Random, place: Place): string {
  // Most look-behinds that people write have an upper bound.
  const counts = place.isBehind && random.chance(0.6) ? BOUNDED_COUNTS : COUNTS;
  const quantifier = random.chance(0.35) ? random.pick(counts) + random.pick(['', '', '', '?', '+']) : '';
  if (place.depth > 0 && random.chance(0.25)) return group(random, place, quantifier) + quantifier;
  const atom = random.pick([
    () => random.pick('abc'),
    // Under the flag `x` the quantifier after a bare space would go to the item before it.
    () => random.pick(CHARACTERS).replace(/[ \n\r]/, (space) => (quantifier ? `\\${space}` : space)),
    () => random.pick(ESCAPES),
    () => random.pick(place.isBehind ? ANCHORS : [...ANCHORS, '\\X']),
    () => random.pick([property(random), place.hasReferences ? '\\1' : 'b', `(?${random.pick('imsxdU')})a`]),
    () => characterClass(random, 1),
  ])();
  return atom + quantifier;
}

function regex(random: Random, place: Place, hasChoice: boolean): string {
  const sequence = (): string => random.list(0, 3, () => term(random, place)).join('');
  return hasChoice ? random.list(2, 3, sequence).join('|') : sequence();
}

/** Every match sets the group in this sealed start, so none from a failed path is left over. */
function sealedStart(random: Random): string {
  const opening = random.pick(['(?>', '(?=', '(?<=']);
  const place: Place = { depth: 1, groups: 'none', hasReferences: false, isBehind: opening === '(?<=' };
  return `${opening}(${regex(random, place, random.chance(0.3))}))`;
}

function callOn(random: Random, readsGroups: boolean): Call {
  const text = random.list(0, 7, () => random.pick(random.chance(0.5) ? 'abc' : CHARACTERS)).join('');
  const replacement = readsGroups ? random.pick(REPLACEMENTS) : '[$0]';
  const calls: Call[] = [
    ['matches', [text]],
    ['lookingAt', [text]],
    [random.pick(['replaceAll', 'replaceFirst']), [text, replacement]],
    ['split', [text, random.integer(-1, 3)]],
  ];
  if (readsGroups) calls.push(['findAll', [text]], ['findAll', [text]], ['find', [text, random.integer(0, 2)]]);
  return random.pick(calls);
}

function regexQuestion(random: Random): Question {
  const readsGroups = random.chance(0.8);
  const place: Place = {
    depth: 2,
    groups: readsGroups ? 'read' : 'hidden',
    hasReferences: readsGroups,
    isBehind: false,
  };
  const body = regex(random, place, random.chance(0.2));
  const source = random.chance(0.1) ? `${sealedStart(random)}(?:${body})` : body;
  return {
    from: 'regex-unicode-utils',
    make: ['Pattern', source, random.pick(['', '', '', '', 'i', 'iu', 'm', 'md', 's', 'x', 'U', 'iU'])],
    calls: random.list(6, 6, () => callOn(random, readsGroups)),
  };
}

function unicodeSet(random: Random, depth: number): string {
  const name = (): string =>
    random.pick(words('L Lu Greek sc=Latn scx=Grek Emoji alpha digit punct xdigit graph blk=Emoticons Cased=No Any'));
  const inner = (): string =>
    depth && random.chance(0.5) ? unicodeSet(random, depth - 1) : random.pick([`[:${name()}:]`, `\\P{${name()}}`]);
  const member = (): string =>
    random.pick([
      () => random.pick(CHARACTERS),
      () => random.pick(words(String.raw`a-c α-ω {ab} {a} {} \u0061 \x{1F600} \n \- \141 $ : & ^ - --é`)),
      inner,
      () => inner() + random.pick('&-') + inner(),
    ])();
  return `[${random.chance(0.25) ? '^' : ''}${random.list(0, 4, member).join(random.pick(['', ' ']))}]`;
}

export const topics: Topic[] = [
  { name: 'regex-java', reference: 'java', generate: regexQuestion },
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
