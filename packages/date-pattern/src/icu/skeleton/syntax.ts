// A skeleton names fields and their widths, without order or punctuation (UTS #35, part 4, "Matching Skeletons").
import { patternSyntax } from '../../syntax/pattern.ts';

/** From the largest to the smallest. Those before `period` are the date's. */
export const FIELDS = [
  'era',
  'year',
  'quarter',
  'month',
  'weekOfYear',
  'weekOfMonth',
  'weekday',
  'dayOfYear',
  'weekdayInMonth',
  'day',
  'period',
  'hour',
  'minute',
  'second',
  'fraction',
  'zone',
] as const;

export type SkeletonField = (typeof FIELDS)[number];

export interface Form {
  readonly letter: string;
  readonly count: number;
}

export type Skeleton = Partial<Record<SkeletonField, Form>>;

// The widths, in the order of their likeness.
export const NUMBER = 0;
const NARROW = 1;
const SHORTER = 2;
const SHORT = 3;
const LONG = 4;

const NUMBERS = [NUMBER];
const NAMES = [SHORT, SHORT, SHORT, LONG, NARROW];
const NUMBERS_THEN_NAMES = [NUMBER, NUMBER, SHORT, LONG, NARROW];
const WEEKDAY_NUMBERS_THEN_NAMES = [NUMBER, NUMBER, SHORT, LONG, NARROW, SHORTER];
const ZONE_NAMES = [SHORT, SHORT, SHORT, LONG];
const ISO_OFFSETS = [NARROW, SHORT, SHORT, LONG];

/**
 * A letter's field; how far its meaning is from that of the field's plainest letter; and its width for each count,
 * the last of which holds for any higher count.
 */
type Meaning = readonly [field: SkeletonField, remoteness: number, widths: readonly number[]];

const MEANINGS: Readonly<Record<string, Meaning>> = {
  G: ['era', 0, NAMES],
  y: ['year', 0, NUMBERS],
  Y: ['year', 1, NUMBERS],
  u: ['year', 2, NUMBERS],
  r: ['year', 3, NUMBERS],
  U: ['year', 0, NAMES],
  Q: ['quarter', 0, NUMBERS_THEN_NAMES],
  q: ['quarter', 1, NUMBERS_THEN_NAMES],
  M: ['month', 0, NUMBERS_THEN_NAMES],
  L: ['month', 1, NUMBERS_THEN_NAMES],
  l: ['month', 1, NUMBERS],
  w: ['weekOfYear', 0, NUMBERS],
  W: ['weekOfMonth', 0, NUMBERS],
  E: ['weekday', 0, [SHORT, SHORT, SHORT, LONG, NARROW, SHORTER]],
  e: ['weekday', 1, WEEKDAY_NUMBERS_THEN_NAMES],
  c: ['weekday', 2, WEEKDAY_NUMBERS_THEN_NAMES],
  D: ['dayOfYear', 0, NUMBERS],
  F: ['weekdayInMonth', 0, NUMBERS],
  d: ['day', 0, NUMBERS],
  g: ['day', 1, NUMBERS],
  a: ['period', 0, NAMES],
  b: ['period', 1, NAMES],
  B: ['period', 3, NAMES],
  h: ['hour', 0, NUMBERS],
  K: ['hour', 1, NUMBERS],
  H: ['hour', 10, NUMBERS],
  k: ['hour', 11, NUMBERS],
  m: ['minute', 0, NUMBERS],
  s: ['second', 0, NUMBERS],
  A: ['second', 1, NUMBERS],
  S: ['fraction', 0, NUMBERS],
  z: ['zone', 0, ZONE_NAMES],
  Z: ['zone', 1, [NARROW, NARROW, NARROW, LONG, SHORT]],
  O: ['zone', 1, ZONE_NAMES],
  V: ['zone', 1, [SHORT, LONG, LONG + 1, LONG + 2]],
  X: ['zone', 1, ISO_OFFSETS],
  x: ['zone', 1, ISO_OFFSETS],
  v: ['zone', 2, ZONE_NAMES],
};

/** `j`, `J` and `C` ask for the locale's kind of hour. Any other letter that is no field has no effect. */
export const fieldOf = (letter: string): SkeletonField | undefined =>
  'jJC'.includes(letter) ? 'hour' : MEANINGS[letter]?.[0];

export function widthOf({ letter, count }: Form): number {
  const [, , widths] = MEANINGS[letter] as Meaning;
  return widths[Math.min(count, widths.length) - 1] as number;
}

/** A form's place on a line on which like forms are close: numbers on one side, and names on the other. */
export function placeOf(form: Form): number {
  const [, remoteness] = MEANINGS[form.letter] as Meaning;
  const width = widthOf(form);
  const fromMiddle = 256 + 16 * remoteness;
  // However long, a number must stay nearer to its like than to no field at all.
  return width === NUMBER ? fromMiddle + Math.min(form.count, 256) : -(fromMiddle + width);
}

/** The fields that a skeleton or a pattern names. Of two forms of one field, the later holds. */
export function skeletonSyntax(source: string): Skeleton {
  const skeleton: Skeleton = {};
  for (const run of patternSyntax(source).runs) {
    const field = fieldOf(run.letter);
    if (field) skeleton[field] = run;
  }
  return skeleton;
}

/** Adds what the fields imply, and drops what they rule out. */
export function completed(skeleton: Skeleton): Skeleton {
  const { hour, minute, fraction } = skeleton;
  let { period, second } = skeleton;
  if (minute && fraction) second ??= { letter: 's', count: 1 };
  if (hour) period = 'hK'.includes(hour.letter) ? (period ?? { letter: 'a', count: 1 }) : undefined;
  return { ...skeleton, period, second };
}

export const fieldsIn = (skeleton: Skeleton): SkeletonField[] => FIELDS.filter((field) => skeleton[field]);
