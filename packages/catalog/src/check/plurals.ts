import type { Message, PluralNode } from '@isoform/message-format';
import { PluralRules } from '@isoform/plural-rules';
import type { Finding } from '../diagnostic.ts';
import { someNode, walk } from '../messages/walk.ts';
import type { Locale } from '../types.ts';

/**
 * A category that no count up to here selects is not asked for. Those are the forms for exact millions (`many` in
 * French) and for fractions (`many` in Czech), which translators rightly leave to `other`.
 */
const LARGEST_COMMON_COUNT = 1000;

/** Each category of a locale, with the common counts that select it. */
type Categories = ReadonlyMap<string, readonly number[]>;

function categoriesOf(locale: Locale, type: 'cardinal' | 'ordinal'): Categories {
  const rules = PluralRules.forLocale(locale, type);
  const categories = new Map<string, number[]>(rules.keywords.map((keyword) => [keyword, []]));
  for (let count = 0; count <= LARGEST_COMMON_COUNT; count++) categories.get(rules.select(count))?.push(count);
  return categories;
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

function unusedCategories(source: string, node: PluralNode, categories: Categories, tag: string): Finding[] {
  const textOf = ({ message }: PluralNode['branches'][number]): string =>
    source.slice(message[0]?.start ?? 0, message.at(-1)?.end ?? 0);
  const otherText = node.branches.filter(({ key }) => key === 'other').map(textOf)[0];
  return node.branches.flatMap((branch): Finding | [] => {
    // No words are lost with a branch that only repeats `other`.
    if (typeof branch.key === 'number' || categories.has(branch.key) || textOf(branch) === otherText) return [];
    const exact = ['zero', 'one', 'two'].indexOf(branch.key);
    const remedy = exact < 0 ? `It has ${[...categories.keys()].join(', ')}` : `For exactly ${exact}, write =${exact}`;
    const message = `The locale ${tag} never selects ${branch.key}. ${remedy}`;
    return { severity: 'warning', rule: 'unused-plural', message, offset: branch.start };
  });
}

/** The check of plural categories for the messages of one locale. */
export function pluralCheck(locale: Locale, tag: string): (source: string, tree: Message) => Finding[] {
  const byType: { cardinal?: Categories; ordinal?: Categories } = {};
  return (source, tree) => {
    const findings: Finding[][] = [];
    walk(tree, (node) => {
      if (node.type !== 'plural') return;
      const type = node.ordinal ? 'ordinal' : 'cardinal';
      byType[type] ??= categoriesOf(locale, type);
      findings.push(missingCategories(node, byType[type], tag), unusedCategories(source, node, byType[type], tag));
    });
    return findings.flat();
  };
}
