// The stems that name one value of a setting. The keys are the grammar, and printing looks the values up.
import type { AnyRoundingMode } from '@isoform/decimal-core/internal';
import type { Grouping, SignDisplay, UnitWidth } from './skeleton.ts';

export const MODE_BY_STEM: Readonly<Record<string, AnyRoundingMode>> = {
  'rounding-mode-ceiling': 'ceil',
  'rounding-mode-floor': 'floor',
  'rounding-mode-down': 'trunc',
  'rounding-mode-up': 'expand',
  'rounding-mode-half-even': 'halfEven',
  'rounding-mode-half-odd': 'halfOdd',
  'rounding-mode-half-ceiling': 'halfCeil',
  'rounding-mode-half-floor': 'halfFloor',
  'rounding-mode-half-down': 'halfTrunc',
  'rounding-mode-half-up': 'halfExpand',
  'rounding-mode-unnecessary': 'unnecessary',
};

export const SIGN_BY_STEM: Readonly<Record<string, SignDisplay>> = {
  'sign-auto': { when: 'auto' },
  'sign-always': { when: 'always' },
  'sign-never': { when: 'never' },
  'sign-except-zero': { when: 'exceptZero' },
  'sign-negative': { when: 'negative' },
  'sign-accounting': { when: 'auto', isAccounting: true },
  'sign-accounting-always': { when: 'always', isAccounting: true },
  'sign-accounting-except-zero': { when: 'exceptZero', isAccounting: true },
  'sign-accounting-negative': { when: 'negative', isAccounting: true },
};

export const GROUPING_BY_STEM: Readonly<Record<string, Grouping>> = {
  'group-off': 'off',
  'group-min2': 'min2',
  'group-auto': 'auto',
  'group-on-aligned': 'on-aligned',
  'group-thousands': 'thousands',
};

export const WIDTH_BY_STEM: Readonly<Record<string, UnitWidth>> = {
  'unit-width-narrow': 'narrow',
  'unit-width-short': 'short',
  'unit-width-full-name': 'full-name',
  'unit-width-iso-code': 'iso-code',
  'unit-width-formal': 'formal',
  'unit-width-variant': 'variant',
  'unit-width-hidden': 'hidden',
};

/** The concise and other spellings of stems. */
export const ALIASES: Readonly<Record<string, string>> = {
  K: 'compact-short',
  KK: 'compact-long',
  '%': 'percent',
  'unit/percent': 'percent',
  'unit/permille': 'permille',
  'measure-unit/concentr-percent': 'percent',
  'measure-unit/concentr-permille': 'permille',
  latin: 'numbering-system/latn',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
};
