import { currenciesByCashDigits, currenciesByCashIncrement, currenciesByDigits } from './currency-digits.generated.ts';

/** How a currency is rounded: its fraction digits, and an increment or 0. */
export type CurrencyRounding = readonly [digits: number, increment: number];

/** The key of the list that has the code. */
function lookUp(lists: Readonly<Record<string, string>>, code: string): string | undefined {
  return Object.keys(lists).find((key) => lists[key]?.includes(code));
}

export function currencyRounding(code: string, usage?: 'standard' | 'cash'): CurrencyRounding {
  const isCash = usage === 'cash';
  const digits = +((isCash && lookUp(currenciesByCashDigits, code)) || (lookUp(currenciesByDigits, code) ?? 2));
  const increment = +((isCash && lookUp(currenciesByCashIncrement, code)) || 0);
  return [digits, increment / 10 ** digits];
}
