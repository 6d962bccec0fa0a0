// What users need to handle Isoform's errors. The other packages take their checks and limits from `/internal`.
export { type ErrorCode, type IsoformError, isIsoformError } from './errors.ts';
