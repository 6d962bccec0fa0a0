// The rule syntax of UTS #35, part 3, section 5.1, with its legacy words `is`, `in`, `within`, `not` and `mod`.
import { checkPattern, syntaxError } from '@isoform/support/internal';
import type { Operand, PluralRule, Relation } from './types.ts';

const OPERAND = /^[nivwftce]$/;

interface Scanner {
  /** Whether `token` matches the next token, which is empty at the end. */
  sees(token: RegExp): boolean;
  /** Moves past the next token and returns it, if `token` matches it. */
  take(token: RegExp): string | undefined;
  /** As `take`, but any other token is an error that names what was `expected`. */
  need(token: RegExp, expected: string): string;
  /** An error at the next token. */
  fail(expected: string): never;
}

function scan(text: string): Scanner {
  const tokens = text.matchAll(/@[^;]*|[a-z]+|\d+|\.\.|!=|\S|$/g);
  let next: RegExpMatchArray = tokens.next().value as RegExpMatchArray;
  const take: Scanner['take'] = (token) => {
    const [found] = next;
    if (!token.test(found)) return undefined;
    next = tokens.next().value ?? next;
    return found;
  };
  const fail: Scanner['fail'] = (expected) => {
    throw syntaxError(`Expected ${expected}`, text, next.index as number);
  };
  return { sees: (token) => token.test(next[0]), take, fail, need: (token, expected) => take(token) ?? fail(expected) };
}

function readList<Item>(scanner: Scanner, separator: RegExp, read: (scanner: Scanner) => Item): Item[] {
  const items = [read(scanner)];
  while (scanner.take(separator)) items.push(read(scanner));
  return items;
}

function readNumber({ need }: Scanner): number {
  return +need(/^\d{1,15}$/, 'a whole number');
}

function readRange(scanner: Scanner, single?: boolean): [low: number, high: number] {
  const low = readNumber(scanner);
  const high = !single && scanner.take(/^\.\./) ? readNumber(scanner) : low;
  return high < low ? scanner.fail('the range before this to ascend') : [low, high];
}

function readRelation(scanner: Scanner): Relation {
  const { take, need } = scanner;
  const operand = need(OPERAND, 'an operand such as n') as Operand;
  const modulus = take(/^(mod|%)$/) && (readNumber(scanner) || scanner.fail('a modulus above 0 before this'));
  const not = take(/^not$/);
  const operator = not ? need(/^(with)?in$/, '"in" or "within"') : need(/^(!?=|is|(with)?in)$/, '"=" or "!="');
  const negated = not || operator === '!=' || (operator === 'is' && take(/^not$/));
  return {
    operand,
    ...(modulus && { modulus }),
    ...(negated && { negated: true }),
    ...(operator === 'within' && { within: true }),
    ranges: operator === 'is' ? [readRange(scanner, true)] : readList(scanner, /^,/, readRange),
  };
}

function readRule(scanner: Scanner): PluralRule {
  const keyword = scanner.need(/^[a-z]/, 'a lowercase keyword');
  scanner.need(/^:/, '":"');
  const readAll = (): Relation[] => readList(scanner, /^and$/, readRelation);
  const isOther = keyword === 'other';
  const condition = isOther && !scanner.sees(OPERAND) ? [] : readList(scanner, /^or$/, readAll);
  const samples = scanner.take(/^@(integer|decimal)/);
  // `other` takes what the rest leave, whatever condition it is given.
  return { keyword, condition: isOther ? [] : condition, ...(samples && { samples }) };
}

/** Reads rules such as `one: i = 1 and v = 0 @integer 1; other: @integer 0, 2~16` into plain data. */
export function parseRules(text: string): PluralRule[] {
  checkPattern(text);
  const scanner = scan(text);
  const rules: PluralRule[] = [];
  while (!scanner.sees(/^$/)) {
    rules.push(readRule(scanner));
    scanner.need(/^;?$/, '";" or the end');
  }
  return rules;
}
