// The table of currencies that a compiled number style has. The compiler reads it back too, to check it.
import type { PlainSettings } from '@isoform/number-pattern/internal';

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
