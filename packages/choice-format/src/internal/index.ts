// For the other Isoform packages only, and free to change.
export { skipIdentifier, skipNumber, skipSpace } from '../icu/tokens.ts';
export { printJavaChoices } from '../java/print.ts';
export { inclusiveLimit, readJavaChoices } from '../java/syntax.ts';
export { type Bound, chooseIndex, matchRange } from '../ranges.ts';
