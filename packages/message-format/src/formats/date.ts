// What the dialects share about `{name, date}` and `{name, time}`.

import { isNumber, toDouble } from '../steps/numeric.ts';
import { wrongArgument } from '../steps/step.ts';
import type { Reading, ValueFormat } from '../steps/value-format.ts';

export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const;
type DateStyle = (typeof DATE_STYLES)[number];

interface DatePrinter {
  format(date: Date | number): string;
  parseAt(text: string, index: number): Reading;
}

/** The option of `DateFormat.styled` for a style word, or nothing for a pattern. */
export function styleOption(
  type: string | undefined,
  word: string,
): { dateStyle?: DateStyle; timeStyle?: DateStyle } | undefined {
  const style = DATE_STYLES.find((each) => each === (word || 'medium'));
  return style && (type === 'time' ? { timeStyle: style } : { dateStyle: style });
}

/** A number counts milliseconds since 1970. */
export function dateValueFormat(printer: DatePrinter): ValueFormat {
  return {
    isValueFormat: true,
    format(value, name) {
      if (value instanceof Date) return printer.format(value);
      if (isNumber(value)) return printer.format(toDouble(value));
      throw wrongArgument(name, 'a Date or a number', value);
    },
    parseAt: (text, index) => printer.parseAt(text, index),
  };
}
