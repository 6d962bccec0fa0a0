// Formats from the settings that a style was resolved to when its catalog was compiled. They read no pattern and no locale.
import { createDateFormat, type DateFeature, type DateSettings } from '@isoform/date-pattern/internal';
import { numberOrAmount } from '../formats/amount.ts';
import { dateValueFormat } from '../formats/date.ts';
import type { ValueFormat } from '../formats/value-format.ts';
import { isAmount, numericArgument, orBoolean } from '../formats/values.ts';
import type { PlainFormat } from '../steps/operations.ts';
import { type StoredCurrencies, settingsOfCurrency } from './stored-currencies.ts';
import type { StoredNumberFormat, storedNumber } from './stored-number.ts';

/** `{name, number, style}`: a number prints by `numbers`, and an amount by what `make` gives for its currency. */
export function withAmounts(
  numbers: StoredNumberFormat,
  currencies: StoredCurrencies,
  make: typeof storedNumber,
): StoredNumberFormat {
  const makeFor = (code: string): StoredNumberFormat => make(settingsOfCurrency(currencies, code));
  return { ...numbers, format: numberOrAmount(({ format }, value) => format(value, ''), numbers, makeFor) };
}

/** The same in a catalog that was compiled without amounts. */
export function withoutAmounts(numbers: StoredNumberFormat): StoredNumberFormat {
  return { ...numbers, format: (value, name) => numbers.format(numericArgument(value, name), name) };
}

export function storedDate(
  settings: DateSettings,
  timeZone: string | undefined,
  ...features: DateFeature[]
): ValueFormat {
  return dateValueFormat({ format: createDateFormat(settings, timeZone, ...features) });
}

/** The format of a bare `{name}`. */
export function bareFormat(numbers: ValueFormat, amounts?: ValueFormat): PlainFormat {
  return { numbers, objects: (value, name) => (isAmount(value) ? amounts?.format(value, name) : undefined) };
}

/** The same for Java, which prints booleans too. */
export function javaBareFormat(numbers: ValueFormat, amounts?: ValueFormat): PlainFormat {
  return { numbers, objects: orBoolean(bareFormat(numbers, amounts).objects) };
}
