// The format of `#` and of a number in `{name}`. It needs no pattern reader, which keeps lean bundles small.
import {
  asJavaLocale,
  type DefaultFormat,
  defaultNumberFormat,
  javaDefaultNumberFormat,
} from '@isoform/number-pattern/internal';
import type { CoreLocale } from '../locale.ts';
import { perLocale } from '../per-locale.ts';
import type { Numeric } from '../steps/numeric.ts';
import type { ShownDigits, ValueFormat } from '../steps/value-format.ts';

type DefaultNumber = (locale: CoreLocale) => ValueFormat & { readonly shown: (value: Numeric) => ShownDigits };

/** The steps that use it have checked that the value is a number. */
const asValueFormat = (format: DefaultFormat): ReturnType<DefaultNumber> => format as ReturnType<DefaultNumber>;

export const defaultNumber: DefaultNumber = /* @__PURE__ */ perLocale((locale) =>
  asValueFormat(defaultNumberFormat(locale.numbers)),
);

export const javaDefaultNumber: DefaultNumber = /* @__PURE__ */ perLocale((locale) =>
  asValueFormat(javaDefaultNumberFormat(asJavaLocale(locale).numbers)),
);
