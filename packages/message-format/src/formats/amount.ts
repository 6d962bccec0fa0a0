import { type Numeric, numericArgument } from '../steps/numeric.ts';
import { wrongArgument } from '../steps/step.ts';
import type { ValueFormat } from '../steps/value-format.ts';

/** Bounds the formats that one argument keeps. More currencies than this still work, at the cost of making them again. */
const MAX_CURRENCIES = 32;

export function isAmount(value: unknown): value is { amount: unknown; currency: unknown } {
  return typeof value === 'object' && value !== null && 'amount' in value && 'currency' in value;
}

interface NumberPrinter {
  format(value: Numeric): string;
}

/** Prints a number with `own`, and an amount with the format that `make` gives for its currency. */
export function numberOrAmount(own: NumberPrinter, make: (currency: string) => NumberPrinter): ValueFormat['format'] {
  let byCurrency: Map<string, NumberPrinter> | undefined;
  return (value, name) => {
    if (!isAmount(value)) return own.format(numericArgument(value, name));
    const { amount, currency } = value;
    if (typeof currency !== 'string' || !/^[A-Za-z]{3}$/.test(currency)) {
      throw wrongArgument(name, 'an amount whose currency is a code of three letters, such as EUR', currency);
    }
    if (!byCurrency || byCurrency.size > MAX_CURRENCIES) byCurrency = new Map();
    const format = byCurrency.get(currency) ?? make(currency.toUpperCase());
    byCurrency.set(currency, format);
    return format.format(numericArgument(amount, name));
  };
}
