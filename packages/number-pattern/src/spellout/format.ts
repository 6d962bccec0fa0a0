// Compiles rule sets into closures, each on its first use.
import type { Numeric } from '@isoform/decimal-core';
import { toScaled } from '@isoform/decimal-core/internal';
import { countSelector, pluralSelector } from '@isoform/plural-rules/internal';
import { MAX_DEPTH, quote, rangeError } from '@isoform/support/internal';
import {
  type Amount,
  absolute,
  amountOf,
  dividedBy,
  type Exact,
  fractionOf,
  nearestDouble,
  roundedProduct,
  toAmount,
  toNumeric,
  wholeOf,
} from './amount.ts';
import { localeNumberFormat } from './locale.ts';
import {
  isSubstitution,
  type Operand,
  type Piece,
  type Rule,
  type RuleBook,
  type RuleSet,
  type Substitution,
} from './resolve.ts';
import type { Plural } from './syntax.ts';

/** The state of one call of `format`. Rules can call each other without end, or double their text at each level. */
interface Run {
  depth: number;
  /** The rules applied, and the characters that each of them took or returned. */
  work: number;
}

type Writer = (amount: Amount, run: Run) => string;

interface Compiler {
  readonly book: RuleBook;
  readonly writers: Map<RuleSet | Rule, Writer>;
  /** Writes what lies beyond the rules, and `#` in a plural. */
  readonly plain: (value: Numeric) => string;
}

const MAX_WORK = 2_000_000;

const substitutionOf = ({ pieces }: Rule, operand: Operand): Substitution | undefined =>
  pieces.filter(isSubstitution).find((substitution) => substitution.operand === operand);

function operandTaker({ operand, target }: Substitution, rule: Rule): (amount: Amount) => Amount {
  const { base, divisor } = rule;
  const size = nearestDouble(divisor);
  switch (operand) {
    case 'quotient':
      // With no remainder beside it, a pattern shows the fraction too: `1000: <0.0<K` makes 1.2K.
      if ('format' in target && !substitutionOf(rule, 'remainder')) return (amount) => dividedBy(amount, divisor);
      return (amount) =>
        typeof amount === 'number' ? (amount - (amount % size)) / size : amountOf(amount.whole / divisor);
    case 'remainder':
      return (amount) =>
        typeof amount === 'number' ? amount % size : amountOf(amount.whole % divisor, amount.fraction);
    case 'integer':
      return (amount) => amountOf(wholeOf(amount));
    case 'fraction':
      return (amount) => amountOf(0n, fractionOf(amount));
    case 'numerator':
      return (amount) => amountOf(roundedProduct(amount, base));
    case 'absolute':
      return absolute;
    default:
      return (amount) => amount;
  }
}

function compileSubstitution(compiler: Compiler, substitution: Substitution, rule: Rule): Writer {
  const { operand, target, isDoubled } = substitution;
  const take = operandTaker(substitution, rule);
  if ('format' in target) return (amount) => target.format(toNumeric(take(amount)));

  // Sets refer to each other in circles, so the target is looked up when it is first needed.
  let write: Writer = (amount, run) => {
    write = writerOf(compiler, target);
    return write(amount, run);
  };
  if (operand === 'digits') {
    return (amount, run) =>
      Array.from(fractionOf(amount) || '0', (digit) => write(Number(digit), run)).join(isDoubled ? '' : ' ');
  }
  if (operand === 'numerator' && isDoubled) {
    return (amount, run) => {
      const numerator = take(amount);
      let zeros = '';
      for (let rest = wholeOf(numerator) * 10n; rest && rest < rule.base; rest *= 10n) zeros += `${write(0, run)} `;
      return zeros + write(numerator, run);
    };
  }
  return (amount, run) => write(take(amount), run);
}

/** The whole number by which a plural picks its form. */
function pluralCount(amount: Amount, rule: Rule): bigint {
  if (substitutionOf(rule, 'numerator')) return roundedProduct(amount, rule.base);
  const whole = wholeOf(amount);
  const target = substitutionOf(rule, 'same')?.target;
  if (fractionOf(amount) && target && 'format' in target) {
    // A pattern that shows 3.5 as 4 makes it the 4th.
    const text = target.format(toNumeric(absolute(amount)));
    const shown = [whole, whole + 1n].find((integer) => target.format(integer) === text);
    if (shown !== undefined) return shown / rule.divisor;
  }
  return whole ? whole / rule.divisor : roundedProduct(amount, rule.divisor);
}

function compilePlural({ book, plain }: Compiler, { type, subtracted, forms }: Plural, rule: Rule): Writer {
  const selectCount = countSelector(book.locale.plurals[type]);
  const select = pluralSelector(book.locale.plurals[type]);
  const size = nearestDouble(rule.divisor);
  const isSimple = !subtracted && Array.from(forms).every(([key, words]) => key[0] !== '=' && !words.includes('#'));
  const formOf = (keyword: string): string => forms.get(keyword) ?? (forms.get('other') as string);
  return (amount) => {
    if (isSimple && typeof amount === 'number') return formOf(selectCount((amount - (amount % size)) / size));
    const count = pluralCount(amount, rule);
    const rest = count - BigInt(subtracted);
    const words = forms.get(`=${count}`) ?? formOf(select(toScaled(rest)));
    return words.includes('#') ? words.split('#').join(plain(rest)) : words;
  };
}

function compileRule(compiler: Compiler, rule: Rule): Writer {
  const compilePiece = (piece: Piece): string | Writer => {
    if (typeof piece === 'string') return piece;
    return isSubstitution(piece) ? compileSubstitution(compiler, piece, rule) : compilePlural(compiler, piece, rule);
  };
  const pieces = rule.pieces.map(compilePiece);
  return (amount, run) => {
    if (++run.depth > MAX_DEPTH) {
      throw rangeError(`The rules call each other more than ${MAX_DEPTH} deep; end the recursion with a rule`, 'limit');
    }
    let text = '';
    for (const piece of pieces) text += typeof piece === 'string' ? piece : piece(amount, run);
    run.depth--;
    run.work += 1 + text.length + fractionOf(amount).length;
    if (run.work > MAX_WORK) throw rangeError('The rules make too much text of this number; round it', 'limit');
    return text;
  };
}

/** The index of the last of `bases` that is not above `value`, or -1. */
function lastAtMost<Value extends number | bigint>(bases: readonly Value[], value: Value): number {
  let low = 0;
  let high = bases.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((bases[middle] as Value) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The rule whose denominator comes closest to a fraction; of two with that denominator, the first is for one part. */
function closestFraction({ rules }: RuleSet, commonDenominator: bigint, amount: Amount, run: Run): Rule | undefined {
  const numerator = roundedProduct(amount, commonDenominator);
  let best = 0;
  let leastError = commonDenominator;
  rules.forEach(({ base }, index) => {
    const above = (numerator * base) % commonDenominator;
    const error = above * 2n > commonDenominator ? commonDenominator - above : above;
    if (error < leastError) [best, leastError] = [index, error];
  });
  run.work += rules.length;
  const [single, several] = [rules[best], rules[best + 1]];
  return several && several.base === single?.base && roundedProduct(amount, several.base) !== 1n ? several : single;
}

/** Whether a rule would hand a part of the number to other rules. */
const splits = ({ pieces }: Rule): boolean =>
  pieces.some((piece) => isSubstitution(piece) && piece.operand !== 'same' && !('format' in piece.target));

function compileSet(compiler: Compiler, set: RuleSet): Writer {
  const { name, rules, special, commonDenominator } = set;
  const { numbers } = compiler.book.locale;
  const apply = (rule: Rule | undefined, amount: Amount, run: Run): string => {
    if (rule) return writerOf(compiler, rule)(amount, run);
    throw rangeError(`The rule set ${quote(name)} has no rule for ${compiler.plain(toNumeric(amount))}; add one`);
  };
  const bases = rules.map(({ base }) => base);
  // A round number goes back to the rule before one that would write a remainder of zero: that is how brackets work.
  const yieldsRound = rules.map((rule) => rule.base % rule.divisor !== 0n && !!substitutionOf(rule, 'remainder'));

  function ruleFor(whole: bigint): Rule | undefined {
    if (!rules.length) return special.default;
    const index = lastAtMost(bases, whole);
    const rule = rules[index];
    return rule && yieldsRound[index] && whole % rule.divisor === 0n ? rules[index - 1] : rule;
  }

  function writeExact(amount: Exact, run: Run): string {
    const { negative, whole, fraction } = amount;
    if (negative && special.negative) return apply(special.negative, amount, run);
    if (amount.special) {
      const rule = special[amount.special];
      return rule ? apply(rule, amount, run) : numbers[amount.special];
    }
    const fractionRule = fraction && ((!whole && special.proper) || special.improper || special.default);
    const nearest = roundedProduct(amount);
    const rule = fractionRule || ruleFor(nearest);
    // Without a rule of its own, the sign travels with the number if that is passed on whole, and else goes first.
    if (negative && !(rule && substitutionOf(rule, 'same'))) return numbers.minusSign + write(absolute(amount), run);
    // 59.5 has the rule of 60, which cannot take it apart.
    const carries = !fractionRule && rule && nearest > whole && nearest % rule.divisor === 0n && splits(rule);
    return apply(rule, carries ? amountOf(nearest) : amount, run);
  }

  const counts = bases.map(nearestDouble);
  const sizes = rules.map(({ divisor }) => nearestDouble(divisor));
  const writers: Writer[] = [];
  const write: Writer = (amount, run) => {
    if (typeof amount !== 'number') return writeExact(amount, run);
    let index = lastAtMost(counts, amount);
    if (yieldsRound[index] && amount % (sizes[index] as number) === 0) index--;
    if (index < 0) return apply(ruleFor(BigInt(amount)), amount, run);
    writers[index] ??= writerOf(compiler, rules[index] as Rule);
    return (writers[index] as Writer)(amount, run);
  };
  if (!commonDenominator) return write;
  return (amount, run) => apply(closestFraction(set, commonDenominator, amount, run), amount, run);
}

function writerOf(compiler: Compiler, source: RuleSet | Rule): Writer {
  let writer = compiler.writers.get(source);
  if (!writer) {
    writer = 'rules' in source ? compileSet(compiler, source) : compileRule(compiler, source);
    compiler.writers.set(source, writer);
  }
  return writer;
}

/** Returns the maker of each set's `format`. The sets of a book share their closures. */
export function compileFormats(book: RuleBook): (set: RuleSet) => (value: Numeric) => string {
  const compiler: Compiler = { book, writers: new Map(), plain: localeNumberFormat(book.locale) };
  return (set) => {
    const write = writerOf(compiler, set);
    // As in ICU, x.0 also serves a whole `number`, but no other kind of integer.
    const writeWhole = set.special.default ? writerOf(compiler, set.special.default) : write;
    return (value) => {
      const amount = toAmount(value);
      if (amount === undefined) return compiler.plain(value);
      return (typeof value === 'number' && amount === value ? writeWhole : write)(amount, { depth: 0, work: 0 });
    };
  };
}
