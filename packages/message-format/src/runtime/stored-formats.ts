// Formats from the settings that a style was resolved to when its catalog was compiled. They read no pattern and no locale.
import { createDateFormat, type DateFeature, type DateSettings } from '@isoform/date-pattern/internal';
import { javaPlainFormat, type PlainSettings, plainFormat } from '@isoform/number-pattern/internal';
import { numberOrAmount } from '../formats/amount.ts';
import { dateValueFormat } from '../formats/date.ts';
import type { NumberFormat, ValueFormat } from '../formats/value-format.ts';
import { isAmount, orBoolean } from '../formats/values.ts';
import type { PlainFormat } from '../steps/operations.ts';

/** Stands for a currency's code in the affixes of `StoredCurrencies`. */
export const CURRENCY_CODE = '¤¤';

/** How a style prints an amount, in every currency. */
export interface StoredCurrencies {
  /** For a currency that has nothing of its own. */
  readonly usual: PlainSettings;
  /** What differs for some currencies, whose codes are joined by spaces. Several entries can apply to one. */
  readonly exceptions: readonly (readonly [codes: string, changes: Partial<PlainSettings>])[];
}

export function settingsOfCurrency({ usual, exceptions }: StoredCurrencies, code: string): PlainSettings {
  const settings: Record<string, unknown> = { ...usual };
  for (const [codes, changes] of exceptions) if (codes.includes(code)) Object.assign(settings, changes);
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === 'string') settings[name] = value.split(CURRENCY_CODE).join(code);
  }
  return settings;
}

/** Prints a value that is known to be a number, as ICU does. */
export function storedNumber(settings: PlainSettings): NumberFormat {
  return plainFormat(settings) as NumberFormat;
}

/** The same, as Java does. */
export function storedJavaNumber(settings: PlainSettings): NumberFormat {
  return javaPlainFormat(settings) as NumberFormat;
}

/** `{name, number, style}`: a number prints by `numbers`, and an amount by what `make` gives for its currency. */
export function withAmounts(
  numbers: NumberFormat,
  currencies: StoredCurrencies,
  make: typeof storedNumber,
): NumberFormat {
  const makeFor = (code: string): NumberFormat => make(settingsOfCurrency(currencies, code));
  return { format: numberOrAmount(({ format }, value) => format(value, ''), numbers, makeFor), shown: numbers.shown };
}

export function storedDate(
  settings: DateSettings,
  timeZone: string | undefined,
  ...features: DateFeature[]
): ValueFormat {
  return dateValueFormat({ format: createDateFormat(settings, timeZone, ...features) });
}

/** The format of a bare `{name}`. */
export function bareFormat(numbers: ValueFormat, amounts: ValueFormat): PlainFormat {
  return { numbers, objects: (value, name) => (isAmount(value) ? amounts.format(value, name) : undefined) };
}

/** The same for Java, which prints booleans too. */
export function javaBareFormat(numbers: ValueFormat, amounts: ValueFormat): PlainFormat {
  return { numbers, objects: orBoolean(bareFormat(numbers, amounts).objects) };
}
