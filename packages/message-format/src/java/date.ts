import type { JavaDateSource } from '@isoform/date-pattern/internal';
import { DateFormat } from '@isoform/date-pattern/java';
import { DATE_STYLES, dateValueFormat, styleOption } from '../formats/date.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { javaKeyword } from './words.ts';

/** What a style is: a style word or a pattern. */
export function javaDateSource({ type, style = '' }: FormatSettings): JavaDateSource {
  return styleOption(type, javaKeyword(style)) ?? { pattern: style };
}

/** Java's `{0,date}` and `{0,time}`. */
export function javaDate({ type, style = '', locale, timeZone }: FormatSettings): ValueFormat {
  function make(kind: string | undefined, written: string): DateFormat {
    const source = javaDateSource({ type: kind, style: written });
    const options = { locale, timeZone };
    return 'pattern' in source ? new DateFormat(source.pattern, options) : DateFormat.styled({ ...source, ...options });
  }
  const own = make(type, style);
  /** Java has kept only the pattern, and so takes the first of the locale's styles that has it. */
  function describe(): string {
    const pattern = own.toPattern();
    for (const word of DATE_STYLES) {
      const kind = ['date', 'time'].find((each) => make(each, word).toPattern() === pattern);
      if (kind) return word === 'medium' ? kind : `${kind},${word}`;
    }
    return `date,${pattern}`;
  }
  return { ...dateValueFormat(own), describe };
}
