// Resolves a tree into a plan: every decision that does not depend on the arguments. `MessageFormat` turns a plan into
// closures, and the compiler of catalogs into code, so neither decides anything for itself.
import { type ErrorCode, syntaxError } from '@isoform/support/internal';
import type { Branch, ChoiceNode, FormattedNode, Message, MessageNode, PluralNode } from './nodes.ts';
import { isPatternError } from './style-errors.ts';

/** Where a plan gets its formats. A `Format` is one that can run, or what the compiler needs to spell one. */
export interface FormatSource<Format> {
  /** The format of `{name, type, style}`. It is asked once for each place. */
  typed(node: FormattedNode): Format;
  /** The user's own format for `{name}` and `#`, if there is one. It is asked once for each place. */
  own?(name: string): Format | undefined;
  /** Whether a format prints a number, so that a plural can select on its digits. */
  showsDigits(format: Format): boolean;
  /** The format of `#`. */
  readonly count: Format;
  /** The format of a number in `{name}`. */
  readonly bareNumber: Format;
  /** Java reads a choice's branch only when it is chosen, so a bad style in one throws only then. */
  readonly readsBranchesLate?: boolean | undefined;
}

export interface PlannedBranch<Format, Key> {
  readonly key: Key;
  readonly plan: Plan<Format>;
}

export interface PlannedPlural<Format> {
  readonly type: 'plural';
  readonly name: string;
  readonly ordinal: boolean;
  readonly offset: number;
  /** The format whose digits select the branch. */
  readonly shownAs: Format;
  /** No two have the same key, and one is `other`. */
  readonly branches: readonly PlannedBranch<Format, string | number>[];
}

export interface PlannedRange<Format> {
  readonly limit: number;
  readonly exclusive: boolean;
  readonly plan: Plan<Format>;
}

export type PlanNode<Format> =
  | { readonly type: 'text'; readonly value: string }
  /** `{name}`, whose format depends on the kind of its value. */
  | { readonly type: 'plain'; readonly name: string }
  | { readonly type: 'formatted'; readonly name: string; readonly format: Format }
  /** `#`: the argument of the plural around it, less that plural's offset. */
  | { readonly type: 'count'; readonly name: string; readonly offset: number; readonly format: Format }
  | PlannedPlural<Format>
  | { readonly type: 'select'; readonly name: string; readonly branches: readonly PlannedBranch<Format, string>[] }
  | { readonly type: 'choice'; readonly name: string; readonly ranges: readonly PlannedRange<Format>[] }
  /** A self-closing tag has no children. */
  | { readonly type: 'tag'; readonly name: string; readonly children: Plan<Format> | undefined }
  /** Throws a `SyntaxError` when it is reached. */
  | { readonly type: 'fault'; readonly message: string; readonly offset: number; readonly code: ErrorCode };

/** A node for each node of the tree, in the same order. */
export type Plan<Format> = readonly PlanNode<Format>[];

function faultOf(error: unknown): PlanNode<never> {
  if (!isPatternError(error)) throw error;
  return { type: 'fault', message: error.message, offset: error.offset, code: error.code };
}

/** The first node of a branch that passes `test`, outside any nested argument. */
function firstNode<Format>(
  plan: Plan<Format>,
  test: (node: PlanNode<Format>) => boolean,
): PlanNode<Format> | undefined {
  for (const node of plan) {
    if (test(node)) return node;
    const inTag = node.type === 'tag' && node.children && firstNode(node.children, test);
    if (inTag) return inTag;
  }
  return undefined;
}

/** A plural selects on the first `#` or mention of its argument in the branch `other`, and without one as on `#`. */
function selectingFormat<Format>(
  name: string,
  other: Plan<Format>,
  branches: PlannedPlural<Format>['branches'],
  formats: FormatSource<Format>,
): Format {
  const isCount = (node: PlanNode<Format>): boolean => node.type === 'count';
  const isMention = (node: PlanNode<Format>): boolean =>
    isCount(node) || ((node.type === 'plain' || node.type === 'formatted') && node.name === name);
  let mention = firstNode(other, isMention);
  for (const { plan } of branches) mention ??= firstNode(plan, isCount);
  if (!mention) return formats.count;
  if (!('format' in mention)) return formats.bareNumber;
  return formats.showsDigits(mention.format) ? mention.format : formats.count;
}

/** `pattern` is the source of `tree`, for the positions of errors. */
export function resolvePlan<Format>(pattern: string, tree: Message, formats: FormatSource<Format>): Plan<Format> {
  /** `plural` is the one whose branch this is. */
  function resolveAll(message: Message, plural?: PluralNode): Plan<Format> {
    return message.map((node) => resolveNode(node, plural));
  }

  /** Of equal keys, the first counts. The others are still resolved, so that their faults are found. */
  function resolveBranches<Key>(branches: readonly Branch<Key>[], plural?: PluralNode): PlannedBranch<Format, Key>[] {
    const seen = new Set<Key>();
    const resolved: PlannedBranch<Format, Key>[] = [];
    for (const { key, message } of branches) {
      const plan = resolveAll(message, plural);
      if (!seen.has(key)) resolved.push({ key, plan });
      seen.add(key);
    }
    return resolved;
  }

  function resolveRanges({ branches }: ChoiceNode): PlannedRange<Format>[] {
    return branches.map(({ limit, exclusive, message }) => {
      try {
        return { limit, exclusive, plan: resolveAll(message) };
      } catch (error) {
        if (!formats.readsBranchesLate) throw error;
        return { limit, exclusive, plan: [faultOf(error)] };
      }
    });
  }

  function resolveNode(node: MessageNode, plural: PluralNode | undefined): PlanNode<Format> {
    switch (node.type) {
      case 'text':
        return node;
      case 'argument': {
        const format = formats.own?.(node.name);
        return format ? { type: 'formatted', name: node.name, format } : { type: 'plain', name: node.name };
      }
      case 'formatted':
        return { type: 'formatted', name: node.name, format: formats.typed(node) };
      case 'pound': {
        const { name, offset } = plural as PluralNode;
        return { type: 'count', name, offset, format: formats.own?.(name) ?? formats.count };
      }
      case 'plural': {
        const { name, ordinal, offset, mentions } = node;
        const branches = resolveBranches(node.branches, node);
        const other = mentions ? resolveAll(mentions, node) : branches.find(({ key }) => key === 'other')?.plan;
        const shownAs = selectingFormat(name, other ?? [], branches, formats);
        return { type: 'plural', name, ordinal, offset, shownAs, branches };
      }
      case 'select':
        return { type: 'select', name: node.name, branches: resolveBranches(node.branches) };
      case 'choice':
        return { type: 'choice', name: node.name, ranges: resolveRanges(node) };
      case 'tag':
        return {
          type: 'tag',
          name: node.name,
          children: node.selfClosing ? undefined : resolveAll(node.message, plural),
        };
      case 'fault':
        return faultOf(syntaxError(node.problem, pattern, node.start));
    }
  }

  return resolveAll(tree);
}
