import { type Scaled, stripZeros } from '@isoform/decimal-core/internal';
import { currenciesByCashDigits, currenciesByCashIncrement, currenciesByDigits } from './currency-digits.generated.ts';

export type CurrencyUsage = 'standard' | 'cash';

/** How CLDR rounds a currency. */
export interface CurrencyRounding {
  readonly digits: number;
  /** Its scale is `digits`. */
  readonly increment: Scaled | undefined;
}

const USUAL_DIGITS = 2;

/** The number under which a code is listed. */
function keyOf(lists: Readonly<Record<string, string>>, code: string): number | undefined {
  const key = Object.keys(lists).find((each) => lists[each]?.includes(code));
  return key === undefined ? undefined : Number(key);
}

export function currencyRounding(code: string, usage?: CurrencyUsage): CurrencyRounding {
  const standardDigits = keyOf(currenciesByDigits, code) ?? USUAL_DIGITS;
  if (usage !== 'cash') return { digits: standardDigits, increment: undefined };
  const digits = keyOf(currenciesByCashDigits, code) ?? standardDigits;
  const units = keyOf(currenciesByCashIncrement, code);
  if (units === undefined) return { digits, increment: undefined };
  // An increment shows only its own places, so Danish cash is 1.5 and not 1.50.
  const increment = stripZeros({ units, scale: digits }, 0);
  return { digits: increment.scale, increment };
}
