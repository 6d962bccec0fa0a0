import type { Layout, NumberPart, NumberPartType, Shown, Symbols } from './types.ts';

/** Turns ASCII digits into those of the numbering system. */
export function localizeDigits(ascii: string, { digits }: Symbols): string {
  if (!digits) return ascii;
  const characters = [...digits];
  return ascii.replace(/\d/g, (digit) => characters[+digit] as string);
}

/** Cuts integer digits where the grouping separators go. */
export function groupDigits(integer: string, layout: Omit<Layout, 'symbols'>): string[] {
  const groups: string[] = [];
  let end = integer.length;
  let size = layout.groupingSize;
  if (size && end >= size + (layout.minimumGroupingDigits ?? 1)) {
    for (; end > size; size = layout.secondaryGroupingSize) {
      groups.push(integer.slice(end - size, end));
      end -= size;
    }
  }
  groups.push(integer.slice(0, end));
  return groups.reverse();
}

/** The text of a number's integer and fraction digits. */
export function writeDigits({ integer, fraction }: Shown, layout: Layout): string {
  const { symbols } = layout;
  let text = '';
  for (const group of groupDigits(integer, layout)) text += (text && symbols.group) + localizeDigits(group, symbols);
  return fraction ? text + symbols.decimal + localizeDigits(fraction, symbols) : text;
}

/** The number itself, without its sign or affixes. */
export function writeNumber({ integer, fraction, exponent, special }: Shown, layout: Layout): NumberPart[] {
  const { symbols } = layout;
  if (special) return [{ type: special, value: symbols[special] }];
  const parts: NumberPart[] = [];
  const add = (type: NumberPartType, value: string) => parts.push({ type, value });
  for (const group of groupDigits(integer, layout)) {
    if (parts.length) add('group', symbols.group);
    if (group) add('integer', localizeDigits(group, symbols));
  }
  if (fraction || layout.decimalSeparatorAlwaysShown) add('decimal', symbols.decimal);
  if (fraction) add('fraction', localizeDigits(fraction, symbols));
  if (exponent !== undefined) {
    add('exponentSeparator', symbols.exponential);
    if (exponent < 0) add('exponentMinusSign', symbols.minusSign);
    else if (layout.exponentSignAlwaysShown) add('exponentMinusSign', symbols.plusSign);
    const digits = `${Math.abs(exponent)}`.padStart(layout.minimumExponentDigits ?? 1, '0');
    add('exponentInteger', localizeDigits(digits, symbols));
  }
  return parts;
}
