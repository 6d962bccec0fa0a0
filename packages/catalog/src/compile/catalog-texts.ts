// Works out which message each viewer of a catalog sees for each key, and what all of them have in common.

import { type Catalog, resolveKeys } from '../catalog.ts';
import { getOrCreate } from '../collections.ts';
import { diagnose } from '../diagnostic.ts';
import { fallbackChain } from '../locales/fallback.ts';
import { messageFinder, type UsableMessage } from '../messages/usable-messages.ts';
import type { CatalogFile, CatalogOptions, Diagnostic, Entry } from '../types.ts';
import type { DeclaredMessage } from './declarations.ts';
import { type FileSettings, type MessageFormats, messageFormats } from './formats.ts';
import { codeOfTree, type MessageCode, type Use } from './message-code.ts';
import { codeOfModel, type Mf2Settings } from './mf2-code.ts';
import type { Texts } from './modules.ts';

interface TextOptions extends CatalogOptions {
  readonly bareNumbers?: FileSettings['bareNumbers'] | undefined;
  readonly amounts?: boolean | undefined;
  readonly bidiIsolation?: Mf2Settings['bidiIsolation'];
}

export interface CatalogTexts {
  /** Viewers that fall back through the same files share one object. */
  readonly textsByTag: ReadonlyMap<string, Texts>;
  readonly declared: readonly DeclaredMessage[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Found extends UsableMessage {
  readonly code: MessageCode;
}

/**
 * A key is its own export name, as a string. Two kinds cannot be: a lone surrogate is not allowed in one,
 * and `await import()` would take a module that exports `then` for a promise.
 */
function exportNameOf(key: string, isKey: (name: string) => boolean): string {
  const isLoneSurrogate = (char: string): boolean => /^[\ud800-\udfff]$/.test(char);
  const written = [...key]
    .map((char) => (isLoneSurrogate(char) ? `u${char.charCodeAt(0).toString(16)}` : char))
    .join('');
  if (key !== 'then' && written === key) return key;
  let name = `${written}_`;
  while (isKey(name)) name += '_';
  return name;
}

function renamedExport({ file, entry }: UsableMessage, name: string): Diagnostic {
  const message = `A module cannot export this key, so the function is named ${name}`;
  return diagnose(file, {
    severity: 'warning',
    rule: 'renamed-export',
    message,
    key: entry.key,
    offset: entry.keyOffset,
  });
}

/** Makes the code of each message once. This is the one place that depends on a message's dialect. */
function codeMaker({ sourceTag }: Catalog, options: TextOptions): (message: UsableMessage) => MessageCode {
  const formatsByFile = new Map<CatalogFile, MessageFormats>();
  const codeByEntry = new Map<Entry, MessageCode>();
  function formatsOf({ dialect, locale, format }: CatalogFile): MessageFormats {
    const isFlutter = format === 'arb' && options.arb?.startsWith('flutter');
    const bareNumbers = options.bareNumbers ?? (isFlutter ? 'plain' : 'locale');
    return messageFormats({ dialect, tag: locale || sourceTag, bareNumbers, amounts: options.amounts ?? true });
  }
  return ({ file, entry, tree, model }) =>
    getOrCreate(codeByEntry, entry, () => {
      if (model)
        return codeOfModel(entry.message, model, {
          tag: file.locale || sourceTag,
          bidiIsolation: options.bidiIsolation,
        });
      const formats = getOrCreate(formatsByFile, file, () => formatsOf(file));
      return codeOfTree(entry.message, tree, formats);
    });
}

function distinctUses(versions: readonly Found[]): Use[] {
  const uses = [...new Set(versions.map(({ code }) => code))].flatMap((code) => code.uses);
  return [...new Map(uses.map((use) => [use.join(), use])).values()];
}

/** Of the `tags` that see the same texts, the first holds them. `step` is called for each message of each holder. */
export function catalogTexts(
  catalog: Catalog,
  tags: readonly string[],
  options: TextOptions,
  step: () => void,
): CatalogTexts {
  const { files, sourceTag, source } = catalog;
  const find = messageFinder(catalog, options);
  const codeOf = codeMaker(catalog, options);

  const groups = new Map<string, { tags: string[]; found: Map<string, Found> }>();
  const versionsByKey = new Map<string, Found[]>();
  for (const tag of tags) {
    const chain = fallbackChain(tag, sourceTag).filter((link) => files.has(link));
    const group = getOrCreate(groups, JSON.stringify(chain), () => ({ tags: [], found: new Map() }));
    group.tags.push(tag);
    if (group.tags.length > 1) continue;
    for (const key of [...resolveKeys(files, chain).keys()].sort()) {
      step();
      const message = find(key, chain) as UsableMessage;
      const found = { ...message, code: codeOf(message) };
      group.found.set(key, found);
      getOrCreate(versionsByKey, key, () => []).push(found);
    }
  }

  const diagnostics: Diagnostic[] = [];
  const allByKey = new Map<string, DeclaredMessage>();
  for (const [key, versions] of versionsByKey) {
    const first = versions[0] as Found;
    const exportName = exportNameOf(key, (name) => versionsByKey.has(name));
    if (exportName !== key) diagnostics.push(renamedExport(first, exportName));
    const pattern = (source.get(key) ?? first).entry.message;
    allByKey.set(key, { key, exportName, pattern, uses: distinctUses(versions) });
  }

  const textsByTag = new Map<string, Texts>();
  for (const group of groups.values()) {
    const messages = [...group.found].map(([key, { code }]) => {
      const { exportName, uses } = allByKey.get(key) as DeclaredMessage;
      return { key, exportName, code, takesArguments: uses.length > 0 };
    });
    const texts = { tag: group.tags[0] as string, messages };
    for (const tag of group.tags) textsByTag.set(tag, texts);
  }
  const declared = [...allByKey.values()].filter(({ key }) => versionsByKey.get(key)?.length === groups.size);
  return { textsByTag, declared, diagnostics };
}
