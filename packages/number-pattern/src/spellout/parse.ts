// Reads a number by running the rules backwards. A substitution ends where the rule's next words begin, so each reading
// is of a window of the text. Readings are remembered, and a window is never wider than what the rules can read of it:
// the work thus depends on the length of the number's words, and not on the text that follows them.
import { digitValue, MAX_DEPTH, rangeError } from '@isoform/support/internal';
import { nearestDouble } from './amount.ts';
import { isSubstitution, type Rule, type RuleBook, type RuleSet, type Substitution } from './resolve.ts';
import type { SpecialKind } from './syntax.ts';

export type SpelloutParseResult =
  | { readonly value: number; readonly end: number; readonly errorIndex?: undefined }
  | { readonly errorIndex: number; readonly value?: undefined; readonly end?: undefined };

interface Match {
  readonly value: number;
  readonly end: number;
}

/** A stretch of the text, and what may be read there. */
interface Window {
  readonly start: number;
  readonly end: number;
  /** Only rules with a lower base apply: no thousands stand before "hundred". */
  readonly bound: number;
  /** A bit for each kind of special rule that an enclosing reading has tried. There is no "minus minus". */
  readonly tried: number;
}

/** The spellings of some words, of which a plural has several, longest first. */
type Words = readonly string[];

/** A rule as its words and substitutions take turns. */
interface Shape {
  readonly base: number;
  readonly divisor: number;
  readonly prefix: Words;
  readonly steps: readonly { readonly substitution: Substitution; readonly after: Words }[];
}

interface Memory {
  readonly bound: number;
  readonly tried: number;
  match: Match | undefined;
  /** The depth of the reading while it is under way, and then infinity. */
  openAt: number;
}

/** The state of one call of `parseAt`. */
interface Reading {
  readonly text: string;
  readonly shapes: Map<Rule, Shape>;
  /** By what was read, and then by the two ends of the window. */
  readonly memories: Map<Substitution['target'], Map<number, Memory[]>>;
  depth: number;
  /** The least depth of a reading under way that the present one has needed, or infinity. */
  neededDepth: number;
  work: number;
}

/** In the order in which they are tried. */
const SPECIAL_KINDS: readonly SpecialKind[] = ['negative', 'improper', 'proper', 'default', 'infinity', 'nan'];
const ALL_KINDS = -1;
/** As in ICU, the rules from here up are not read: a double cannot hold their numbers, and most only write digits. */
const HIGHEST_BOUND = 2 ** 54;
const SHORT_WINDOW = 500;
const MAX_WORK = 2_000_000;
/** What it costs to remember a reading, against trying a rule. */
const COST_OF_MEMORY = 10;

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

function spend(reading: Reading, work: number): void {
  reading.work += work;
  if (reading.work > MAX_WORK || reading.depth > MAX_DEPTH) {
    throw rangeError('The text has too many readings under these rules; parse a shorter part of it', 'limit');
  }
}

function shapeOf({ shapes }: Reading, rule: Rule): Shape {
  let shape = shapes.get(rule);
  if (shape) return shape;
  const runs: string[][] = [['']];
  for (const piece of rule.pieces) {
    if (isSubstitution(piece)) runs.push(['']);
    else {
      const endings = typeof piece === 'string' ? [piece] : Array.from(piece.forms.values());
      const joined = (runs.pop() as string[]).flatMap((before) => endings.map((ending) => before + ending));
      runs.push(joined.sort((a, b) => b.length - a.length));
    }
  }
  shape = {
    base: nearestDouble(rule.base),
    divisor: nearestDouble(rule.divisor),
    prefix: runs[0] as Words,
    steps: rule.pieces
      .filter(isSubstitution)
      .map((substitution, index) => ({ substitution, after: runs[index + 1] as Words })),
  };
  shapes.set(rule, shape);
  return shape;
}

/** Where `words` end if they stand at `start`. */
function endOfWords(reading: Reading, words: Words, start: number, end: number): number | undefined {
  spend(reading, words.length);
  for (const spelling of words) {
    if (start + spelling.length <= end && reading.text.startsWith(spelling, start)) return start + spelling.length;
  }
  return undefined;
}

/** Reads single digits below the window's bound, with or without spaces between them. `next` is past the last spaces. */
function readDigits(
  reading: Reading,
  target: Substitution['target'],
  window: Window,
): { digits: string; end: number; next: number } {
  const { text } = reading;
  let digits = '';
  let end = window.start;
  for (let next = end; ; ) {
    // A decimal pattern would read all the digits that follow as one number.
    const first = text.codePointAt(next) ?? 0;
    const second = next + String.fromCodePoint(first).length;
    const isRun = digitValue(first) >= 0 && digitValue(text.codePointAt(second) ?? 0) >= 0;
    const limit = isRun ? Math.min(second, window.end) : window.end;
    const digit = read(reading, target, { start: next, end: limit, bound: window.bound, tried: ALL_KINDS });
    if (!digit || !isCount(digit.value) || digit.value >= window.bound) return { digits, end, next };
    digits += digit.value;
    end = digit.end;
    for (next = end; next < window.end && text[next] === ' '; ) next++;
    spend(reading, next - end);
  }
}

/** Reads a substitution, and puts it together with `known`, the value that its rule has so far. */
function readSubstitution(
  reading: Reading,
  { operand, target, isDoubled }: Substitution,
  { base, divisor }: Shape,
  known: number,
  window: Window,
): Match | undefined {
  const readAs = (bound: number, compose: (part: number) => number, tried = window.tried): Match | undefined => {
    const match = read(reading, target, { start: window.start, end: window.end, bound, tried });
    return match && { value: compose(match.value), end: match.end };
  };
  switch (operand) {
    case 'same':
      return readAs(window.bound, (part) => part);
    case 'absolute':
      return readAs(HIGHEST_BOUND, (part) => -part);
    case 'quotient':
      return readAs(divisor, (part) => part * divisor);
    case 'remainder':
      return readAs('pieces' in target ? window.bound : divisor, (part) => known - (known % divisor) + part);
    case 'integer':
      return readAs(HIGHEST_BOUND, (part) => known + part, ALL_KINDS);
    case 'fraction':
      return readAs(HIGHEST_BOUND, (part) => known + part);
    case 'digits': {
      const { digits, end } = readDigits(reading, target, { ...window, bound: 10 });
      if (!digits) return undefined;
      // Adding the two as doubles would make 1.1400000000000001 of "one point one four".
      return { value: isCount(known) ? Number(`${known}.${digits}`) : known + Number(`.${digits}`), end };
    }
    case 'numerator': {
      const zeros = isDoubled ? readDigits(reading, target, { ...window, bound: 1 }) : undefined;
      const match = read(reading, target, {
        ...window,
        start: zeros?.next ?? window.start,
        bound: base,
        tried: ALL_KINDS,
      });
      if (!match || !isCount(match.value)) return undefined;
      return { value: zeros ? Number(`.${zeros.digits}${match.value}`) : match.value / base, end: match.end };
    }
  }
}

/** Reads a substitution and the words after it, at the first place where those words follow a whole reading. */
function readStep(
  reading: Reading,
  { substitution, after }: Shape['steps'][number],
  shape: Shape,
  known: number,
  window: Window,
): Match | undefined {
  // Most rules fail for want of their words, and in a short window that is quicker to see than to read up to them.
  if (window.end - window.start <= SHORT_WINDOW) {
    const stretch = reading.text.slice(window.start, window.end);
    if (!after.some((spelling) => stretch.includes(spelling))) return undefined;
  }
  const longest = readSubstitution(reading, substitution, shape, known, window);
  if (!longest) return undefined;
  for (let split = after[0] ? window.start + 1 : longest.end; split <= longest.end; split++) {
    const end = endOfWords(reading, after, split, window.end);
    if (split === longest.end) return end === undefined ? undefined : { value: longest.value, end };
    if (end === undefined || end === split) continue;
    const match = readSubstitution(reading, substitution, shape, known, { ...window, end: split });
    if (match?.end === split) return { value: match.value, end };
  }
  return undefined;
}

function readRule(reading: Reading, shape: Shape, window: Window): Match | undefined {
  const start = endOfWords(reading, shape.prefix, window.start, window.end);
  if (start === undefined) return undefined;
  let match: Match | undefined = { value: shape.base, end: start };
  const { end, bound, tried } = window;
  for (const step of shape.steps) {
    match &&= readStep(reading, step, shape, match.value, { start: match.end, end, bound, tried });
  }
  return match;
}

/** The longest reading by any rule. Of equal ones, a special rule's wins, and then that of the highest base. */
function readSet(reading: Reading, { rules, special, commonDenominator }: RuleSet, window: Window): Match | undefined {
  let longest: Match | undefined;
  const consider = (match: Match | undefined, value = match?.value): void => {
    if (match && match.end > (longest?.end ?? window.start)) longest = { value: value as number, end: match.end };
  };
  let { tried } = window;
  SPECIAL_KINDS.forEach((kind, bit) => {
    const rule = special[kind];
    if (!rule || tried & (1 << bit)) return;
    tried |= 1 << bit;
    const constant = kind === 'nan' ? Number.NaN : kind === 'infinity' ? Number.POSITIVE_INFINITY : undefined;
    consider(readRule(reading, shapeOf(reading, rule), { ...window, tried }), constant);
  });
  const inner = { ...window, tried };
  spend(reading, rules.length);
  for (let index = rules.length - 1; index >= 0 && longest?.end !== window.end; index--) {
    const shape = shapeOf(reading, rules[index] as Rule);
    if (!commonDenominator && shape.base >= window.bound) continue;
    // A fraction without a numerator, such as "a half", is one part.
    consider(readRule(reading, shape, inner), commonDenominator && !shape.steps.length ? 1 / shape.base : undefined);
  }
  return longest;
}

function readAfresh(reading: Reading, target: Substitution['target'], window: Window): Match | undefined {
  if ('rules' in target) return readSet(reading, target, window);
  if ('pieces' in target) return readRule(reading, shapeOf(reading, target), window);
  const { value, end } = target.parseAt(reading.text.slice(window.start, window.end), 0);
  return end ? { value: value as number, end: window.start + end } : undefined;
}

function memoriesOf({ text, memories }: Reading, target: Substitution['target'], { start, end }: Window): Memory[] {
  const byWindow = memories.get(target) ?? new Map<number, Memory[]>();
  const key = start + (text.length - end) * text.length;
  const known = byWindow.get(key);
  if (known) return known;
  const none: Memory[] = [];
  memories.set(target, byWindow.set(key, none));
  return none;
}

/** The longest reading of at least one character from the start of a window. */
function read(reading: Reading, target: Substitution['target'], window: Window): Match | undefined {
  const { start, end, bound, tried } = window;
  if (start >= end) return undefined;
  const memories = memoriesOf(reading, target, window);
  spend(reading, 1 + memories.length);
  for (const memory of memories) {
    if (!('format' in target || (memory.bound === bound && memory.tried === tried))) continue;
    reading.neededDepth = Math.min(reading.neededDepth, memory.openAt);
    return memory.match;
  }
  // It is remembered as a failure until it is done, so a reading that needs itself fails.
  const { depth, neededDepth } = reading;
  const memory: Memory = { bound, tried, match: undefined, openAt: depth };
  memories.push(memory);
  reading.depth++;
  reading.neededDepth = Infinity;
  const match = readAfresh(reading, target, window);
  spend(reading, COST_OF_MEMORY + (match ? match.end - start : 0));
  reading.depth--;
  if (match && match.end > start) memory.match = match;
  memory.openAt = Infinity;
  // Two sets can start with each other, as Lithuanian's do. What one reads within the other holds only there.
  if (reading.neededDepth < depth) memories.splice(memories.indexOf(memory), 1);
  reading.neededDepth = Math.min(reading.neededDepth, neededDepth);
  return memory.match;
}

/** Returns a parser that tries every public set. The longest reading wins, and of equal ones the first. */
export function createParser({ publicSets }: RuleBook): (text: string, index: number) => SpelloutParseResult {
  const shapes = new Map<Rule, Shape>();
  return (text, index) => {
    const reading: Reading = { text, shapes, memories: new Map(), depth: 0, neededDepth: Infinity, work: 0 };
    let longest: Match | undefined;
    for (const set of publicSets) {
      if (!set.isParsed || longest?.end === text.length) continue;
      const match = read(reading, set, { start: index, end: text.length, bound: HIGHEST_BOUND, tried: 0 });
      if (match && match.end > (longest?.end ?? index)) longest = match;
    }
    // Adding zero drops the sign of "minus zero".
    return longest ? { value: longest.value + 0, end: longest.end } : { errorIndex: index };
  };
}
