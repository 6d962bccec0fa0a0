// Parses the commonest texts in one pass: a pair of affixes around at most 15 digits, with the format's own separators.
// It knows no dialect. What a dialect's parser makes of such a text does not depend on which digits it has, so that
// parser is asked once about samples of each shape, and a shape is taken here only if it reads them the plain way.
import { type Scaled, SHORT_LIMIT } from '@isoform/decimal-core/internal';
import { digitValue } from '@isoform/support/internal';
import { groupDigits, localizeDigits } from '../engine/digits.ts';
import { type Steps, templateOfSign } from '../engine/format.ts';
import type { Layout } from '../engine/types.ts';
import type { Parser } from './reading.ts';

/** The number that fills a text from `start` to its end, or `undefined` if the dialect's parser must decide. */
export type QuickParser = (text: string, start: number) => Scaled | undefined;

const ZERO = 0x30;
const MOST_DIGITS = 15;

/** The shapes of an integer part: too short for a separator, long enough but without one, and grouped. */
const SHORT = 0;
const UNGROUPED = 1;
const GROUPED = 2;
/** Added to one of those for a number with a fraction. */
const WITH_FRACTION = 3;

interface Frame {
  readonly prefix: string;
  readonly suffix: string;
  readonly isNegative: boolean;
  /** By shape, whether the dialect's parser agrees. */
  readonly verdicts: (boolean | undefined)[];
}

/** The format's own affixes, and those that people type: none, a hyphen, and plain spaces. */
function framesOf(steps: Steps): Frame[] {
  const frames: Frame[] = [];
  const add = (prefix: string, suffix: string, isNegative: boolean): void => {
    const isNew = !frames.some((frame) => frame.prefix === prefix && frame.suffix === suffix);
    if (isNew) frames.push({ prefix, suffix, isNegative, verdicts: [] });
  };
  const typed = (affix: string): string => affix.replace(/\s/g, ' ');
  for (const isNegative of [false, true]) {
    const { prefix, suffix } = templateOfSign(steps, isNegative);
    add(prefix, suffix, isNegative);
    add(typed(prefix), typed(suffix), isNegative);
  }
  add('', '', false);
  add('-', '', true);
  return frames;
}

/** Whether the digits of a text can matter to a parser in no other way than as digits. */
function isUnambiguous({ symbols, groupingSize, secondaryGroupingSize }: Layout, frames: readonly Frame[]): boolean {
  const { decimal, group, minusSign, plusSign, percentSign, perMille, exponential, infinity, nan } = symbols;
  const words = [decimal, group, minusSign, plusSign, percentSign, perMille, exponential, infinity, nan];
  const all = words.concat(frames.map(({ prefix, suffix }) => prefix + suffix)).join('');
  for (let index = 0; index < all.length; index++) {
    if (digitValue(all.charCodeAt(index)) >= 0) return false;
  }
  const hasSeparators = decimal.length === 1 && (groupingSize === 0 || group.length === 1) && decimal !== group;
  return hasSeparators && Math.max(groupingSize, secondaryGroupingSize) < MOST_DIGITS;
}

/** Whether `exact` reads the shortest and a long text of one shape as their digits say. */
function agrees(exact: Parser, frame: Frame, shape: number, layout: Layout, digits: string[] | undefined): boolean {
  const { groupingSize, secondaryGroupingSize, symbols } = layout;
  const integerShape = shape % WITH_FRACTION;
  const fraction = shape >= WITH_FRACTION ? '0625' : '';
  const lengths =
    integerShape === SHORT
      ? [1, groupingSize || MOST_DIGITS]
      : [groupingSize + 1, groupingSize + 3 * secondaryGroupingSize];
  return lengths.every((length) => {
    const integer = '7'.repeat(length);
    const groups = integerShape === GROUPED ? groupDigits(integer, { groupingSize, secondaryGroupingSize }) : [integer];
    const number = groups.map((group) => localizeDigits(group, digits)).join(symbols.group);
    const text =
      frame.prefix + number + (fraction && symbols.decimal + localizeDigits(fraction, digits)) + frame.suffix;
    const { value, index } = exact(text, 0);
    return index === text.length && value === (frame.isNegative ? '-' : '') + integer + (fraction && `.${fraction}`);
  });
}

export function createQuickParser(steps: Steps, exact: Parser): QuickParser {
  const { layout } = steps;
  const frames = steps.hasFixedAffixes ? framesOf(steps) : [];
  if (frames.length === 0 || !isUnambiguous(layout, frames)) return () => undefined;
  const { symbols, groupingSize, secondaryGroupingSize } = layout;
  const hasOwnRow = symbols.digits?.length === 10 && digitValue(symbols.digits.charCodeAt(0)) === 0;
  const digits = hasOwnRow ? [...symbols.digits] : undefined;
  const ownZero = hasOwnRow ? symbols.digits.charCodeAt(0) : ZERO;
  const decimal = symbols.decimal.charCodeAt(0);
  const group = groupingSize ? symbols.group.charCodeAt(0) : -1;

  function parseBetween(text: string, start: number, end: number, frame: Frame): Scaled | undefined {
    let size = 0;
    let shape = SHORT;
    /** Where the digits since the last separator start. */
    let runStart = start;
    let point = end;
    for (let offset = start; offset < end; offset++) {
      const code = text.charCodeAt(offset);
      const digit = code - (code >= ownZero ? ownZero : ZERO);
      if (digit >= 0 && digit <= 9) {
        size = size * 10 + digit;
      } else if (point < end) {
        return undefined;
      } else if (code === decimal) {
        point = offset;
      } else {
        const run = offset - runStart;
        const fits = shape === GROUPED ? run === secondaryGroupingSize : run > 0 && run <= secondaryGroupingSize;
        if (code !== group || !fits) return undefined;
        shape = GROUPED;
        runStart = offset + 1;
      }
    }
    const lastRun = point - runStart;
    if (shape === GROUPED ? lastRun !== groupingSize : lastRun <= 0 || lastRun > MOST_DIGITS) return undefined;
    if (shape === SHORT && groupingSize > 0 && lastRun > groupingSize) shape = UNGROUPED;
    if (point < end) shape += WITH_FRACTION;
    // The dialects differ on a point without a fraction, and on the sign of zero.
    if (size >= SHORT_LIMIT || point === end - 1 || (size === 0 && frame.isNegative)) return undefined;
    frame.verdicts[shape] ??= agrees(exact, frame, shape, layout, digits);
    if (!frame.verdicts[shape]) return undefined;
    return { units: frame.isNegative ? -size : size, scale: point < end ? end - point - 1 : 0 };
  }

  return (text, start) => {
    for (const frame of frames) {
      const { prefix, suffix } = frame;
      const from = start + prefix.length;
      const to = text.length - suffix.length;
      // A longer text has more digits than a double holds, and is not worth a pass.
      if (to - from > 3 * MOST_DIGITS) continue;
      if ((prefix && !text.startsWith(prefix, start)) || (suffix && !text.endsWith(suffix))) continue;
      const found = parseBetween(text, from, to, frame);
      if (found) return found;
    }
    return undefined;
  };
}
