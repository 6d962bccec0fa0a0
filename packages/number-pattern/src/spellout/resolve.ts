// Links the rule sets of a text: gives each rule its range, and each substitution its meaning and its target.
import { type IsoformError, quote, rangeError, syntaxError } from '@isoform/support/internal';
import { type DecimalPattern, decimalPattern, type SpelloutLocale } from './locale.ts';
import {
  divisorOf,
  END_OF_RANGE,
  type PieceSyntax,
  type Plural,
  type RuleSetSyntax,
  type RuleSyntax,
  readRuleSets,
  type SpecialKind,
  type SubstitutionSyntax,
} from './syntax.ts';

/** What a substitution takes of the number. `digits` are those of the fraction, one by one. */
export type Operand = 'same' | 'absolute' | 'quotient' | 'remainder' | 'integer' | 'fraction' | 'digits' | 'numerator';

export interface Substitution {
  readonly operand: Operand;
  /** What writes the operand. A single rule is the one before, for `>>>`. */
  readonly target: RuleSet | Rule | DecimalPattern;
  /** Digits then go without spaces, and a numerator keeps the zeros that lead the fraction. */
  readonly isDoubled: boolean;
}

export type Piece = string | Plural | Substitution;

export interface Rule {
  /** The least number that the rule serves; in a set of fractions, the denominator; 0 in a special rule. */
  readonly base: bigint;
  readonly divisor: bigint;
  readonly pieces: readonly Piece[];
}

export interface RuleSet {
  readonly name: string;
  /** Whether parsing starts from this set. */
  readonly isParsed: boolean;
  /** In the order of their bases. */
  readonly rules: Rule[];
  readonly special: Partial<Record<SpecialKind, Rule>>;
  /** Only a set of fractions has one: the least common multiple of its bases. */
  commonDenominator?: bigint;
}

export interface RuleBook {
  readonly locale: SpelloutLocale;
  /** In the order of the text. */
  readonly publicSets: readonly RuleSet[];
  readonly defaultSet: RuleSet;
}

/** The operands of `<` and `>`, by the kind of rule. A token without one is an error there. */
const OPERANDS: Readonly<Record<SpecialKind | 'normal' | 'denominator', Partial<Record<'<' | '>', Operand>>>> = {
  normal: { '<': 'quotient', '>': 'remainder' },
  denominator: { '<': 'numerator' },
  negative: { '>': 'absolute' },
  improper: { '<': 'integer', '>': 'fraction' },
  proper: { '<': 'integer', '>': 'fraction' },
  default: { '<': 'integer', '>': 'fraction' },
  infinity: {},
  nan: {},
};

/** Brackets in these rules make two: the kind of the rule without their text, and of the one with it. */
const BRACKETED = { improper: ['proper', 'improper'], default: ['default', 'improper'] } as const;

const DEFAULT_NAMES = ['%spellout-numbering', '%digits-ordinal', '%duration'];
/** A pattern takes far more memory than its text. */
const MAX_PATTERNS = 1000;

interface Linker {
  readonly source: string;
  readonly locale: SpelloutLocale;
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly defaultSet: RuleSet;
  readonly patterns: Map<string, DecimalPattern>;
}

/** Where a body stands. */
interface Place {
  readonly set: RuleSet;
  readonly kind: keyof typeof OPERANDS;
  readonly previous?: Rule | undefined;
}

export const isSubstitution = (piece: Piece): piece is Substitution => typeof piece !== 'string' && 'operand' in piece;

const isSubstitutionSyntax = (piece: PieceSyntax): piece is SubstitutionSyntax =>
  typeof piece !== 'string' && 'token' in piece;

function patternOf({ source, locale, patterns }: Linker, { target, offset }: SubstitutionSyntax): DecimalPattern {
  let pattern = patterns.get(target);
  if (pattern) return pattern;
  if (patterns.size === MAX_PATTERNS) {
    throw rangeError(`The rules have more than ${MAX_PATTERNS} decimal patterns; split them`, 'limit');
  }
  try {
    pattern = decimalPattern(target, locale);
  } catch (error) {
    const { message, code, offset: inPattern } = error as IsoformError;
    if (inPattern === undefined) throw error;
    throw syntaxError(message.replace(/, at \d+ in "[\s\S]*/, ''), source, offset + 1 + inPattern, code);
  }
  patterns.set(target, pattern);
  return pattern;
}

function link(linker: Linker, substitution: SubstitutionSyntax, { set, kind, previous }: Place): Substitution {
  const { token, target: name, isDoubled, offset } = substitution;
  const fault = (problem: string): Error => syntaxError(problem, linker.source, offset);
  const operand = token === '=' ? 'same' : OPERANDS[kind][token];
  if (!operand) throw fault(`${token}${token} has no meaning in this kind of rule; remove it`);
  if (isDoubled && token === '<' && operand !== 'numerator') throw fault('Only a rule for a fraction takes a third <');

  if (/^[#0]/.test(name)) {
    if (operand === 'fraction') throw fault('A fraction takes no decimal pattern; use >> or a rule set');
    return { operand, target: patternOf(linker, substitution), isDoubled };
  }
  if (name ? name[0] !== '%' : operand === 'same') {
    throw fault(`Expected a rule set or a decimal pattern, as in ${token}%name${token} or ${token}#,##0${token}`);
  }
  const unnamed = operand === 'numerator' ? linker.defaultSet : set;
  const target = name ? linker.sets.get(name) : unnamed;
  if (!target) throw fault(`There is no rule set ${quote(name)}`);
  if (operand === 'fraction' && target === set) return { operand: 'digits', target, isDoubled };
  return { operand, target: (isDoubled && operand === 'remainder' && previous) || target, isDoubled };
}

function ruleOf(linker: Linker, pieces: readonly PieceSyntax[], place: Place, base = 0n, divisor = 1n): Rule {
  const linked = pieces.map((piece) => (isSubstitutionSyntax(piece) ? link(linker, piece, place) : piece));
  return { base, divisor, pieces: linked };
}

function addSpecialRule(linker: Linker, set: RuleSet, kind: SpecialKind, syntax: RuleSyntax): void {
  const { pieces, shortPieces, separator } = syntax;
  const add = (as: SpecialKind, body: readonly PieceSyntax[]): void => {
    const rule = ruleOf(linker, body, { set, kind: as });
    // Of x.x and x,x, the first holds unless the other has the locale's separator.
    if (!set.special[as] || !separator || separator === linker.locale.numbers.decimal[0]) set.special[as] = rule;
  };
  if (shortPieces) {
    const [short, long] = BRACKETED[kind as keyof typeof BRACKETED];
    add(short, shortPieces);
    add(long, pieces);
  } else add(kind, pieces);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b ? greatestCommonDivisor(b, a % b) : a;
}

function addRule(linker: Linker, set: RuleSet, syntax: RuleSyntax): void {
  const { rules, commonDenominator } = set;
  const fault = (problem: string): Error => syntaxError(problem, linker.source, syntax.offset);
  const previous = rules[rules.length - 1];
  // Two rules for fractions may share a denominator: the first is for the numerator 1.
  const step = commonDenominator ? 0n : 1n;
  const least = previous ? previous.base + step : 0n;
  const { base = least, divisor = divisorOf(base), pieces, shortPieces } = syntax;
  if (base < least) throw fault(`Base values must ascend; expected at least ${least}`);

  const place: Place = { set, kind: commonDenominator ? 'denominator' : 'normal', previous };
  // As in ICU, the text in brackets is optional only after a base value that is written out, and is a round one.
  if (shortPieces && syntax.base && (commonDenominator || base % divisor === 0n)) {
    rules.push(ruleOf(linker, shortPieces, place, base, divisor), ruleOf(linker, pieces, place, base + step, divisor));
  } else rules.push(ruleOf(linker, pieces, place, base, divisor));

  if (!commonDenominator) return;
  if (!base) throw fault('A rule for a fraction needs its denominator as the base value');
  set.commonDenominator = (commonDenominator / greatestCommonDivisor(commonDenominator, base)) * base;
  if (set.commonDenominator >= END_OF_RANGE) throw fault('The denominators need a common multiple below 2^63');
}

/** The names of the other sets to which a set hands fractions. That makes their base values denominators. */
function fractionTargets({ name, rules }: RuleSetSyntax): string[] {
  return rules
    .filter(({ special }) => special && OPERANDS[special]['>'] === 'fraction')
    .flatMap(({ pieces, shortPieces = [] }) => [...pieces, ...shortPieces].filter(isSubstitutionSyntax))
    .flatMap(({ token, target }) => (token === '>' && target !== name ? [target] : []));
}

export function resolveRules(source: string, locale: SpelloutLocale): RuleBook {
  const syntaxes = readRuleSets(source);
  const ofFractions = new Set(syntaxes.flatMap(fractionTargets));
  const sets = new Map<string, RuleSet>();
  for (const { name, isParsed, offset } of syntaxes) {
    if (sets.has(name)) throw syntaxError(`There are two rule sets ${quote(name)}; rename one`, source, offset);
    sets.set(name, { name, isParsed, rules: [], special: {}, ...(ofFractions.has(name) && { commonDenominator: 1n }) });
  }
  const all = Array.from(sets.values());
  const publicSets = all.filter(({ name }) => !name.startsWith('%%'));
  const defaultSet =
    publicSets.find(({ name }) => DEFAULT_NAMES.includes(name)) ??
    publicSets[publicSets.length - 1] ??
    (all[all.length - 1] as RuleSet);

  const linker: Linker = { source, locale, sets, defaultSet, patterns: new Map() };
  for (const { name, rules } of syntaxes) {
    const set = sets.get(name) as RuleSet;
    for (const rule of rules) {
      if (rule.special) addSpecialRule(linker, set, rule.special, rule);
      else addRule(linker, set, rule);
    }
  }
  return { locale, publicSets, defaultSet };
}
