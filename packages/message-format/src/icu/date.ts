import { DateFormat } from '@isoform/date-pattern';
import { dateValueFormat, styleOption } from '../formats/date.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { inStyle } from '../tree/style-errors.ts';
import { icuKeyword, skeletonIn } from './tokens.ts';

/** `{name, date}` and `{name, time}`, with a style word, a pattern or a skeleton. */
export function icuDate({ type, style = '', locale, timeZone }: FormatSettings): ValueFormat {
  const options = { locale, timeZone };
  const skeleton = skeletonIn(style);
  if (skeleton !== undefined) {
    return dateValueFormat(
      inStyle(style, style.length - skeleton.length, () => DateFormat.skeleton(skeleton, options)),
    );
  }
  const styled = styleOption(type, icuKeyword(style));
  return dateValueFormat(styled ? DateFormat.styled({ ...styled, ...options }) : new DateFormat(style, options));
}
