import type { ObjectFormat, ValueFormat } from '../steps/value-format.ts';
import { isAmount } from './amount.ts';

/** Prints the dates and amounts that are passed for a plain `{name}`. Few messages get any, so each format is made on first use. */
export function objectFormat(
  makeDates: () => { format(date: Date): string },
  makeAmounts: () => ValueFormat,
): ObjectFormat {
  let dates: ReturnType<typeof makeDates> | undefined;
  let amounts: ValueFormat | undefined;
  return (value, name) => {
    if (value instanceof Date) {
      dates ??= makeDates();
      return dates.format(value);
    }
    if (!isAmount(value)) return undefined;
    amounts ??= makeAmounts();
    return amounts.format(value, name);
  };
}
