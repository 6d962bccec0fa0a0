// What the two kinds of message share: an input for each argument, and the table of plural forms.
import { PluralRules, type PluralType } from '@isoform/plural-rules';
import { section, table } from '../dom.ts';
import { dateFrom, type Field, type Input, numberFrom } from './mode.ts';

export type Kind = 'text' | 'keyword' | 'number' | 'date' | 'list';
export type Kinds = ReadonlyMap<string, Kind>;

const KINDS: Readonly<Record<Kind, { readonly initial: string; readonly read: (text: string) => unknown }>> = {
  text: { initial: 'Ada', read: (text) => (typeof numberFrom(text) === 'number' ? Number(text) : text) },
  keyword: { initial: 'other', read: (text) => text },
  number: { initial: '1250', read: numberFrom },
  date: { initial: '2030-03-01T15:04Z', read: dateFrom },
  list: { initial: 'Ada, Grace, Edsger', read: (text) => text.split(',').map((item) => item.trim()) },
};
const MOST_SAMPLES = 8;

/** A typed use of an argument outweighs a plain one. */
export function kindsOf(uses: readonly (readonly [name: string, kind: Kind])[]): Kinds {
  const kinds = new Map<string, Kind>();
  for (const [name, kind] of uses) if ((kinds.get(name) ?? 'text') === 'text') kinds.set(name, kind);
  return kinds;
}

export function fieldsOf(kinds: Kinds): Field[] {
  return [...kinds].map(([name, kind]) => ({ key: name, label: `${name} (${kind})`, initial: KINDS[kind].initial }));
}

export function valuesOf(kinds: Kinds, { field }: Input): Record<string, unknown> {
  return Object.fromEntries([...kinds].map(([name, kind]) => [name, KINDS[kind].read(field(name))]));
}

/** Nothing for a message without a plural. */
export function pluralForms(types: ReadonlySet<PluralType>, { locale }: Input): HTMLElement[] {
  const rows = [...types].flatMap((type) => {
    const rules = PluralRules.forLocale(locale, type);
    return rules.keywords.map((keyword) => [keyword, type, rules.samples(keyword).slice(0, MOST_SAMPLES).join(', ')]);
  });
  const forms = section(`The plural forms that ${locale.tag} needs`, table(['Form', 'Kind', 'Examples'], rows));
  return rows.length ? [Object.assign(forms, { id: 'forms' })] : [];
}
