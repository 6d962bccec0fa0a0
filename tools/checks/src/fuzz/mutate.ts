import type { Random } from '@isoform/cases/random';

/** What has a meaning to one of the parsers, and what tends to break any of them. */
const TOKENS: readonly string[] = [
  ...'{}[]()<>\'"\\#@0159.,;:=|&^$*+-?!%/_ eEcnxu\t\n\r\0¤‰≤∞٣\u00a0\u200e\u0301\ufeff😀',
  ...['\ud83d', '\ude00', "''", '::', '..', '&&', '</', '{0}', '{n}', ',plural,', ',select,', ',choice,', ',number,'],
  ...[
    'other{',
    'offset:',
    '(?',
    '(?<',
    '[^',
    '[:',
    '\\p{',
    '\\x{',
    '\\u',
    '\\Q',
    '\\k<',
    '{2,',
    'NaN',
    'Infinity',
    '-0',
  ],
  ...['__proto__', 'constructor', 'toString', '2147483648', '99999999999999999999', 'e999999999', 'e-999999999'],
];

/** The text with one to three edits, each of which replaces a short stretch. */
export function mutate(text: string, random: Random): string {
  let result = text;
  for (let edits = random.integer(1, 3); edits > 0; edits--) {
    const start = random.integer(0, result.length);
    const end = random.chance(0.05) ? result.length : start + random.integer(0, 3);
    const stretch = result.slice(start, end);
    const replacement = random.pick([
      (): string => '',
      (): string => random.pick(TOKENS),
      (): string => random.pick(TOKENS) + stretch,
      (): string => result.slice(random.integer(0, result.length)).slice(0, 12),
      (): string => (stretch.slice(0, 3) || random.pick(TOKENS)).repeat(random.pick([2, 2, 2, 20, 20, 300])),
    ])();
    result = result.slice(0, start) + replacement + result.slice(end);
  }
  return result;
}
