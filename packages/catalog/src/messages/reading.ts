// What an entry means, beyond its text. Checking, converting, compiling and `MessageBundle` all ask here.
import type { CatalogFile, Entry, ReadingOptions } from '../types.ts';
import { arbSpelling, NO_CURRENCY } from './arb.ts';
import { extensionPattern } from './extension.ts';
import { type Spelling, unchanged } from './spelling.ts';

export interface FileEntry {
  readonly file: CatalogFile;
  readonly entry: Entry;
}

/** The part of a file's entry that decides what it means. */
export interface WrittenMessage {
  readonly file: Pick<CatalogFile, 'convention' | 'currency'>;
  readonly entry: Pick<Entry, 'message' | 'placeholders' | 'isUntranslated'>;
}

/** Whether an entry gives way to the message of a fallback locale, if there is one. */
export function isUntranslated(entry: WrittenMessage['entry'], { empty }: ReadingOptions): boolean {
  return !!entry.isUntranslated || (empty === 'fallback' && entry.message === '');
}

export function followsFlutter({ convention }: WrittenMessage['file'], { arb = 'icu' }: ReadingOptions): boolean {
  return convention === 'arb' && arb !== 'icu';
}

/** The message in the syntax of its dialect. `source` is the source locale's, which declares the placeholders for all. */
export function spell(
  { file, entry }: WrittenMessage,
  source: WrittenMessage | undefined,
  options: ReadingOptions,
): Spelling {
  const { message } = entry;
  const own = (name: string): string | undefined => entry.placeholders?.get(name);
  const inherited = (name: string): string | undefined => source?.entry.placeholders?.get(name);
  if (file.convention === 'arb') {
    const formatOf = (name: string): string | undefined => {
      // A translation often repeats a declaration without its format.
      const declared = own(name)?.includes('::') ? own(name) : (inherited(name) ?? own(name));
      return declared?.replace(`currency/${NO_CURRENCY}`, `currency/${file.currency}`);
    };
    const isPlain = !followsFlutter(file, options) && !entry.placeholders && !source?.entry.placeholders;
    return isPlain ? unchanged(message) : arbSpelling(message, options.arb ?? 'icu', formatOf);
  }
  if ((source?.file ?? file).convention !== 'extension') return unchanged(message);
  return { pattern: extensionPattern(message, (name) => own(name) ?? inherited(name)), originOf: () => 0 };
}
