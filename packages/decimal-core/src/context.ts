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

const LEAST_SCALE = -2147483648;

/** Checks a user's context and copies it. It reads as `readOptions` does, which takes longer than most operations. */
export function readContext(context: RoundingContext): RoundingContext {
  const { precision, scale, roundingMode }: Partial<RoundingContext> = context ?? {};
  if ((scale === undefined) === (precision === undefined)) {
    throw typeError('The context must have either a precision or a scale');
  }
  if (precision !== undefined) integerOption('precision', precision);
  if (scale !== undefined) integerOption('scale', scale, LEAST_SCALE);
  if (roundingMode !== undefined) oneOf('roundingMode', roundingMode, ROUNDING_MODES);
  return { precision, scale, roundingMode } as RoundingContext;
}

/** The same where a scale makes no sense. No context means an exact result. */
export function readPrecisionContext(context: PrecisionContext = { precision: 0 }): PrecisionContext {
  const { precision, roundingMode } = readContext(context);
  return { precision: integerOption('precision', precision as number), roundingMode };
}
