import type { Layout, Symbols } from '../engine/types.ts';
import type { SkeletonNumbers } from './locale.ts';
import { readBounds } from './precision.ts';
import { optionOf, type Skeleton } from './stems.ts';

type Stems = Skeleton['stems'];

function groupSizes(grouping: string | undefined, pattern: string): [primary: number, secondary: number] {
  if (grouping === 'group-off') return [0, 0];
  if (grouping === 'group-thousands') return [3, 3];
  const sizes = (/[#0][#0,]*/.exec(pattern)?.[0] ?? '')
    .split(',')
    .slice(1)
    .map((group) => group.length);
  const primary = sizes.at(-1) ?? (grouping === 'group-on-aligned' ? 3 : 0);
  return [primary, sizes.at(-2) ?? primary];
}

export function resolveLayout(stems: Stems, numbers: SkeletonNumbers, symbols: Symbols, pattern: string): Layout {
  const { notation = '', grouping = notation.startsWith('compact') ? 'group-min2' : 'group-auto' } = stems;
  const [groupingSize, secondaryGroupingSize] = groupSizes(grouping, pattern);
  const ofLocale = numbers.minimumGroupingDigits;
  return {
    symbols,
    groupingSize,
    secondaryGroupingSize,
    minimumGroupingDigits: grouping === 'group-auto' ? ofLocale : grouping === 'group-min2' ? Math.max(ofLocale, 2) : 1,
    decimalSeparatorAlwaysShown: !!stems.decimal,
    minimumExponentDigits: /\*(e+)/.exec(notation)?.[1]?.length ?? 1,
    exponentSignAlwaysShown: notation.endsWith('sign-always'),
  };
}

/** The fewest and the most integer digits. */
export function integerWidth({ 'integer width': stem = 'integer-width/*0' }: Stems): readonly [number, number] {
  return readBounds(optionOf(stem) ?? '');
}
