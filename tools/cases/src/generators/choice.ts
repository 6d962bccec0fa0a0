import { type Call, double, type Question, type Topic, type Value } from '../question.ts';
import type { Random } from '../random.ts';

const WORDS = ['a', 'ab', 'many', ' ', '😀', '#', '<', '≤', '{0}', '{n,choice,0#a|1#b}', "it's"];
const SYNTAX = ["'", "''", "'|'", "'{'", '|', '{', '}', '{}', '{a b}'];
const ODD_LIMITS = ['∞', '-∞', '+∞', 'NaN', '-0', '-0.0', '1e3', '.5', '5.', '1f', '0x1p1', '', '1e', ' 2 ', "'3'"];

function text(random: Random, pieces: readonly string[]): string {
  return random.list(0, 3, () => random.pick(pieces)).join('');
}

/** Mostly ascending, in steps that doubles hold exactly and steps that they do not. */
function limits(random: Random): number[] {
  let limit = random.pick([-2, 0, 0, 1e7, 2e15, 1e-5]);
  return random.list(1, 4, () => {
    limit += random.pick([1, 1, 0.5, 0.1, 1000, 0, -1]);
    return limit;
  });
}

/**
 * ICU matches each piece of a text with quoting in its middle at the same place, so it takes `a` for `a''a`. What it
 * then finds cannot be predicted, so such choices are only formatted.
 */
function calls(random: Random, near: readonly number[], texts: readonly string[], isParsed: boolean): Call[] {
  const value = (): Value =>
    double(random.pick(near) + random.pick([0, 0, 1e-9, -1e-9, 0.5, NaN, Infinity, -Infinity]));
  const parses: Call[] = [
    ['parse', [random.pick(texts)]],
    ['parseAt', [`x${random.pick(texts)}${random.pick(texts)}`, random.integer(0, 1)]],
  ];
  return [
    ...random.list(3, 3, (): Call => ['format', [value()]]),
    ['format', [String(random.pick(near))]],
    ...(isParsed ? parses : []),
    ['toPattern', []],
  ];
}

/** Whether a text has its own first character again after some quoting. */
const repeatsAfterQuoting = (source: string): boolean => /^['|{}]*(.).*(['|{}]\1|''|\|\|)|^['|{}]{2}/u.test(source);

function fromRanges(random: Random, isIcu: boolean): Pick<Question, 'make' | 'calls'> {
  const numbers = limits(random);
  // ICU crashes on an unmatched brace, and quotes two neighbouring bars so that they read back as another text.
  const pieces = [...WORDS.slice(0, 9), ...(!isIcu || random.chance(0.15) ? ["'", '|'] : [])];
  const texts = numbers.map(() => text(random, pieces)).map((each) => (isIcu ? each.replace(/\|['|]*\|/g, '|') : each));
  const ranges = numbers.map((limit, index) => ({ limit, exclusive: random.chance(0.3), text: texts[index] }));
  const isParsed = !isIcu || !texts.some(repeatsAfterQuoting);
  return { make: ['ChoiceFormat.fromRanges', ranges], calls: calls(random, numbers, texts, isParsed) };
}

function fromPattern(random: Random, isIcu: boolean): Pick<Question, 'make' | 'calls'> {
  const numbers = limits(random);
  const texts = numbers.map(() => text(random, random.chance(isIcu ? 0.05 : 0.2) ? [...WORDS, ...SYNTAX] : WORDS));
  const choices = numbers.map(
    (limit, index) => `${random.chance(0.1) ? random.pick(ODD_LIMITS) : limit}${random.pick('##<≤')}${texts[index]}`,
  );
  const isParsed = !isIcu || !texts.some(repeatsAfterQuoting);
  return { make: ['ChoiceFormat', choices.join('|')], calls: calls(random, numbers, texts, isParsed) };
}

function question(random: Random, isIcu: boolean): Question {
  const from = isIcu ? 'choice-format' : 'choice-format/java';
  return { from, ...(random.chance(0.3) ? fromRanges : fromPattern)(random, isIcu) };
}

export const topics: Topic[] = [
  { name: 'choice-icu', reference: 'icu', generate: (random) => question(random, true) },
  { name: 'choice-java', reference: 'java', generate: (random) => question(random, false) },
];
