// A locale has a currency only through its region. Without one, both dialects print ¤ for it.
import type { FormattedNode, Message } from '@isoform/message-format';
import { listed } from '@isoform/support/internal';
import type { Catalog } from '../catalog.ts';
import type { Finding } from '../diagnostic.ts';
import { fallbackChain } from '../locales/fallback.ts';
import { localeOf } from '../locales/load.ts';
import { requireTag } from '../locales/tag.ts';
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

const MOST_SUGGESTED = 8;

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

/** One warning for a catalog. A language whose main region is among the viewers is served through that. */
export async function checkCurrency(
  catalog: Catalog,
  money: MoneyOffsets,
  options: CatalogOptions,
): Promise<Diagnostic[]> {
  if (!money.size) return [];
  const viewers = (options.locales ?? []).map(requireTag);
  const served = new Set([...[...catalog.files.keys()].map((tag) => tag || catalog.sourceTag), ...viewers].sort());
  const affected: { tag: string; inMainRegion: string; argument: MoneyArgument }[] = [];
  for (const tag of served) {
    const argument = firstMoneyFor(tag, catalog, money);
    const locale: { currency?: string; region?: string } | undefined = await localeOf(tag, options);
    const inMainRegion = `${tag}-${locale?.region}`;
    const isReplaced = viewers.includes(inMainRegion) && !viewers.includes(tag);
    if (argument && locale?.currency === NO_CURRENCY && !isReplaced) affected.push({ tag, inMainRegion, argument });
  }
  const { argument } = affected.find(({ tag }) => tag === catalog.sourceTag) ?? affected[0] ?? {};
  if (!argument) return [];
  const regional = affected
    .map(({ inMainRegion }) => inMainRegion)
    .filter((tag) => /^[a-z]+(-\w{4})?-[A-Z]{2}$/.test(tag));
  const message =
    `Without a region there is no currency, so this prints ¤ in ${listed(affected.map(({ tag }) => tag))} unless the value brings its own. ` +
    `Name the viewers' regions, as in --locales ${regional.slice(0, MOST_SUGGESTED).join(',') || 'en-US'}`;
  const finding: Finding = { severity: 'warning', rule: 'no-currency', message, offset: argument.offset };
  return locate(argument.file, argument.entry, [finding]);
}
