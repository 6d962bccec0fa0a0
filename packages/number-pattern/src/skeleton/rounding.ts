import type { Numeric } from '@isoform/decimal-core';
import { type Digits, toDigits } from '@isoform/decimal-core/internal';
import { engineeringExponent, multiplyDigits, shiftDigits, toScientific } from '../engine/arithmetic.ts';
import { showDigits, showSpecial } from '../engine/show.ts';
import type { FixedPrecision, Shown } from '../engine/types.ts';
import type { Abbreviation } from '../locale/abbreviations.ts';
import { currencyRounding } from '../locale/currency-rounding.ts';
import { integerWidth } from './layout.ts';
import type { Abbreviations } from './notation.ts';
import {
  COMPACT_PRECISION,
  minimumFraction,
  type Precision,
  readPrecision,
  readRoundingMode,
  roundBy,
} from './precision.ts';
import { optionOf, type Skeleton } from './stems.ts';

/** A number after scaling, notation and rounding. */
export interface Rounded {
  /** The digits to write. Its integer part is not yet cut to the integer width. */
  readonly shown: Shown;
  /** The rounded number at its full size: 1200 for `1.2K`. Absent for NaN and infinities. */
  readonly value?: Digits;
  /** The power of ten that the notation takes out. */
  readonly exponent: number;
  readonly abbreviation?: Abbreviation | undefined;
  /** In compact notation, the number rounded without it. ICU makes a name agree with this. */
  readonly unabbreviated?: (() => Shown) | undefined;
}

export interface Rounding {
  readonly round: (value: Numeric) => Rounded;
  /** Present where rounding is no more than this. */
  readonly fixed?: FixedPrecision;
  /** These take the place of `fixed`'s fraction digits. */
  readonly significant?: Precision['significant'];
}

function resolvePrecision({ stems }: Skeleton, currency: string | undefined, isCompact: boolean): Precision {
  const fallback = isCompact ? COMPACT_PRECISION : currency ? 'precision-currency-standard' : '.######';
  return readPrecision(stems.precision ?? fallback, (usage) => {
    const [digits, increment] = currencyRounding(currency ?? 'XXX', usage);
    return { fraction: [digits, digits], increment };
  });
}

export function createRounding(
  skeleton: Skeleton,
  currency: string | undefined,
  abbreviations?: Abbreviations,
): Rounding {
  const { notation, scale, 'rounding mode': modeStem } = skeleton.stems;
  const precision = resolvePrecision(skeleton, currency, !!abbreviations);
  const mode = readRoundingMode(modeStem);
  const factor = optionOf(scale) ?? 1;
  const [minimumIntegerDigits, maximumIntegerDigits] = integerWidth(skeleton.stems);
  const exponentAt = (point: number): number => {
    if (abbreviations) return abbreviations(point)?.exponent ?? 0;
    return notation ? engineeringExponent(point, notation.startsWith('engineering') ? 3 : 1) : 0;
  };

  const roundPlainly = (digits: Digits): Digits => roundBy(precision, digits, mode);
  const show = (digits: Digits, exact: Digits): Shown => {
    // A significant digit of zero stands before the point, whatever the integer width.
    const leastInteger = digits.digits || precision.fraction ? 0 : 1;
    return showDigits(digits, Math.max(minimumIntegerDigits, leastInteger), minimumFraction(precision, digits, exact));
  };

  function round(value: Numeric): Rounded {
    const special = showSpecial(value);
    if (special) return { shown: special, exponent: 0 };
    const given = toDigits(value);
    const scaled = factor === '0' ? { ...given, digits: '', point: 0 } : multiplyDigits(given, factor);
    const [mantissa, exponent] = toScientific(scaled, exponentAt, roundPlainly);
    return {
      shown: show(mantissa, shiftDigits(scaled, -exponent)),
      value: shiftDigits(mantissa, exponent),
      exponent,
      abbreviation: abbreviations?.((mantissa.digits ? mantissa.point : 1) + exponent),
      unabbreviated: abbreviations && (() => show(roundPlainly(scaled), scaled)),
    };
  }

  const { fraction = [0, 0], significant, increment, hidesWholeFraction } = precision;
  const isSimple = !(notation || increment || hidesWholeFraction || (significant && precision.fraction));
  if (!isSimple || mode === 'halfOdd') return { round };
  const [minimumFractionDigits, maximumFractionDigits] = fraction;
  const digits = { minimumIntegerDigits, maximumIntegerDigits, minimumFractionDigits, maximumFractionDigits };
  return { round, fixed: { multiplier: +factor, roundingMode: mode, ...digits }, significant };
}
