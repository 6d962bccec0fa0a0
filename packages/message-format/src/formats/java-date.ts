import { DateFormat } from '@isoform/date-pattern/java';
import { javaKeyword } from '../java/words.ts';
import type { ValueFormat } from '../steps/value-format.ts';
import type { FormatSettings } from './context.ts';
import { DATE_STYLES, dateValueFormat, styleOption } from './date.ts';

/** Java's `{0,date}` and `{0,time}`, with a style word or a pattern. */
export function javaDate({ type, style = '', locale, timeZone }: FormatSettings): ValueFormat {
  function make(kind: string | undefined, source: string): DateFormat {
    const styled = styleOption(kind, javaKeyword(source));
    return styled ? DateFormat.styled({ ...styled, locale, timeZone }) : new DateFormat(source, { locale, timeZone });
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
