import type { PluralForms } from '../../../../../packages/locale-data/src/parts/plurals.ts';

/** Collects the entries `<prefix>-count-<keyword>`, leaving out those that only repeat `other`. */
export function pluralForms(entries: Readonly<Record<string, unknown>>, prefix: string): PluralForms | undefined {
  const start = `${prefix}-count-`;
  const other = entries[`${start}other`];
  if (typeof other !== 'string') return undefined;
  const forms = Object.entries(entries)
    .filter(([key, text]) => key.startsWith(start) && text !== other)
    .map(([key, text]) => [key.slice(start.length), text]);
  return { ...Object.fromEntries(forms.filter(([keyword]) => !String(keyword).includes('-'))), other };
}
