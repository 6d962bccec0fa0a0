import type { Numeric } from '@isoform/decimal-core';
import type { ValueFormat } from './value-format.ts';
import { isAmount, numericArgument, wrongArgument } from './values.ts';

/** Bounds the formats that one style keeps. More currencies than this still work, at the cost of making them again. */
const MAX_CURRENCIES = 32;

/** Prints a number with `own`, and an amount with the format that `make` gives for its currency. */
export function numberOrAmount<Format>(
  print: (format: Format, value: Numeric) => string,
  own: Format,
  make: (currency: string) => Format,
): ValueFormat['format'] {
  const byCurrency = new Map<string, Format>();
  return (value, name) => {
    if (!isAmount(value)) return print(own, numericArgument(value, name));
    const { amount, currency } = value;
    if (typeof currency !== 'string' || !/^[A-Za-z]{3}$/.test(currency)) {
      throw wrongArgument(name, 'an amount whose currency is a code such as EUR', currency);
    }
    if (byCurrency.size > MAX_CURRENCIES) byCurrency.clear();
    const format = byCurrency.get(currency) ?? make(currency.toUpperCase());
    byCurrency.set(currency, format);
    return print(format, numericArgument(amount, name));
  };
}
