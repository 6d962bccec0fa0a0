import type { RoundingMode } from '@isoform/decimal-core';
import { type Digits, roundDigits } from '@isoform/decimal-core/internal';
import { roundToIncrement } from '../engine/arithmetic.ts';

type Bounds = readonly [minimum: number, maximum: number];

/** What a precision stem asks for. With neither bounds nor an increment, every digit is kept. */
export interface Precision {
  readonly fraction?: Bounds | undefined;
  readonly significant?: Bounds | undefined;
  /** Of two bounds, `relaxed` takes the one that keeps more digits, and `strict` the other. */
  readonly relaxed?: boolean;
  /** Pads to the minimums of both bounds, not only of the one that was taken. */
  readonly padsToBoth?: boolean;
  readonly increment?: string | number | undefined;
  readonly hidesWholeFraction?: boolean;
}

export type SkeletonRoundingMode = RoundingMode | 'halfOdd';

/** Compact notation keeps the integer, or two significant digits if that is more. */
export const COMPACT_PRECISION = 'precision-integer/@@*';

/** `00##` is from 2 to 4 digits, and `@@*` from 2 up. */
export function readBounds(digits: string): Bounds {
  return [digits.replace(/[#*]/g, '').length, digits.includes('*') ? Infinity : digits.length];
}

export function readPrecision(stem: string, ofCurrency: (usage: 'standard' | 'cash') => Precision): Precision {
  const hidesWholeFraction = stem.endsWith('/w');
  const [name, option = ''] = stem.replace('/w', '').split('/') as [string, string?];
  const read = (): Precision => {
    if (name[0] === '@') return { significant: readBounds(name) };
    if (name.includes('currency')) return ofCurrency(name.endsWith('cash') ? 'cash' : 'standard');
    if (name.endsWith('increment')) return { increment: option, fraction: readBounds(option.split('.')[1] ?? '') };
    const fraction = readBounds(name[0] === '.' ? name.slice(1) : name.endsWith('unlimited') ? '*' : '');
    if (!option) return { fraction };
    if (/[rs]/.test(option))
      return { fraction, significant: readBounds(option.slice(0, -1)), relaxed: option.endsWith('r') };
    return {
      fraction,
      significant: [1, option.replace('*', '').length],
      relaxed: option.endsWith('*'),
      padsToBoth: true,
    };
  };
  return { ...read(), hidesWholeFraction };
}

export function readRoundingMode(stem = 'rounding-mode-half-even'): SkeletonRoundingMode {
  const name = stem
    .slice('rounding-mode-'.length)
    .replace('ceiling', 'ceil')
    .replace('down', 'trunc')
    .replace('up', 'expand');
  return name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()) as SkeletonRoundingMode;
}

/** Zero has its one digit before the point. */
const pointOf = ({ digits, point }: Digits): number => (digits ? point : 1);

/** Whether the significant digits, rather than the fraction digits, govern a value. */
function bySignificant({ fraction, significant, relaxed }: Precision, value: Digits): boolean {
  if (!fraction || !significant) return !!significant;
  const keepsMore = significant[1] - pointOf(value) >= fraction[1];
  return relaxed ? keepsMore : !keepsMore;
}

export function roundBy(precision: Precision, value: Digits, mode: SkeletonRoundingMode): Digits {
  if (mode === 'halfOdd') {
    // The three agree unless there is a tie, and then the odd neighbour is the one that is not even.
    const down = roundBy(precision, value, 'halfTrunc');
    const even = roundBy(precision, value, 'halfEven');
    return down.digits === even.digits && down.point === even.point ? roundBy(precision, value, 'halfExpand') : down;
  }
  const { fraction, significant, increment } = precision;
  if (increment) return roundToIncrement(value, increment, mode);
  const places = bySignificant(precision, value) ? (significant as Bounds)[1] - value.point : (fraction as Bounds)[1];
  return roundDigits(value, places, mode);
}

/** How many fraction digits a rounded value is padded to. */
export function minimumFraction(precision: Precision, rounded: Digits, exact: Digits): number {
  const { fraction, significant, padsToBoth, hidesWholeFraction } = precision;
  if (hidesWholeFraction && rounded.digits.length <= rounded.point) return 0;
  const forFraction = fraction?.[0] ?? 0;
  const forSignificant = significant ? Math.max(significant[0] - pointOf(rounded), 0) : 0;
  if (padsToBoth) return Math.max(forFraction, forSignificant);
  return bySignificant(precision, rounded.digits ? rounded : exact) ? forSignificant : forFraction;
}
