import { integerOption, oneOf, typeError } from '@isoform/support';
import { checkScale } from './numeral.ts';
import { ROUNDING_MODES, type RoundingMode } from './rounding.ts';

/** Rounds to a number of significant digits, as Java's `MathContext`; 0 keeps them all. */
export interface PrecisionContext {
  readonly precision: number;
  readonly scale?: undefined;
  /** `halfEven` by default. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** Rounds or pads to a number of fraction digits, as Java's `setScale`; -3 rounds to thousands. */
export interface ScaleContext {
  readonly scale: number;
  readonly precision?: undefined;
  /** `halfEven` by default. */
  readonly roundingMode?: RoundingMode | undefined;
}

export type RoundingContext = PrecisionContext | ScaleContext;

/** Checks a context and returns its rounding mode. */
export function modeOf(context: RoundingContext): RoundingMode {
  if ((context?.scale === undefined) === (context?.precision === undefined)) {
    throw typeError('The context must have either a precision or a scale');
  }
  const { precision, scale, roundingMode } = context;
  if (scale === undefined) integerOption('precision', precision);
  else checkScale(integerOption('scale', scale, -Infinity));
  return roundingMode === undefined ? 'halfEven' : oneOf('roundingMode', roundingMode, ROUNDING_MODES);
}
