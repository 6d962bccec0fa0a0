// Formats from the settings that a style was resolved to when its catalog was compiled. They read no pattern and no locale.
import { createDateFormat, type DateFeature, type DateSettings } from '@isoform/date-pattern/internal';
import type { PlainSettings } from '@isoform/number-pattern/internal';
import { numberOrAmount } from '../formats/amount.ts';
import { dateValueFormat } from '../formats/date.ts';
import type { ValueFormat } from '../formats/value-format.ts';
import { isAmount, orBoolean } from '../formats/values.ts';
import type { PlainFormat } from '../steps/operations.ts';
import type { StoredNumberFormat, storedNumber } from './stored-number.ts';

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

/** `{name, number, style}`: a number prints by `numbers`, and an amount by what `make` gives for its currency. */
export function withAmounts(
  numbers: StoredNumberFormat,
  currencies: StoredCurrencies,
  make: typeof storedNumber,
): StoredNumberFormat {
  const makeFor = (code: string): StoredNumberFormat => make(settingsOfCurrency(currencies, code));
  return { ...numbers, format: numberOrAmount(({ format }, value) => format(value, ''), numbers, makeFor) };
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
