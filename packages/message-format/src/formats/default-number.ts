// The formats of `#` and of a number in `{name}`. They need no pattern reader, which keeps lean bundles small.
import type { Numeric } from '@isoform/decimal-core';
import { stripZeros, toScaled } from '@isoform/decimal-core/internal';
import {
  defaultSettings,
  javaDefaultSettings,
  javaPlainFormat,
  type LeanFormat,
  plainFormat,
} from '@isoform/number-pattern/internal';
import { type CoreLocale, perLocale } from './locale.ts';
import type { NumberFormat, ShownDigits } from './value-format.ts';
import { isCount } from './values.ts';

type DefaultNumber = (locale: CoreLocale) => NumberFormat;

/** Most numbers in messages are small counts, which most locales write as JavaScript does. */
function withQuickCounts({ format, shown }: LeanFormat): NumberFormat {
  const quickBelow = format(999) === '999' ? 1000 : 0;
  return { format: (value) => (isCount(value) && value < quickBelow ? `${value}` : format(value as Numeric)), shown };
}

export const defaultNumber: DefaultNumber = /* @__PURE__ */ perLocale((locale) =>
  withQuickCounts(plainFormat(defaultSettings(locale.numbers))),
);

export const javaDefaultNumber: DefaultNumber = /* @__PURE__ */ perLocale((locale) =>
  withQuickCounts(javaPlainFormat(javaDefaultSettings(locale))),
);

/** Every digit of a number, with the trailing zeros of a `Decimal` or a string. */
function writtenDigits(value: Numeric): ShownDigits {
  return typeof value === 'number' && !Number.isFinite(value) ? { units: value, scale: 0 } : toScaled(value);
}

/** What a format shows of a number if it neither rounds nor pads. */
export function significantDigits(value: Numeric): ShownDigits {
  const digits = writtenDigits(value);
  return digits.scale > 0 ? stripZeros(digits, 0) : digits;
}

/** The format of `bareNumbers: 'plain'`. */
export function unformattedNumber(): NumberFormat {
  return { format: String, shown: writtenDigits };
}
