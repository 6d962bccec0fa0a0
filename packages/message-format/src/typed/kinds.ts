/** What an argument type asks of its value. */
export type ValueKind = 'number' | 'date' | 'list' | 'dateTime';

/** The kind of value that a built-in argument type takes. `type` is in lower case. */
export function argumentKindOf(type: string, dialect: 'icu' | 'java'): ValueKind | undefined {
  if (type === 'number') return 'number';
  if (type === 'date' || type === 'time') return 'date';
  if (dialect === 'icu') return ['spellout', 'ordinal', 'duration'].includes(type) ? 'number' : undefined;
  if (type === 'list') return 'list';
  return /^(dtf_|iso_|basic_iso_|rfc_1123_)/.test(type) ? 'dateTime' : undefined;
}
