// The formats of `#` and of a number in `{name}`. They need no pattern reader, which keeps lean bundles small.
import type { Numeric } from '@isoform/decimal-core';
import { stripZeros, toScaled } from '@isoform/decimal-core/internal';
import { defaultSettings, javaDefaultSettings, javaPlainFormat, plainFormat } from '@isoform/number-pattern/internal';
import { type CoreLocale, perLocale } from './locale.ts';
import type { NumberFormat, ShownDigits } from './value-format.ts';

type DefaultNumber = (locale: CoreLocale) => NumberFormat;

export const defaultNumber: DefaultNumber = /* @__PURE__ */ perLocale(
  (locale) => plainFormat(defaultSettings(locale.numbers)) as NumberFormat,
);

export const javaDefaultNumber: DefaultNumber = /* @__PURE__ */ perLocale(
  (locale) => javaPlainFormat(javaDefaultSettings(locale)) as NumberFormat,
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
