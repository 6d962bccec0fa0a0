// ARB files are written for Flutter as often as for ICU, and some messages mean one thing to each.
import type { Message, PluralNode } from '@isoform/message-format';
import { EXACT_KEYWORDS } from '../messages/arb.ts';
import { walk } from '../messages/walk.ts';
import type { Locale } from '../types.ts';
import { categoriesOf, type PluralBranch, textOf } from './plurals.ts';

export interface FlutterDifference {
  readonly offset: number;
  /** What Flutter does here. */
  readonly cause: string;
}

function selectsDifferently(pattern: string, node: PluralNode, locale: Locale): boolean {
  const keywordOf = ({ key }: PluralBranch): string | number => (typeof key === 'number' && EXACT_KEYWORDS[key]) || key;
  const icuBranches = new Map([...node.branches].reverse().map((branch) => [branch.key, branch]));
  const flutterBranches = new Map(node.branches.map((branch) => [keywordOf(branch), branch]));
  const first = (branches: ReadonlyMap<string | number, PluralBranch>, keys: (string | number | undefined)[]): string =>
    keys.flatMap((key) => branches.get(key ?? '') ?? []).map((branch) => textOf(pattern, branch))[0] ?? '';

  return [...categoriesOf(locale, node)].some(([category, counts]) =>
    // Past its exact values, all the counts of a category select alike.
    counts.slice(0, EXACT_KEYWORDS.length + 1).some((count) => {
      const substitute = category === 'two' ? 'few' : undefined;
      const inFlutter = first(flutterBranches, [EXACT_KEYWORDS[count] ?? count, category, substitute, 'other']);
      return inFlutter !== first(icuBranches, [count, category, 'other']);
    }),
  );
}

/** The first place where Flutter's default rules give another text than ICU's, which `tree` was read by. */
export function flutterDifference(
  pattern: string,
  tree: Message,
  locale: Locale | undefined,
): FlutterDifference | undefined {
  let difference: FlutterDifference | undefined;
  walk(tree, (node) => {
    if (node.type === 'text' && node.value.length !== node.end - node.start) {
      difference ??= { offset: pattern.indexOf("'", node.start), cause: 'an apostrophe is text' };
    } else if (node.type === 'pound') {
      difference ??= { offset: node.start, cause: '# is text' };
    } else if (node.type === 'plural' && !node.ordinal && locale && selectsDifferently(pattern, node, locale)) {
      difference ??= { offset: node.start, cause: '=0, =1 and =2 are the same branches as zero, one and two' };
    }
  });
  return difference;
}
