// A locale has a currency only through its region. Without one, both dialects print ¤ for it.
import type { FormattedNode, Message } from '@isoform/message-format';
import { listed } from '@isoform/support/internal';
import type { Catalog } from '../catalog.ts';
import type { Finding } from '../diagnostic.ts';
import { fallbackChain } from '../locales/fallback.ts';
import { localeOf } from '../locales/load.ts';
import { languageOf, requireTag } from '../locales/tag.ts';
import { NO_CURRENCY } from '../messages/arb.ts';
import type { FileEntry } from '../messages/reading.ts';
import { walk } from '../messages/walk.ts';
import { locate } from '../read/locate.ts';
import type { CatalogOptions, Diagnostic, Entry } from '../types.ts';

/** For each message that shows the locale's currency, the offset of the first argument that does. */
type MoneyOffsets = ReadonlyMap<Entry, number>;

interface MoneyArgument extends FileEntry {
  readonly offset: number;
}

function showsOwnCurrency({ format, style }: FormattedNode): boolean {
  return format === 'number' && /^\s*currency\s*$|¤/i.test(style.replace(/'[^']*'/g, ''));
}

export function firstMoneyOffset(tree: Message): number | undefined {
  let offset: number | undefined;
  walk(tree, (node) => {
    if (node.type === 'formatted' && showsOwnCurrency(node)) offset ??= node.start;
  });
  return offset;
}

/** A language for which the user named viewers is served through them. */
function servedLocales({ files, sourceTag }: Catalog, { locales = [] }: CatalogOptions): string[] {
  const viewers = locales.map(requireTag);
  const languages = new Set(viewers.map(languageOf));
  const own = [...files.keys()].map((tag) => tag || sourceTag).filter((tag) => !languages.has(languageOf(tag)));
  return [...new Set([...own, ...viewers])].sort();
}

/** The first of the messages that a viewer gets which shows money. */
function firstMoneyFor(
  tag: string,
  { files, source, sourceTag }: Catalog,
  money: MoneyOffsets,
): MoneyArgument | undefined {
  const chain = fallbackChain(tag, sourceTag).flatMap((link) => files.get(link) ?? []);
  for (const { key } of money.keys()) {
    const file = chain.find(({ entries }) => entries.has(key));
    const entry = file?.entries.get(key);
    const original = source.get(key);
    // An untranslated copy was not checked, and stands for its source.
    const found = entry?.message === original?.entry.message ? original : file && entry && { file, entry };
    const offset = found && money.get(found.entry);
    if (found && offset !== undefined) return { ...found, offset };
  }
  return undefined;
}

/** One warning for a catalog. */
export async function checkCurrency(
  catalog: Catalog,
  money: MoneyOffsets,
  options: CatalogOptions,
): Promise<Diagnostic[]> {
  if (!money.size) return [];
  const affected = new Map<string, MoneyArgument>();
  for (const tag of servedLocales(catalog, options)) {
    const argument = firstMoneyFor(tag, catalog, money);
    const locale = argument && (await localeOf(tag, options));
    if (argument && locale?.currency === NO_CURRENCY) affected.set(tag, argument);
  }
  const first = affected.get(catalog.sourceTag) ?? [...affected.values()][0];
  if (!first) return [];
  const message =
    `Without a region there is no currency, so this prints ¤ in ${listed([...affected.keys()])} unless the value brings its own. ` +
    "Name the viewers' regions, as in --locales en-US,de-DE";
  const finding: Finding = { severity: 'warning', rule: 'no-currency', message, offset: first.offset };
  return locate(first.file, first.entry, [finding]);
}
