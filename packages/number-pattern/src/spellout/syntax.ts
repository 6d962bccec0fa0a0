// Reads ICU's rule syntax into typed data. What a substitution means depends on its rule and its set, and is left to
// resolve.ts.
import type { PluralType } from '@isoform/plural-rules/internal';
import { checkPattern, rangeError, syntaxError } from '@isoform/support/internal';

/** The rules that serve a kind of number rather than a range, by their descriptors. */
const SPECIAL_KINDS = {
  '-x': 'negative',
  'x.x': 'improper',
  '0.x': 'proper',
  'x.0': 'default',
  Inf: 'infinity',
  NaN: 'nan',
} as const;

export type SpecialKind = (typeof SPECIAL_KINDS)[keyof typeof SPECIAL_KINDS];

/** `<<`, `>%name>`, `=#,##0=` and their kin. */
export interface SubstitutionSyntax {
  readonly token: '<' | '>' | '=';
  /** A set's name, a decimal pattern, or empty for the rule's own set. */
  readonly target: string;
  /** Closed twice, as `>>>` and `<%name<<` are. */
  readonly isDoubled: boolean;
  readonly offset: number;
}

/** `$(cardinal,one{file}other{files})$`. */
export interface Plural {
  readonly type: PluralType;
  /** What `offset:` takes from the count. */
  readonly subtracted: number;
  /** By keyword, or by `=` and an exact count. `other` is always there. */
  readonly forms: ReadonlyMap<string, string>;
}

export type PieceSyntax = string | Plural | SubstitutionSyntax;

export interface RuleSyntax {
  readonly offset: number;
  readonly special?: SpecialKind;
  /** The decimal separator in a descriptor such as `x,x`, which ties the rule to the locales that use it. */
  readonly separator?: string;
  /** Absent where the rule simply follows the one before. */
  readonly base?: bigint;
  readonly divisor?: bigint;
  /** The body with the text in its brackets. */
  readonly pieces: readonly PieceSyntax[];
  /** The body without it, or with what follows `|`. Absent where there are no brackets. */
  readonly shortPieces?: readonly PieceSyntax[];
}

export interface RuleSetSyntax {
  readonly name: string;
  readonly offset: number;
  /** False after `@noparse`. */
  readonly isParsed: boolean;
  readonly rules: RuleSyntax[];
}

/** ICU counts in 64 bits, so rules serve the numbers below 2^63. */
export const END_OF_RANGE = 0x8000_0000_0000_0000n;
export const DIGITS_IN_RANGE = 19;

/** CLDR's longest text has 1,300. A rule takes far more memory than its text. */
const MAX_RULES = 20_000;
const MAX_SUBSTITUTIONS = 2;
const NO_PARSE = '@noparse';
/** This "set" holds collation rules for ICU's lenient parsing. */
const LENIENT_PARSE = '%%lenient-parse';
/** Unicode's Pattern_White_Space. */
const NOT_SPACE = /[^\t-\r \x85\u200e\u200f\u2028\u2029]|$/;

/** A stretch of the rule text. */
interface Span {
  readonly source: string;
  readonly text: string;
  readonly offset: number;
}

const fault = ({ source, offset }: Span, problem: string, index = 0): Error =>
  syntaxError(problem, source, offset + index);

/** What stands from `index` on, without its leading space. */
function from({ source, text, offset }: Span, index: number): Span {
  const start = index + text.slice(index).search(NOT_SPACE);
  return { source, text: text.slice(start), offset: offset + start };
}

/** The highest power of `radix` that is not above `base`. */
export function divisorOf(base: bigint, radix = 10n): bigint {
  let power = 1n;
  while (power * radix <= base) power *= radix;
  return power;
}

function readInteger(text: string, rule: Span): bigint {
  const digits = text.replace(/\D/g, '').replace(/^0+/, '');
  if (digits.length > DIGITS_IN_RANGE || BigInt(digits || 0) >= END_OF_RANGE)
    throw fault(rule, 'Expected a number below 2^63');
  return BigInt(digits || 0);
}

function readDescriptor(descriptor: string, rule: Span): Partial<RuleSyntax> {
  const isFraction = /^(x.[x0]|0.x)$/.test(descriptor);
  const name = isFraction ? `${descriptor[0]}.${descriptor[2]}` : descriptor;
  const special = Object.entries(SPECIAL_KINDS).find(([spelling]) => spelling === name)?.[1];
  if (special) return isFraction ? { special, separator: descriptor.charAt(1) } : { special };

  const [, baseText, radixText = '10', steps = ''] = /^(\d[\d\s,.]*)(?:\/([\d\s,.]*))?(>*)$/.exec(descriptor) ?? [];
  if (!baseText) throw fault(rule, 'Expected a descriptor such as 100, 60/60, -x or x.x before the colon');
  const base = readInteger(baseText, rule);
  const radix = readInteger(radixText, rule);
  if (radix < 2n) throw fault(rule, 'Expected a radix of at least 2');
  let divisor = divisorOf(base, radix);
  for (let step = 0; step < steps.length && divisor; step++) divisor /= radix;
  if (!divisor) throw fault(rule, 'The descriptor lowers the divisor below 1; remove a >');
  return { base, divisor };
}

/** Reads what stands between `$(` and `)$`. */
function readPlural(text: string, body: Span): Plural {
  const refuse = (problem: string): Error => fault(body, problem, body.text.indexOf('$('));
  const [head, type, subtracted = 0] = /^(cardinal|ordinal),\s*(?:offset:\s*(\d{1,9}))?/.exec(text) ?? [];
  if (!head) throw refuse('Expected $(cardinal, or $(ordinal,');
  const forms = new Map<string, string>();
  const form = /\s*(=-?\d+(?:\.\d+)?|\w+)\s*\{([^{}]*)\}\s*/y;
  for (form.lastIndex = head.length; form.lastIndex < text.length; ) {
    const [, selector, words = ''] = form.exec(text) ?? [];
    if (!selector) throw refuse('Expected plural forms such as one{file}other{files}');
    if (/<[^<]*<|>[^>]*>|=[^=]*=/.test(words)) throw refuse('A plural form cannot hold a substitution; move it out');
    const key = selector[0] === '=' ? `=${Number(selector.slice(1))}` : selector;
    if (!forms.has(key)) forms.set(key, words);
  }
  if (!forms.has('other')) throw refuse('The plural needs the form other{…}');
  return { type: type as PluralType, subtracted: Number(subtracted), forms };
}

/** Splits `text`, which is `body` with its brackets resolved. As in ICU, what is not closed is literal text. */
function readPieces(text: string, body: Span): PieceSyntax[] {
  const pieces: PieceSyntax[] = [];
  let literalStart = 0;
  let substitutionsLeft = MAX_SUBSTITUTIONS;
  let mayHavePlural = true;
  const add = (piece: PieceSyntax, start: number, end: number): void => {
    pieces.push(text.slice(literalStart, start), piece);
    literalStart = end;
  };
  for (let index = 0; index < text.length; index = Math.max(index + 1, literalStart)) {
    const token = text[index];
    if (mayHavePlural && token === '$' && text[index + 1] === '(') {
      const close = text.indexOf(')$', index);
      if (close >= 0) add(readPlural(text.slice(index + 2, close), body), index, close + 2);
      mayHavePlural = false;
    } else if (substitutionsLeft && (token === '<' || token === '>' || token === '=')) {
      const close = text.indexOf(token, index + 1);
      substitutionsLeft = close < 0 ? 0 : substitutionsLeft - 1;
      if (close < 0) continue;
      const target = text.slice(index + 1, close);
      const isDoubled = text[close + 1] === token && (token === '<' || (token === '>' && !target));
      const offset = body.offset + Math.max(body.text.indexOf(token + target + token), 0);
      add({ token, target, isDoubled, offset }, index, close + (isDoubled ? 2 : 1));
    }
  }
  return [...pieces, text.slice(literalStart)].filter((piece) => piece !== '');
}

function readRule(rule: Span): RuleSyntax {
  const colon = rule.text.indexOf(':');
  const descriptor = { offset: rule.offset, ...(colon >= 0 && readDescriptor(rule.text.slice(0, colon), rule)) };
  const body = from(rule, colon + 1);
  // A leading apostrophe keeps the space that follows it.
  const text = body.text.replace(/^'/, '');
  const open = text.indexOf('[');
  const close = text.indexOf(']');
  const { special } = descriptor;
  const takesBrackets = !special || special === 'improper' || special === 'default';
  if (open < 0 || close < open || !takesBrackets) return { ...descriptor, pieces: readPieces(text, body) };

  const [optional = '', ...otherwise] = text.slice(open + 1, close).split('|');
  const around = (middle: string): PieceSyntax[] =>
    readPieces(text.slice(0, open) + middle + text.slice(close + 1), body);
  return { ...descriptor, pieces: around(optional), shortPieces: around(otherwise.join('|')) };
}

/** Reads the sets of a rule text, in their order. Rules before the first name make the set `%default`. */
export function readRuleSets(source: string): RuleSetSyntax[] {
  checkPattern(source);
  const sets: RuleSetSyntax[] = [];
  let current: RuleSetSyntax | undefined;
  let offset = 0;
  const texts = source.split(';');
  if (texts.length > MAX_RULES + 1) throw rangeError(`The text has more than ${MAX_RULES} rules; split it`, 'limit');
  for (const text of texts) {
    let rule = from({ source, text, offset }, 0);
    offset += text.length + 1;
    if (!rule.text) continue;
    const isNamed = rule.text[0] === '%';
    if (isNamed || !current) {
      const colon = isNamed ? rule.text.indexOf(':') : -1;
      if (isNamed && colon < 0) throw fault(rule, 'Expected a colon after the name of the rule set');
      const name = isNamed ? rule.text.slice(0, colon) : '%default';
      const isParsed = !name.endsWith(NO_PARSE);
      current = { name: isParsed ? name : name.slice(0, -NO_PARSE.length), offset: rule.offset, isParsed, rules: [] };
      if (name !== LENIENT_PARSE) sets.push(current);
      rule = from(rule, colon + 1);
    }
    if (rule.text && current.name !== LENIENT_PARSE) current.rules.push(readRule(rule));
  }
  const empty = sets.find(({ rules }) => !rules.length);
  if (empty || !sets.length) throw syntaxError('Expected a rule, such as 0: zero;', source, empty?.offset ?? 0);
  return sets;
}
