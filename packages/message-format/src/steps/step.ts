// A step is one node of a message, ready to run: it reads its argument and hands the value to its operation.
// Compiled catalogs of format version 1 call these makers, so a signature can only gain optional parameters.
import type { Numeric } from '@isoform/decimal-core';
import { countSelector, pluralSelector } from '@isoform/plural-rules/internal';
import { type ErrorCode, rangeError } from '@isoform/support/internal';
import { defaultNumber } from '../formats/default-number.ts';
import type { CoreLocale } from '../formats/locale.ts';
import type { ObjectFormat, ValueFormat } from '../formats/value-format.ts';
import { isCount, lessOffset } from '../formats/values.ts';
import {
  type Arguments,
  absentKeysOf,
  type Categorizer,
  choiceKey,
  exactValuesOf,
  interned,
  type MessagePart,
  pluralKey,
  printAbsent,
  printArgument,
  printFormatted,
  printPlain,
  printTag,
  printText,
  readArgument,
  selectKey,
  throwFault,
  withOffset,
} from './operations.ts';

/**
 * Returns its text, and appends to `parts` if it is given them. `count` is the number of the plural whose branch this
 * is, less its offset. Callers only pass steps on; how they are called may change.
 */
export type Step = (args: Arguments, count?: unknown, parts?: MessagePart[]) => string;

/** Literal text, or a step. */
export type Piece = string | Step;

/** One number can have a million digits, so a short pattern could otherwise fill the memory. */
const MAX_TEXT_LENGTH = 50_000_000;

function checkLength(text: string): string {
  if (text.length > MAX_TEXT_LENGTH) {
    throw rangeError(`The message prints more than ${MAX_TEXT_LENGTH} characters; split it`, 'limit');
  }
  return text;
}

function joinMany(pieces: readonly Piece[]): Step {
  const steps = pieces.filter((piece) => typeof piece !== 'string');
  // There is one text before the first step and one after each, so that the loop needs no test of a piece's type.
  const texts: string[] = Array(steps.length + 1).fill('');
  let stepsBefore = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string') texts[stepsBefore] += piece;
    else stepsBefore++;
  }
  return (args, count, parts) => {
    let text = printText(texts[0] as string, parts);
    for (let index = 0; index < steps.length; index++) {
      const value = (steps[index] as Step)(args, count, parts);
      text = checkLength(text + value + printText(texts[index + 1] as string, parts));
    }
    return text;
  };
}

/** The pieces of a message or of a branch, one after another. */
export function join(pieces: readonly Piece[]): Step {
  let first: Step | undefined;
  let second: Step | undefined;
  let head = '';
  let afterFirst = '';
  let afterSecond = '';
  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      if (second) return joinMany(pieces);
      if (first) second = piece;
      else first = piece;
    } else if (second) afterSecond += piece;
    else if (first) afterFirst += piece;
    else head += piece;
  }
  return joinFew(head, first, afterFirst, second, afterSecond);
}

/** Most messages have at most two arguments, and these forms spare them the lists and the loop. */
function joinFew(
  head: string,
  first: Step | undefined,
  afterFirst: string,
  second: Step | undefined,
  afterSecond: string,
): Step {
  if (!first) return (_args, _count, parts) => printText(head, parts);
  if (!second) {
    if (!head && !afterFirst) return first;
    return (args, count, parts) => printText(head, parts) + first(args, count, parts) + printText(afterFirst, parts);
  }
  return (args, count, parts) => {
    const start = printText(head, parts) + first(args, count, parts) + printText(afterFirst, parts);
    return checkLength(start + second(args, count, parts) + printText(afterSecond, parts));
  };
}

/** `{name}`. A number prints by `numbers`. Dates and amounts need `objects`, which is apart because it is large. */
export function plain(name: string, numbers: ValueFormat, objects?: ObjectFormat): Step {
  const key = interned(name);
  const format = { numbers, objects };
  return (args, _count, parts) => printPlain(name, readArgument(args, key), format, parts);
}

/** `{name, type, style}`, printed by `format`. */
export function argument(name: string, format: ValueFormat): Step {
  const key = interned(name);
  return (args, _count, parts) => printFormatted(name, readArgument(args, key), format, parts);
}

/** The `#` in a branch of the plural of the argument `name`. */
export function pound(name: string, format: ValueFormat): Step {
  return (_args, count, parts) => printArgument(name, format.format(count, name), parts);
}

/** Looks up the first branch with a key, or else `other`. A message has few branches, and a scan beats a Map. */
function branchFinder(branches: readonly (readonly [key: string | number, step: Step])[]): (key: unknown) => Step {
  const keys = branches.map(([key]) => (typeof key === 'string' ? interned(key) : key));
  const steps = branches.map(([, step]) => step);
  const other = steps[keys.indexOf('other')] as Step;
  return (key) => {
    for (let index = 0; index < keys.length; index++) if (keys[index] === key) return steps[index] as Step;
    return other;
  };
}

export interface PluralSettings {
  readonly offset?: number;
  readonly ordinal?: boolean;
  /** The format whose digits select the branch. The default is that of `#`. */
  readonly shownAs?: ValueFormat | undefined;
}

/** Selects on the digits that `shownAs` shows, or else on those of `#`. */
function categorizerFor(locale: CoreLocale, { ordinal, shownAs }: PluralSettings): Categorizer {
  const rules = locale.plurals[ordinal ? 'ordinal' : 'cardinal'];
  const ofDigits = pluralSelector(rules);
  const plainShown = defaultNumber(locale).shown;
  const shown = shownAs?.shown ?? plainShown;
  if (shown !== plainShown) return (count) => ofDigits(shown(count));
  // `#` shows a count as it is, so that needs no rounding.
  const ofCount = countSelector(rules);
  return (count) => (isCount(count) ? ofCount(count) : ofDigits(shown(count)));
}

/** `{name, plural, …}`. A key is a keyword or an exact value, and one must be `other`; of equal keys, the first counts. */
export function plural(
  name: string,
  locale: CoreLocale,
  branches: readonly (readonly [key: string | number, step: Step])[],
  { offset = 0, ordinal, shownAs }: PluralSettings = {},
): Step {
  const key = interned(name);
  const ofCount = categorizerFor(locale, { ordinal, shownAs });
  const categorize = offset === 0 ? ofCount : withOffset(ofCount, offset);
  const exactValues = exactValuesOf(branches.map(([key]) => key));
  const find = branchFinder(branches);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    const chosen = pluralKey(name, value, categorize, exactValues);
    if (chosen === undefined) return printAbsent(name, value, parts);
    return find(chosen)(args, offset === 0 ? value : lessOffset(value as Numeric, offset), parts);
  };
}

/** `{name, select, …}`. One key must be `other`; of equal keys, the first counts. */
export function select(name: string, branches: readonly (readonly [key: string, step: Step])[]): Step {
  const key = interned(name);
  const absentKeys = absentKeysOf(branches.map(([key]) => key));
  const find = branchFinder(branches);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    const chosen = selectKey(name, value, absentKeys);
    return chosen === undefined ? printAbsent(name, value, parts) : find(chosen)(args, undefined, parts);
  };
}

type Range = readonly [limit: number, exclusive: boolean, step: Step];

/** `{name, choice, …}`: the branch before the first limit that the number does not reach, or else the first. */
export function choice(name: string, ranges: readonly Range[]): Step {
  const key = interned(name);
  const bounds = ranges.map(([limit, exclusive]) => ({ limit, exclusive }));
  const steps = ranges.map(([, , step]) => step);
  return (args, _count, parts) => {
    const value = readArgument(args, key);
    const chosen = choiceKey(name, value, bounds);
    return chosen === undefined ? printAbsent(name, value, parts) : (steps[chosen] as Step)(args, undefined, parts);
  };
}

/** `<name>…</name>`, or `<name/>` without `children`. */
export function tag(name: string, children?: Step): Step {
  const key = interned(name);
  return (args, count, parts) =>
    printTag(name, readArgument(args, key), parts, children && ((inner) => children(args, count, inner)));
}

/** A branch whose pattern is broken. */
export function fault(problem: string, offset: number, code?: ErrorCode): Step {
  return () => throwFault(problem, offset, code);
}

export function partsOf(step: Step, args: Arguments): MessagePart[] {
  const parts: MessagePart[] = [];
  step(args, undefined, parts);
  return parts;
}
