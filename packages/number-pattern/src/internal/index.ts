// For the other Isoform packages only, and free to change.

export type { Shown } from '../engine/types.ts';
export { asJavaLocale } from '../java/locale.ts';
export { numbers as EN_US_NUMBERS, plurals as EN_US_PLURALS } from '../locale/en-us.generated.ts';
export type { LocaleNumbers } from '../locale/locale.ts';
export type { RuleKind, SpelloutLocale } from '../spellout/locale.ts';
export { type DefaultFormat, defaultNumberFormat, javaDefaultNumberFormat } from './default-format.ts';
export { type PatternNumber, type PatternNumberOptions, patternNumber, styledNumber } from './pattern-number.ts';
export { type RuleBasedNumber, ruleBasedNumber, ruleSetsOf } from './rule-based-number.ts';
export { type SkeletonNumber, skeletonNumber } from './skeleton-number.ts';
