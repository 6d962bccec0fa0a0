import type { Message, MessageNode, PluralNode } from '@isoform/message-format';
import { PluralRules } from '@isoform/plural-rules';
import { getOrCreate } from '../collections.ts';
import type { Finding } from '../diagnostic.ts';
import { EXACT_KEYWORDS } from '../messages/arb.ts';
import { argumentsOf } from '../messages/arguments.ts';
import { someNode } from '../messages/walk.ts';
import type { Locale } from '../types.ts';

/**
 * A category that no count up to here selects is not asked for. Those are the forms for exact millions (`many` in
 * French) and for fractions (`many` in Czech), which translators rightly leave to `other`.
 */
const LARGEST_COMMON_COUNT = 1000;

/** Each category of a locale, with the common counts that select it. */
type Categories = ReadonlyMap<string, readonly number[]>;
export type PluralBranch = PluralNode['branches'][number];

/** A project has many files in each locale. */
const categoriesByLocale = /* @__PURE__ */ new WeakMap<Locale, Map<boolean, Categories>>();

function listCategories(rules: PluralRules): Categories {
  const categories = new Map<string, number[]>(rules.keywords.map((keyword) => [keyword, []]));
  for (let count = 0; count <= LARGEST_COMMON_COUNT; count++) categories.get(rules.select(count))?.push(count);
  return categories;
}

export function categoriesOf(locale: Locale, { ordinal }: Pick<PluralNode, 'ordinal'>): Categories {
  const byType = getOrCreate(categoriesByLocale, locale, () => new Map());
  const type = ordinal ? 'ordinal' : 'cardinal';
  return getOrCreate(byType, ordinal, () => listCategories(PluralRules.forLocale(locale, type)));
}

/** The pattern of a branch. */
export function textOf(pattern: string, { message }: PluralBranch): string {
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

/** The pattern of a branch with `count` written out, so that `{# files}` equals `{0 files}` for 0. */
function textForCount(pattern: string, { message }: PluralBranch, { name }: PluralNode, count: number): string {
  const isCount = (node: MessageNode): boolean =>
    node.type === 'pound' || ((node.type === 'argument' || node.type === 'formatted') && node.name === name);
  return message.map((node) => (isCount(node) ? count : pattern.slice(node.start, node.end))).join('');
}

function unusedCategories(pattern: string, node: PluralNode, categories: Categories, tag: string): Finding[] {
  return node.branches.flatMap((branch): Finding | [] => {
    if (typeof branch.key === 'number' || categories.has(branch.key)) return [];
    const exact = EXACT_KEYWORDS.indexOf(branch.key);
    const text = textForCount(pattern, branch, node, exact);
    // No words are lost with a branch that says what the one in its place does.
    const substitutes = node.branches.filter(({ key }) => key === 'other' || (exact >= 0 && key === exact));
    if (substitutes.some((each) => textForCount(pattern, each, node, exact) === text)) return [];
    const remedy = exact < 0 ? `It has ${[...categories.keys()].join(', ')}` : `For exactly ${exact}, write =${exact}`;
    const message = `The locale ${tag} never selects ${branch.key}. ${remedy}`;
    return { severity: 'warning', rule: 'unused-plural', message, offset: branch.start };
  });
}

/** The arguments that a message shows whichever branch is chosen. */
function alwaysShown(message: Message): string[] {
  return message.flatMap((node) => {
    if (node.type === 'tag') return alwaysShown(node.message);
    return node.type === 'argument' || node.type === 'formatted' ? node.name : [];
  });
}

/** Every plural, with whether its number appears in it or beside it. */
function* pluralsIn(message: Message, isShownAround: (name: string) => boolean): Generator<[PluralNode, boolean]> {
  const shown = new Set(alwaysShown(message));
  const isShown = (name: string): boolean => shown.has(name) || isShownAround(name);
  for (const node of message) {
    if (node.type === 'plural') yield [node, isShown(node.name) || !!argumentsOf([node]).get(node.name)?.isShown];
    if (node.type === 'tag') yield* pluralsIn(node.message, isShown);
    else if ('branches' in node) for (const branch of node.branches) yield* pluralsIn(branch.message, isShown);
  }
}

/** Compares the branches of a message's plurals with the categories of the locale `tag`. Each fault is given once. */
export function checkPlurals(pattern: string, tree: Message, locale: Locale, tag: string): Finding[] {
  if (!someNode(tree, ({ type }) => type === 'plural')) return [];
  const byMessage = new Map<string, Finding>();
  for (const [node, showsNumber] of pluralsIn(tree, () => false)) {
    const categories = categoriesOf(locale, node);
    // The forms agree with a number. A heading such as "Genres" has none, and needs only a singular and a plural.
    const missing = showsNumber ? missingCategories(node, categories, tag) : [];
    for (const finding of [...missing, ...unusedCategories(pattern, node, categories, tag)]) {
      getOrCreate(byMessage, finding.message, () => finding);
    }
  }
  return [...byMessage.values()];
}
