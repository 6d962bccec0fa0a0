import { PREDEFINED_FORMATTERS, predefinedFormatter } from '@isoform/date-pattern/internal';
import { DateTimeFormatter } from '@isoform/date-pattern/java';
import { dateStyleOf } from '../formats/date.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { isDate, wrongArgument } from '../formats/values.ts';
import { javaKeyword } from './words.ts';

const LOCALIZED_TYPES = ['dtf_date', 'dtf_time', 'dtf_datetime'];

function predefinedName(type: string): (typeof PREDEFINED_FORMATTERS)[number] | undefined {
  return PREDEFINED_FORMATTERS.find((name) => name.toLowerCase() === type);
}

/** Whether an argument type, in lower case, prints the values of `java.time`. */
export function isDateTimeType(type: string): boolean {
  return LOCALIZED_TYPES.includes(type) || predefinedName(type) !== undefined;
}

function formatterOf({ type = '', style = '', locale, timeZone }: FormatSettings): Pick<DateTimeFormatter, 'format'> {
  const name = predefinedName(type);
  if (name) return predefinedFormatter(name, { timeZone });
  const word = dateStyleOf(javaKeyword(style));
  if (!word) return DateTimeFormatter.ofPattern(style, { locale, timeZone });
  const dateStyle = type === 'dtf_time' ? undefined : word;
  const timeStyle = type === 'dtf_date' ? undefined : word;
  return DateTimeFormatter.ofLocalized({ dateStyle, timeStyle, locale, timeZone });
}

/** Java's `dtf_date`, `dtf_time` and `dtf_datetime`, and its predefined names, which ignore their style. */
export function javaDateTime(settings: FormatSettings): ValueFormat {
  const formatter = formatterOf(settings);
  return {
    isValueFormat: true,
    format(value, name) {
      if (typeof value === 'string' || isDate(value)) return formatter.format(value);
      throw wrongArgument(name, 'a Date, or a string such as 2024-03-09T15:04', value);
    },
    // Java cannot write these back, and leaves a bare `{0}`.
    describe: () => '',
  };
}
