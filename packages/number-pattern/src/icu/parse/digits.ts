import type { Layout } from '../../engine/types.ts';
import { groupProblem } from '../../parse/reading.ts';
import { type Scanner, takeDigits, takeWord } from '../../parse/scanner.ts';

// The characters that people write for one separator (CLDR's `parseLenients`).
const PERIODS = '.․﹒．｡';
const COMMAS = ',٫⹁︐﹐，';
const LENIENT_PERIODS = `${PERIODS}。︒`;
const LENIENT_COMMAS = `${COMMAS}،、︑﹑､`;
const SPACES_AND_APOSTROPHES = /[ \xa0\u2000-\u200a\u202f\u205f\u3000'ʼ՚٬᾽᾿‘’＇]/;

interface Group {
  readonly digits: string;
  readonly end: number;
}

function dropEmptyTail(groups: Group[]): void {
  while (groups.length > 1 && !groups.at(-1)?.digits) groups.pop();
}

/** Strict: the first group that does not fit the pattern, and the size that it should have. */
function findMisfit(groups: readonly Group[], layout: Layout): [group: Group, expected: string] | undefined {
  for (const [index, group] of groups.length > 1 ? groups.entries() : []) {
    const size = index === groups.length - 1 ? layout.groupingSize : layout.secondaryGroupingSize;
    const { length } = group.digits;
    if (length !== size && (index || !length || length > size)) return [group, `${index ? '' : '1 to '}${size}`];
  }
  return undefined;
}

/** Makes a function that reads grouped digits and a fraction, and returns them as `1234.5`, or '' if there are none. */
export function createDigitsReader(layout: Layout, strict?: boolean, integerOnly?: boolean) {
  const { symbols } = layout;
  const [periods, commas] = strict ? [PERIODS, COMMAS] : [LENIENT_PERIODS, LENIENT_COMMAS];
  // Periods and commas are classes by name, spaces and apostrophes are `true`, and anything else is `false`.
  const classOf = (character: string): unknown =>
    character.length === 1 &&
    ([periods, commas].find((members) => members.includes(character)) ?? SPACES_AND_APOSTROPHES.test(character));
  const decimalClass = classOf(symbols.decimal);
  const groupClass = classOf(symbols.group);
  const isDecimal = (character: string): boolean =>
    typeof decimalClass === 'string' && classOf(character) === decimalClass;
  const isGroup = (character: string): boolean =>
    !!groupClass && (strict ? classOf(character) === groupClass : !!classOf(character)) && !isDecimal(character);

  /** All groups of a number have the same separator as its first. A doubled separator makes an empty group. */
  function readGroups(scanner: Scanner): Group[] {
    const groups: Group[] = [];
    let separator = '';
    for (;;) {
      const digits = takeDigits(scanner, symbols);
      groups.push({ digits, end: scanner.offset });
      const next = scanner.text.charAt(scanner.offset);
      const isLast = !layout.groupingSize || (strict && separator && !digits);
      if (isLast || takeWord({ ...scanner }, symbols.decimal)) return groups;
      separator ||= takeWord({ ...scanner }, symbols.group) ? symbols.group : isGroup(next) ? next : '';
      if (!takeWord(scanner, separator)) return groups;
    }
  }

  return (scanner: Scanner): string => {
    const start = scanner.offset;
    const groups = readGroups(scanner);
    const next = scanner.text.charAt(scanner.offset);
    let hasPoint = !integerOnly && (takeWord(scanner, symbols.decimal) || (isDecimal(next) && takeWord(scanner, next)));
    const isSeparatorAndDigits = groups.length === 2 && !groups[0]?.digits;
    if (!hasPoint) dropEmptyTail(groups);

    const misfit = strict && findMisfit(groups, layout);
    if (misfit) {
      scanner.problem = groupProblem(misfit[0].digits.length, misfit[1]);
      scanner.offset = misfit[0].end - misfit[0].digits.length;
      return '';
    }
    // Lenient: a lone digit after a separator is the next item of a list, as in `1,2,3`.
    const lone = strict ? -1 : groups.findIndex((group, index) => index && group.digits.length === 1);
    if (lone > 0) {
      scanner.problem = groupProblem(1, layout.groupingSize);
      groups.length = isSeparatorAndDigits ? 2 : lone;
      dropEmptyTail(groups);
      hasPoint = false;
    }
    if (!hasPoint) scanner.offset = (groups.at(-1) as Group).end;
    const integer = groups.map((group) => group.digits).join('');
    const fraction = hasPoint ? takeDigits(scanner, symbols) : '';
    if (!integer && !fraction) scanner.offset = start;
    return fraction ? `${integer}.${fraction}` : integer;
  };
}
