import type { Numeric } from '@isoform/decimal-core';
import {
  asNumeric,
  hasDigits,
  isNegative,
  pointOf,
  type Scaled,
  type Shown,
  stripZeros,
  toDouble,
} from '@isoform/decimal-core/internal';
import { oneOf } from '@isoform/support/internal';
import type { Steps, Template } from '../../engine/format.ts';
import { pointOfUnrounded } from '../../engine/precision.ts';
import { overPowerOfTen, show, type Unrounded, unshift } from '../../engine/round.ts';
import { atPoint } from '../../locale/abbreviations.ts';
import { applyOptions, type Checks, COMMON_CHECKS, checkOptions } from '../../pattern/check-options.ts';
import { javaCompactData } from '../locale.ts';
import { readAsJava, roundAsJava } from '../rounding.ts';
import { resolveJavaStyle } from '../styles.ts';
import type { CompactNumberFormatOptions } from './options.ts';
import { readScales, type Scales } from './scales.ts';

export interface CompactSteps extends Steps {
  readonly scales: Scales;
  /** The format of the numbers that are not abbreviated. */
  readonly plain: Steps;
  readonly useGrouping: boolean;
}

/** Rounding picks the abbreviation, so its result carries the template. */
interface Abbreviated extends Shown {
  readonly template: Template;
}

/** What Java holds a value as. */
type Kind = 'double' | 'long' | 'big';

function kindOf(value: Numeric): Kind {
  if (typeof value === 'number') return 'double';
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? 'long' : 'big';
}

function createRounder(scales: Scales, options: CompactNumberFormatOptions, plain: Steps): Steps['round'] {
  const {
    minimumFractionDigits,
    maximumFractionDigits,
    roundingMode = 'halfEven',
  } = applyOptions({ minimumFractionDigits: 0, maximumFractionDigits: 0 }, options);

  /** Java divides a double or a long as a double, so 1150 is a little less than 1.15 thousand. */
  function roundQuotient(value: Unrounded, kind: Kind, exponent: number): Scaled {
    const exact = unshift(value, exponent);
    const isDouble = kind === 'double' || (kind === 'long' && stripZeros(exact, 0).scale > 0);
    const quotient = isDouble ? { units: overPowerOfTen(toDouble(value), exponent), scale: 0 } : exact;
    return roundAsJava(quotient, isDouble, maximumFractionDigits, roundingMode);
  }

  function abbreviate(value: Unrounded, kind: Kind, point: number): Abbreviated | undefined {
    const scale = atPoint(scales, point);
    if (!scale) return undefined;
    const { exponent } = scale;
    const quotient = show(roundQuotient(value, kind, exponent), minimumFractionDigits, 1, 0);
    const form = scale.formOf(quotient);
    if (!form) return undefined;
    // Rounding up can reach another divisor: 999.9K is 1M.
    const roundedPoint = Math.max(pointOf(quotient), 1) + exponent;
    if (roundedPoint > point && (scales[roundedPoint]?.exponent ?? 0) > exponent)
      return abbreviate(value, kind, roundedPoint);
    const { units, fractionDigits } = quotient;
    const template = isNegative(units) ? form.negative : form.positive;
    return { units, scale: quotient.scale, fractionDigits, integerDigits: 1, exponent, template };
  }

  return (value) => {
    const exact = readAsJava(value, 1);
    if (!exact.units || !hasDigits(exact)) return plain.round(value);
    const kind = kindOf(value);
    const point = pointOfUnrounded(exact);
    // The size that counts is the one after rounding to the minimum fraction digits: 999.5 is 1K.
    const rounded = roundAsJava(exact, kind === 'double', minimumFractionDigits, roundingMode);
    const reachesNextSize = rounded.units && pointOf(rounded) > point;
    const abbreviated = reachesNextSize ? abbreviate(rounded, 'big', pointOf(rounded)) : abbreviate(exact, kind, point);
    // Java keeps that first rounding for a BigDecimal, but goes back to the double.
    return abbreviated ?? plain.round(kind === 'double' ? value : asNumeric(rounded));
  };
}

export function resolveCompact(options: CompactNumberFormatOptions): CompactSteps {
  const { locale, roundingMode, minimumFractionDigits, maximumFractionDigits, useGrouping } = COMMON_CHECKS;
  const style = (name: string, value: string): string => oneOf(name, value, ['short', 'long']);
  const checks: Checks<CompactNumberFormatOptions> = {
    locale,
    style,
    roundingMode,
    minimumFractionDigits,
    maximumFractionDigits,
    useGrouping,
  };
  const given = checkOptions(options, checks);
  // No option reaches the format of the numbers that are not abbreviated.
  const plain = resolveJavaStyle('integer', { locale: given.locale });
  const scales = readScales(javaCompactData(given.locale, given.style ?? 'short'), plain.layout);
  return {
    round: createRounder(scales, given, plain),
    templateOf: (shown, value) => (shown as Partial<Abbreviated>).template ?? plain.templateOf(shown, value),
    rounding: plain.rounding,
    layout: plain.layout,
    hasFixedAffixes: false,
    trimsFields: false,
    scales,
    plain,
    useGrouping: given.useGrouping ?? false,
  };
}
