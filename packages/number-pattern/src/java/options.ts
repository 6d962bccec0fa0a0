import type { CommonOptions } from '../pattern/options.ts';
import type { JavaPattern } from './syntax.ts';

/** Each option overrides what the pattern says. */
export interface DecimalFormatOptions extends CommonOptions {}

/** A pattern with its options laid over it. */
export type JavaProperties = JavaPattern & DecimalFormatOptions;

/** In the order of `JavaPattern.affixes`. */
export const AFFIX_OPTIONS = ['positivePrefix', 'positiveSuffix', 'negativePrefix', 'negativeSuffix'] as const;

/** Java never shows more of a double or a long. */
export const MAX_DOUBLE_FRACTION_DIGITS = 340;
