import type { PluralForms } from '../../../../../packages/locale-data/src/parts/plurals.ts';
import type { Unit, Units } from '../../../../../packages/locale-data/src/parts/units.ts';
import { localeFile } from '../cldr.ts';
import { pluralForms } from './plural-forms.ts';

type Entry = Record<string, string | undefined>;
type Width = 'long' | 'short' | 'narrow';

function formsOf(entry: Entry = {}): PluralForms | undefined {
  if (entry.compoundUnitPattern) return { other: entry.compoundUnitPattern };
  const forms = pluralForms(entry, 'unitPattern');
  return forms && entry.perUnitPattern ? { ...forms, per: entry.perUnitPattern } : forms;
}

export function units(tag: string): Units {
  const widths = localeFile<{ units: Record<Width, Record<string, Entry>> }>('units', tag, 'units').units;
  const entries = Object.keys(widths.short).flatMap((key): [string, Unit][] => {
    const short = formsOf(widths.short[key]);
    if (!short || key === 'times') return [];
    const [type = '', ...name] = key.split('-');
    const [long = short, narrow = short] = [formsOf(widths.long[key]), formsOf(widths.narrow[key])];
    return [[name.join('-') || key, { type, long, short, narrow }]];
  });
  return Object.fromEntries(entries);
}
