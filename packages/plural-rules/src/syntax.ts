// The rule syntax of UTS #35, part 3, section 5.1, with its legacy words `is`, `in`, `within`, `not` and `mod`.
import { checkPattern, syntaxError } from '@isoform/support/internal';
import type { Operand, PluralRule, Relation } from './types.ts';

const OPERAND = /^[nivwftce]$/;
const END = /^$/;

/** The tokens of a rule text, one at a time. Samples are one token, and the last is empty. */
class Tokens {
  readonly #text: string;
  readonly #token = /@[^;]*|[a-z]+|\d+|\.\.|!=|\S|$/g;
  #next: RegExpExecArray;

  constructor(text: string) {
    this.#text = text;
    this.#next = this.#token.exec(text) as RegExpExecArray;
  }

  sees(token: RegExp): boolean {
    return token.test(this.#next[0]);
  }

  /** Moves past the next token and returns it, if `token` matches it. */
  take(token: RegExp): string | undefined {
    if (!this.sees(token)) return undefined;
    const [found] = this.#next;
    this.#next = this.#token.exec(this.#text) as RegExpExecArray;
    return found;
  }

  /** As `take`, but any other token is an error that names what was `expected`. */
  need(token: RegExp, expected: string): string {
    return this.take(token) ?? this.fail(expected);
  }

  fail(expected: string): never {
    throw syntaxError(`Expected ${expected}`, this.#text, this.#next.index);
  }
}

type Range = [low: number, high: number];

function readList<Item>(tokens: Tokens, separator: RegExp, read: (tokens: Tokens) => Item): Item[] {
  const items = [read(tokens)];
  while (tokens.take(separator)) items.push(read(tokens));
  return items;
}

function readNumber(tokens: Tokens): number {
  return Number(tokens.need(/^\d{1,15}$/, 'a whole number'));
}

function readValue(tokens: Tokens): Range {
  const value = readNumber(tokens);
  return [value, value];
}

function readRange(tokens: Tokens): Range {
  const low = readNumber(tokens);
  const high = tokens.take(/^\.\./) ? readNumber(tokens) : low;
  if (high < low) tokens.fail('the range before this to ascend');
  return [low, high];
}

function readModulus(tokens: Tokens): number {
  const modulus = readNumber(tokens);
  if (modulus === 0) tokens.fail('a modulus above 0 before this');
  return modulus;
}

function readRelation(tokens: Tokens): Relation {
  const operand = tokens.need(OPERAND, 'an operand such as n') as Operand;
  const modulus = tokens.take(/^(mod|%)$/) ? readModulus(tokens) : undefined;
  const hasNot = tokens.take(/^not$/) !== undefined;
  const operator = hasNot
    ? tokens.need(/^(with)?in$/, '"in" or "within"')
    : tokens.need(/^(!?=|is|(with)?in)$/, '"=" or "!="');
  const negated = hasNot || operator === '!=' || (operator === 'is' && tokens.take(/^not$/) !== undefined);
  // Locales store these, so what is absent is left out.
  return {
    operand,
    ...(modulus && { modulus }),
    ...(negated && { negated }),
    ...(operator === 'within' && { within: true }),
    ranges: operator === 'is' ? [readValue(tokens)] : readList(tokens, /^,/, readRange),
  };
}

function readConjunction(tokens: Tokens): Relation[] {
  return readList(tokens, /^and$/, readRelation);
}

function readRule(tokens: Tokens): PluralRule {
  const keyword = tokens.need(/^[a-z]/, 'a lowercase keyword');
  tokens.need(/^:/, '":"');
  const isOther = keyword === 'other';
  const condition = isOther && !tokens.sees(OPERAND) ? [] : readList(tokens, /^or$/, readConjunction);
  const samples = tokens.take(/^@(integer|decimal)/);
  // `other` takes what the rest leave, whatever condition it is given.
  return { keyword, condition: isOther ? [] : condition, ...(samples && { samples }) };
}

/** Reads rules such as `one: i = 1 and v = 0 @integer 1; other: @integer 0, 2~16` into plain data. */
export function parseRules(text: string): PluralRule[] {
  checkPattern(text);
  const tokens = new Tokens(text);
  const rules: PluralRule[] = [];
  while (!tokens.sees(END)) {
    rules.push(readRule(tokens));
    if (!tokens.sees(END)) tokens.need(/^;/, '";" or the end');
  }
  return rules;
}
