// For the other Isoform packages only, and free to change.

export * from '../digits.ts';
export * from '../errors.ts';
export * from '../limits.ts';
export { localOffset } from '../local-offset.ts';
export * from '../locale.ts';
export * from '../options.ts';
export { lookUp, type Table } from '../table.ts';
export { type Subtags, subtagsOf, tagOf } from '../tags/subtags.ts';
export * from '../wording.ts';
