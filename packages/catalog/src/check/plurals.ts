import type { Message, PluralNode } from '@isoform/message-format';
import { PluralRules } from '@isoform/plural-rules';
import { getOrCreate } from '../collections.ts';
import type { Finding } from '../diagnostic.ts';
import { EXACT_KEYWORDS } from '../messages/arb.ts';
import { someNode, walk } from '../messages/walk.ts';
import type { Locale } from '../types.ts';

/**
 * A category that no count up to here selects is not asked for. Those are the forms for exact millions (`many` in
 * French) and for fractions (`many` in Czech), which translators rightly leave to `other`.
 */
const LARGEST_COMMON_COUNT = 1000;

/** Each category of a locale, with the common counts that select it. */
type Categories = ReadonlyMap<string, readonly number[]>;

/** A project has many files in each locale. */
const categoriesByLocale = /* @__PURE__ */ new WeakMap<Locale, Map<boolean, Categories>>();

function listCategories(rules: PluralRules): Categories {
  const categories = new Map<string, number[]>(rules.keywords.map((keyword) => [keyword, []]));
  for (let count = 0; count <= LARGEST_COMMON_COUNT; count++) categories.get(rules.select(count))?.push(count);
  return categories;
}

export function categoriesOf(locale: Locale, { ordinal }: PluralNode): Categories {
  const byType = getOrCreate(categoriesByLocale, locale, () => new Map());
  return getOrCreate(byType, ordinal, () =>
    listCategories(PluralRules.forLocale(locale, ordinal ? 'ordinal' : 'cardinal')),
  );
}

/** The pattern of a branch. */
export function textOf(pattern: string, { message }: PluralNode['branches'][number]): string {
  return pattern.slice(message[0]?.start ?? 0, message[message.length - 1]?.end ?? 0);
}

/** In `{n, plural, =0 {No} other {<b>#</b>}}`, the noun stands elsewhere and nothing here could be inflected. */
function onlyShowsCount({ branches }: PluralNode): boolean {
  const hasWords = (message: Message): boolean =>
    someNode(message, (node) => node.type === 'text' && /\p{L}/u.test(node.value.replace(/<[^<>]*>/g, '')));
  return branches.every(({ key, message }) => typeof key === 'number' || (key === 'other' && !hasWords(message)));
}

function missingCategories(node: PluralNode, categories: Categories, tag: string): Finding[] {
  if (onlyShowsCount(node)) return [];
  const keys = new Set(node.branches.map(({ key }) => key));
  const missing = [...categories].flatMap(([keyword, counts]) => {
    // `=1` does the work of `one` in English, but not in Russian, where 21 is `one` too.
    const uncovered = keys.has(keyword) ? undefined : counts.find((count) => !keys.has(count + node.offset));
    return uncovered === undefined ? [] : `${keyword} (as for ${uncovered + node.offset})`;
  });
  if (!missing.length) return [];
  const message = `The ${node.ordinal ? 'ordinal' : 'plural'} lacks what ${tag} needs: ${missing.join(', ')}`;
  return [{ severity: 'warning', rule: 'missing-plural', message, offset: node.start }];
}

function unusedCategories(pattern: string, node: PluralNode, categories: Categories, tag: string): Finding[] {
  const other = node.branches.find(({ key }) => key === 'other');
  return node.branches.flatMap((branch): Finding | [] => {
    if (typeof branch.key === 'number' || categories.has(branch.key)) return [];
    const exact = EXACT_KEYWORDS.indexOf(branch.key);
    const twin = exact < 0 ? undefined : node.branches.find(({ key }) => key === exact);
    // No words are lost with a branch that only repeats another.
    if ([other, twin].some((each) => each && textOf(pattern, each) === textOf(pattern, branch))) return [];
    const remedy = exact < 0 ? `It has ${[...categories.keys()].join(', ')}` : `For exactly ${exact}, write =${exact}`;
    const message = `The locale ${tag} never selects ${branch.key}. ${remedy}`;
    return { severity: 'warning', rule: 'unused-plural', message, offset: branch.start };
  });
}

/** Compares the branches of a message's plurals with the categories of the locale `tag`. */
export function checkPlurals(pattern: string, tree: Message, locale: Locale, tag: string): Finding[] {
  const findings: Finding[][] = [];
  walk(tree, (node) => {
    if (node.type !== 'plural') return;
    const categories = categoriesOf(locale, node);
    findings.push(missingCategories(node, categories, tag), unusedCategories(pattern, node, categories, tag));
  });
  return findings.flat();
}
