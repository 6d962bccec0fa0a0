import { integerOption, oneOf, typeError } from '@isoform/support/internal';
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

export function checkContext<Context extends RoundingContext>(context: Context): Context {
  if ((context?.scale === undefined) === (context?.precision === undefined)) {
    throw typeError('The context must have either a precision or a scale');
  }
  if (context.scale === undefined) integerOption('precision', context.precision);
  else integerOption('scale', context.scale, -(2 ** 31));
  if (context.roundingMode !== undefined) oneOf('roundingMode', context.roundingMode, ROUNDING_MODES);
  return context;
}
