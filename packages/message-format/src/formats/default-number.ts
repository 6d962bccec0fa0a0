// The formats of `#` and of a number in `{name}`. They need no pattern reader, which keeps lean bundles small.
import type { Numeric } from '@isoform/decimal-core';
import { toDigits } from '@isoform/decimal-core/internal';
import { asJavaLocale, defaultNumberFormat, javaDefaultNumberFormat } from '@isoform/number-pattern/internal';
import { type PluralOperands, toOperands } from '@isoform/plural-rules/internal';
import { type CoreLocale, perLocale } from './locale.ts';
import type { NumberFormat } from './value-format.ts';

type DefaultNumber = (locale: CoreLocale) => NumberFormat;

export const defaultNumber: DefaultNumber = /* @__PURE__ */ perLocale(
  (locale) => defaultNumberFormat(locale.numbers) as NumberFormat,
);

export const javaDefaultNumber: DefaultNumber = /* @__PURE__ */ perLocale(
  (locale) => javaDefaultNumberFormat(asJavaLocale(locale).numbers) as NumberFormat,
);

/** What a format that does not round shows of a number. */
export function allDigits(value: Numeric): PluralOperands {
  if (typeof value !== 'number' || Number.isFinite(value)) return toOperands(toDigits(value));
  return { integer: '', fraction: '', special: Number.isNaN(value) ? 'nan' : 'infinity' };
}

/** The format of `bareNumbers: 'plain'`. */
export function unformattedNumber(): NumberFormat {
  return { format: String, shown: allDigits };
}
