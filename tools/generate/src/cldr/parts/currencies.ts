import type {
  Currencies,
  CurrencyNames,
  CurrencySymbols,
} from '../../../../../packages/locale-data/src/parts/currencies.ts';
import { localeFile } from '../cldr.ts';
import { numbersSection } from './numbers.ts';
import { pluralForms } from './plural-forms.ts';

type Entry = Record<string, string | undefined>;

function entriesOf(tag: string): [string, Entry][] {
  return Object.entries(
    localeFile<{ numbers: { currencies: Record<string, Entry> } }>('numbers', tag, 'currencies').numbers.currencies,
  );
}

function symbolsOf(code: string, entry: Entry): CurrencySymbols {
  const { symbol = code, pattern, decimal, group } = entry;
  const alternative = (name: string): string | undefined =>
    entry[`symbol-alt-${name}`] === symbol ? undefined : entry[`symbol-alt-${name}`];
  const fields = {
    symbol: symbol === code ? undefined : symbol,
    narrow: alternative('narrow'),
    formal: alternative('formal'),
    variant: alternative('variant'),
    pattern,
    decimal,
    group,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, text]) => text !== undefined));
}

export function currencies(tag: string): Currencies {
  const symbols = entriesOf(tag).map(([code, entry]) => [code, symbolsOf(code, entry)] as const);
  return Object.fromEntries(symbols.filter(([, fields]) => Object.keys(fields).length > 0));
}

export function currencyNames(tag: string): CurrencyNames {
  const names = entriesOf(tag).flatMap(([code, entry]) => {
    const forms = pluralForms({ 'displayName-count-other': entry.displayName, ...entry }, 'displayName');
    return forms ? [[code, forms]] : [];
  });
  const pattern =
    pluralForms(numbersSection(tag, 'currencyFormats'), 'unitPattern') ??
    pluralForms(numbersSection(tag, 'currencyFormats', 'latn'), 'unitPattern');
  return { pattern: pattern ?? { other: '{0} {1}' }, ...Object.fromEntries(names) };
}
