// What the dialects share about dates.
import type { ObjectFormat, Reading, ValueFormat } from './value-format.ts';
import { isAmount, isDate, isNumber, toDouble, wrongArgument } from './values.ts';

export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const;
export type DateStyle = (typeof DATE_STYLES)[number];

interface DatePrinter {
  format(milliseconds: number): string;
  parseAt?(text: string, index: number): Reading;
}

/** The style that a word names, or nothing for a pattern. */
export function dateStyleOf(word: string): DateStyle | undefined {
  return DATE_STYLES.find((style) => style === (word || 'medium'));
}

/** The option of `DateFormat.styled` for a style word, or nothing for a pattern. */
export function styleOption(
  type: string | undefined,
  word: string,
): { dateStyle?: DateStyle; timeStyle?: DateStyle } | undefined {
  const style = dateStyleOf(word);
  return style && (type === 'time' ? { timeStyle: style } : { dateStyle: style });
}

/** A number counts milliseconds since 1970. */
export function dateValueFormat(printer: DatePrinter): ValueFormat {
  return {
    isValueFormat: true,
    format(value, name) {
      if (isNumber(value)) return printer.format(toDouble(value));
      if (isDate(value)) return printer.format(value.getTime());
      throw wrongArgument(name, 'a Date or a number', value);
    },
    parseAt: printer.parseAt?.bind(printer),
  };
}

/** Prints the dates and amounts of a plain `{name}`. Few messages get any, so each format is made on first use. */
export function datesAndAmounts(makeDates: () => DatePrinter, makeAmounts: () => ValueFormat): ObjectFormat {
  let dates: DatePrinter | undefined;
  let amounts: ValueFormat | undefined;
  return (value, name) => {
    if (isDate(value)) {
      dates ??= makeDates();
      return dates.format(value.getTime());
    }
    if (!isAmount(value)) return undefined;
    amounts ??= makeAmounts();
    return amounts.format(value, name);
  };
}
