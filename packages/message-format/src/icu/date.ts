import { DateFormat } from '@isoform/date-pattern';
import type { IcuDateSource } from '@isoform/date-pattern/internal';
import { dateValueFormat, styleOption } from '../formats/date.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { inStyle } from '../tree/style-errors.ts';
import { icuKeyword, skeletonIn } from './tokens.ts';

/** What a style is: a skeleton, a style word or a pattern. */
export function icuDateSource({ type, style = '' }: FormatSettings): IcuDateSource {
  const skeleton = skeletonIn(style);
  return skeleton === undefined ? (styleOption(type, icuKeyword(style)) ?? { pattern: style }) : { skeleton };
}

/** `{name, date}` and `{name, time}`. */
export function icuDate({ type, style = '', locale, timeZone }: FormatSettings): ValueFormat {
  const options = { locale, timeZone };
  const source = icuDateSource({ type, style });
  if ('pattern' in source) return dateValueFormat(new DateFormat(source.pattern, options));
  if (!('skeleton' in source)) return dateValueFormat(DateFormat.styled({ ...source, ...options }));
  const { skeleton } = source;
  return dateValueFormat(inStyle(style, style.length - skeleton.length, () => DateFormat.skeleton(skeleton, options)));
}
