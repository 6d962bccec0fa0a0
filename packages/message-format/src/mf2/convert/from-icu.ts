// A message of ICU's older syntax as the data model: its arguments become expressions, and its choices one `.match`.
import { stripZeros, toPlainString, toScaled } from '@isoform/decimal-core/internal';
import { checkLocale, quote, rangeError, readOptions } from '@isoform/support/internal';
import { printMessage as printIcuMessage } from '../../icu/print-message.ts';
import { icuKeyword, trimStyle } from '../../icu/tokens.ts';
import type { FormattedNode, Message as IcuMessage } from '../../tree/nodes.ts';
import { type Plan, type PlanNode, type PlannedPlural, resolvePlan } from '../../tree/plan.ts';
import type { MessageLocale } from '../functions/types.ts';
import type { Markup, Message, Variant } from '../model/nodes.ts';
import { isName, normalized } from '../model/tokens.ts';
import { type Annotation, annotationOf, digitsOf, type Grouping } from './styles.ts';
import { declareTerms, type Piece, patternOf, type Term } from './terms.ts';
import { flatten, type Node, type Sequence } from './variants.ts';

export interface FromIcuOptions {
  /**
   * The locale that the message is for. The older syntax groups 1000 in every locale, and `:number` does not in some,
   * such as Spanish. So numbers get `useGrouping=always`, unless this locale is known not to need it.
   */
  readonly locale?: Pick<MessageLocale, 'tag' | 'numbers'> | undefined;
}

/** A column of the `.match`. A term can have two: one for its exact keys, and one for its categories. */
interface Selector {
  readonly term: Term;
}

type Plural = PlannedPlural<Annotation>;

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many'];
const MAX_OFFSET = 99;

function unsupported(problem: string, start?: number): Error {
  return Object.assign(rangeError(problem, 'unsupported'), start === undefined ? {} : { offset: start });
}

function nodesOf(plan: Plan<Annotation>): PlanNode<Annotation>[] {
  return plan.flatMap((node) => {
    if ('branches' in node) return [node, ...node.branches.flatMap((branch) => nodesOf(branch.plan))];
    return node.type === 'tag' && node.children ? [node, ...nodesOf(node.children)] : [node];
  });
}

/** Gives each name its spelling in the new syntax, in which none starts with a digit. */
function renamer(): (name: string) => string {
  const oldNames = new Map<string, string>();
  return (name) => {
    const renamed = normalized(/^\d/.test(name) ? `_${name}` : name);
    if (!isName(renamed) || (oldNames.get(renamed) ?? name) !== name) {
      throw unsupported(`${quote(name)} cannot be a name of its own in MessageFormat 2; rename it`);
    }
    oldNames.set(renamed, name);
    return renamed;
  };
}

function exactKeysOf({ branches }: Plural): number[] {
  return branches.flatMap(({ key }) => (typeof key === 'number' ? [key] : []));
}

function numberKey(value: number): string {
  if (!Number.isFinite(value)) throw unsupported(`No key matches ${value}; remove its branch`);
  return toPlainString(stripZeros(toScaled(value), 0));
}

/** The choices and the pieces of a plan. */
class Converter {
  readonly selectors = new Set<Selector>();
  readonly #rename = renamer();
  readonly #terms = new Map<string, Term>();
  readonly #selectorsByTerm = new Map<Term, { readonly whole: Selector; readonly exact: Selector }>();
  readonly #count: Annotation;
  /** By argument, the different lists of exact keys that its plurals have. */
  readonly #exactKeys = new Map<string, Set<string>>();

  constructor(plan: Plan<Annotation>, count: Annotation) {
    this.#count = count;
    for (const node of nodesOf(plan)) {
      if (node.type !== 'plural') continue;
      const lists = this.#exactKeys.get(node.name) ?? new Set();
      this.#exactKeys.set(node.name, lists.add(exactKeysOf(node).sort().join()));
    }
  }

  get terms(): Term[] {
    return [...this.#terms.values()];
  }

  #term(name: string, annotation?: Annotation, offset = 0): Term {
    if (!Number.isInteger(offset) || Math.abs(offset) > MAX_OFFSET) {
      throw unsupported(
        `:offset takes a whole number up to ${MAX_OFFSET}, not ${offset}; pass the difference as a value`,
      );
    }
    const key = JSON.stringify([name, offset, annotation]);
    const term = this.#terms.get(key) ?? { name: this.#rename(name), offset, annotation };
    this.#terms.set(key, term);
    return term;
  }

  #choice(
    makeTerm: () => Term,
    column: 'whole' | 'exact',
    branches: readonly (readonly [string, Plan<Annotation>])[],
    otherwise: () => Sequence<Piece, Selector>,
  ): Sequence<Piece, Selector> {
    if (branches.length === 0) return otherwise();
    const term = makeTerm();
    const pair = this.#selectorsByTerm.get(term) ?? { whole: { term }, exact: { term } };
    this.#selectorsByTerm.set(term, pair);
    this.selectors.add(pair[column]);
    const cases = new Map<string, Sequence<Piece, Selector>>();
    for (const [key, plan] of branches) if (!cases.has(key)) cases.set(key, this.sequence(plan));
    return [{ selector: pair[column], cases, otherwise: otherwise() }];
  }

  #categoryAnnotation({ name, shownAs, ordinal }: Plural): Annotation {
    const digits = digitsOf(shownAs);
    if (!digits || (ordinal && digits.name === 'percent')) {
      throw unsupported(`No function selects on {${name}} as it is printed; give it a style with fixed digits`);
    }
    return ordinal ? { name: digits.name, options: { ...digits.options, select: 'ordinal' } } : digits;
  }

  #plural(node: Plural): Sequence<Piece, Selector> {
    const { name, offset, branches, shownAs } = node;
    const exact = branches.flatMap(({ key, plan }) =>
      typeof key === 'number' ? [[numberKey(key), plan] as const] : [],
    );
    const named = branches.flatMap(({ key, plan }) =>
      CATEGORIES.includes(`${key}`) ? [[`${key}`, plan] as const] : [],
    );
    const other = (): Sequence<Piece, Selector> =>
      this.sequence(branches.find(({ key }) => key === 'other')?.plan ?? []);
    const shown = (): Term => this.#term(name, this.#categoryAnnotation(node), offset);
    // Exact keys see the argument as it is given. They can share a column with the categories only if that does too,
    // and if no other plural lacks one of them, since only the locale could tell which of its branches that key takes.
    const sharesColumn = offset === 0 && shownAs.name === 'number' && this.#exactKeys.get(name)?.size === 1;
    if (sharesColumn) return this.#choice(shown, 'whole', [...exact, ...named], other);
    const given = (): Term => this.#term(name, this.#count);
    return this.#choice(given, 'exact', exact, () => this.#choice(shown, 'whole', named, other));
  }

  #node(node: PlanNode<Annotation>): Sequence<Piece, Selector> {
    const leaf = (piece: Piece): Node<Piece, Selector> => ({
      piece,
      size: typeof piece === 'string' ? piece.length : 1,
    });
    switch (node.type) {
      case 'text':
        return [leaf(node.value)];
      case 'plain':
        return [leaf(this.#term(node.name, this.#exactKeys.has(node.name) ? this.#count : undefined))];
      case 'formatted':
        return [leaf(this.#term(node.name, node.format))];
      case 'count':
        return [leaf(this.#term(node.name, node.format, node.offset))];
      case 'plural':
        return this.#plural(node);
      case 'select': {
        const keyed = node.branches.flatMap(({ key, plan }) =>
          key === 'other' ? [] : [[normalized(key), plan] as const],
        );
        const other = node.branches.find(({ key }) => key === 'other')?.plan ?? [];
        const term = (): Term => this.#term(node.name, { name: 'string', options: {} });
        return this.#choice(term, 'whole', keyed, () => this.sequence(other));
      }
      case 'tag': {
        const markup = (kind: Markup['kind']): Node<Piece, Selector> =>
          leaf({ type: 'markup', kind, name: this.#rename(node.name), options: {}, attributes: {} });
        return node.children
          ? [markup('open'), ...this.sequence(node.children), markup('close')]
          : [markup('standalone')];
      }
      case 'choice':
        throw unsupported(`MessageFormat 2 has no ranges; rewrite the choice of {${node.name}} as a plural`);
      case 'fault':
        throw Object.assign(new SyntaxError(node.message), { code: node.code, offset: node.offset });
    }
  }

  sequence(plan: Plan<Annotation>): Sequence<Piece, Selector> {
    return plan.flatMap((node) => this.#node(node));
  }
}

function remedyFor({ name, format, style }: FormattedNode): string {
  if (format === 'number' && icuKeyword(style) === 'currency')
    return `write {$${name} :currency} and pass { amount, currency }`;
  const isOnlySpaced = annotationOf(format, trimStyle(style), undefined) !== undefined;
  return isOnlySpaced ? 'a pattern prints the spaces around it, so remove them' : 'write a function of your own';
}

function groupingFor(options: FromIcuOptions | undefined): Grouping {
  const { locale } = readOptions(options, ['locale']);
  return locale !== undefined && checkLocale(locale, 'numbers').numbers.minimumGroupingDigits === 1
    ? undefined
    : 'always';
}

/**
 * The data model for a tree from `parseMessage` of `@isoform/message-format` or of its `/java` entry. `{0}` becomes
 * `{$_0}`. A choice, or a style that no function expresses, is a `RangeError` with the code `unsupported`.
 *
 * @example
 * ```ts
 * import * as icu from '@isoform/message-format';
 *
 * const tree = icu.parseMessage('{who, select, me {I} other {They}} won');
 * printMessage(fromIcuMessage(tree)); // => '.input {$who :string}\n.match $who\nme {{I won}}\n* {{They won}}'
 * ```
 */
export function fromIcuMessage(tree: IcuMessage, options?: FromIcuOptions): Message {
  const grouping = groupingFor(options);
  const count: Annotation = { name: 'number', options: { useGrouping: grouping } };
  function typed(node: FormattedNode): Annotation {
    const { format, style, start } = node;
    const annotation = annotationOf(format, style, grouping);
    if (annotation) return annotation;
    throw unsupported(
      `No function of MessageFormat 2 prints ${quote(`${format},${style}`)}; ${remedyFor(node)}`,
      start,
    );
  }
  const showsDigits = ({ name }: Annotation): boolean => !['date', 'time', 'datetime'].includes(name);
  // A tree may have been built by hand, and printing checks its shape.
  printIcuMessage(tree);
  const plan = resolvePlan('', tree, { typed, showsDigits, count, bareNumber: count });

  const converter = new Converter(plan, count);
  const root = converter.sequence(plan);
  const columns = [...converter.selectors];
  const flat = flatten(root, columns);
  const { declarations, variables } = declareTerms(converter.terms, new Set(columns.map(({ term }) => term)), count);
  const variants = flat.map(
    ({ keys, pieces }): Variant => ({
      keys: keys.map((value) => (value === undefined ? { type: '*' } : { type: 'literal', value })),
      value: patternOf(pieces, variables),
    }),
  );
  if (columns.length === 0) return { type: 'message', declarations, pattern: variants[0]?.value ?? [] };
  const selectors = columns.map(({ term }) => ({ type: 'variable', name: variables.get(term) as string }) as const);
  return { type: 'select', declarations, selectors, variants };
}
