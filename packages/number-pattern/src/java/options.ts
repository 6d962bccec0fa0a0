import type { CommonOptions } from '../pattern/options.ts';
import type { JavaPattern } from './syntax.ts';

/** Each option overrides what the pattern says. */
export interface DecimalFormatOptions extends CommonOptions {}

/** A pattern with its options laid over it. */
export type JavaProperties = JavaPattern & DecimalFormatOptions;
