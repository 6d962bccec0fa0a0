// The digits of a number with their separators, as ICU parses them.
import { checkDigits } from '@isoform/support/internal';
import type { Layout } from '../../engine/types.ts';
import { groupProblem } from '../../parse/reading.ts';
import { type Scanner, seesWord, takeDigits, takeWord } from '../../parse/scanner.ts';

type SeparatorClass = 'period' | 'comma' | 'spaceOrApostrophe';

// The characters that people write for one separator (CLDR's `parseLenients`).
const PERIODS = '.․﹒．｡';
const COMMAS = ',٫⹁︐﹐，';
const LENIENT_PERIODS = '。︒';
const LENIENT_COMMAS = '،、︑﹑､';
const SPACES_AND_APOSTROPHES = /[ \xa0\u2000-\u200a\u202f\u205f\u3000'ʼ՚٬᾽᾿‘’＇]/;

function classOf(character: string, strict: boolean): SeparatorClass | undefined {
  if (character.length !== 1) return undefined;
  if (PERIODS.includes(character) || (!strict && LENIENT_PERIODS.includes(character))) return 'period';
  if (COMMAS.includes(character) || (!strict && LENIENT_COMMAS.includes(character))) return 'comma';
  return SPACES_AND_APOSTROPHES.test(character) ? 'spaceOrApostrophe' : undefined;
}

export interface DigitGrammar extends Pick<Layout, 'symbols' | 'groupingSize' | 'secondaryGroupingSize'> {
  readonly strict: boolean;
  readonly integerOnly: boolean;
}

/** Whether a character may stand for the decimal separator. */
function isLikeDecimal(character: string, { symbols, strict }: DigitGrammar): boolean {
  const own = classOf(symbols.decimal, strict);
  return (own === 'period' || own === 'comma') && classOf(character, strict) === own;
}

/** Strict parsing takes only the class of the grouping separator, and lenient parsing any but the decimal's. */
function isLikeGroup(character: string, grammar: DigitGrammar): boolean {
  const { symbols, strict } = grammar;
  const own = classOf(symbols.group, strict);
  const found = classOf(character, strict);
  return !!own && (strict ? found === own : !!found) && !isLikeDecimal(character, grammar);
}

interface Group {
  readonly digits: string;
  readonly end: number;
}

/** All groups of a number have the same separator as its first. A doubled separator makes an empty group. */
function takeGroups(scanner: Scanner, grammar: DigitGrammar): Group[] {
  const { symbols, groupingSize, strict } = grammar;
  const groups: Group[] = [];
  let count = 0;
  let separator = '';
  do {
    const digits = takeDigits(scanner, symbols);
    count += digits.length;
    checkDigits(count);
    groups.push({ digits, end: scanner.offset });
    if (groupingSize === 0 || (strict && separator && !digits) || seesWord(scanner, symbols.decimal)) break;
    if (separator) continue;
    const next = scanner.text.charAt(scanner.offset);
    if (seesWord(scanner, symbols.group)) separator = symbols.group;
    else if (isLikeGroup(next, grammar)) separator = next;
  } while (takeWord(scanner, separator));
  return groups;
}

function takePoint(scanner: Scanner, grammar: DigitGrammar): boolean {
  if (grammar.integerOnly) return false;
  const next = scanner.text.charAt(scanner.offset);
  return takeWord(scanner, grammar.symbols.decimal) || (isLikeDecimal(next, grammar) && takeWord(scanner, next));
}

function dropEmptyTail(groups: Group[]): void {
  while (groups.length > 1 && !groups[groups.length - 1]?.digits) groups.pop();
}

/** For strict parsing. If a group does not fit the pattern, this goes back to the first such one and says why. */
function stopAtMisfit(scanner: Scanner, groups: readonly Group[], grammar: DigitGrammar): boolean {
  if (groups.length === 1) return false;
  return groups.some(({ digits: { length }, end }, index) => {
    const size = index === groups.length - 1 ? grammar.groupingSize : grammar.secondaryGroupingSize;
    if (index === 0 ? length > 0 && length <= size : length === size) return false;
    scanner.problem = groupProblem(length, index === 0 ? `1 to ${size}` : size);
    scanner.offset = end - length;
    return true;
  });
}

/** Moves past grouped digits and a fraction, and returns them as `1234.5`, or '' if there are none. */
export function takeNumber(scanner: Scanner, grammar: DigitGrammar): string {
  const start = scanner.offset;
  const groups = takeGroups(scanner, grammar);
  let hasPoint = takePoint(scanner, grammar);
  const isSeparatorAndDigits = groups.length === 2 && !groups[0]?.digits;
  if (!hasPoint) dropEmptyTail(groups);
  if (grammar.strict && stopAtMisfit(scanner, groups, grammar)) return '';

  // Lenient: a lone digit after a separator is the next item of a list, as in `1,2,3`.
  const lone = grammar.strict ? -1 : groups.findIndex((group, index) => index > 0 && group.digits.length === 1);
  if (lone > 0) {
    scanner.problem = groupProblem(1, grammar.groupingSize);
    groups.length = isSeparatorAndDigits ? 2 : lone;
    dropEmptyTail(groups);
    hasPoint = false;
  }
  if (!hasPoint) scanner.offset = (groups[groups.length - 1] as Group).end;
  const integer = groups.map((group) => group.digits).join('');
  const fraction = hasPoint ? takeDigits(scanner, grammar.symbols) : '';
  if (!integer && !fraction) scanner.offset = start;
  return fraction ? `${integer}.${fraction}` : integer;
}
