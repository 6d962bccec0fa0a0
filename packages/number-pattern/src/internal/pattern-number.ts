import type { Numeric } from '@isoform/decimal-core';
import { readNumeral, toDouble } from '@isoform/decimal-core/internal';
import { createFormatting } from '../engine/format.ts';
import type { Shown } from '../engine/types.ts';
import type { DecimalFormatOptions } from '../icu/options.ts';
import { resolveIcu } from '../icu/resolve.ts';
import { currencyStyle, integerStyle } from '../icu/styles.ts';
import { readIcuPattern } from '../icu/syntax.ts';
import { forStyle, localeOf } from '../locale/locale.ts';
import { isSpecial, type Reader } from '../parse/reading.ts';
import { applyOptions } from '../pattern/check-options.ts';

/** What a message needs of ICU's `DecimalFormat`. It leaves out `Decimal`, `toPattern` and the checks of options. */
export interface PatternNumber {
  readonly format: (value: Numeric) => string;
  readonly shown: (value: Numeric) => Shown;
  /** The value is the nearest double. */
  readonly parseAt: (text: string, index: number) => { value?: number; end?: number; errorIndex?: number };
}

export type PatternNumberOptions = Pick<DecimalFormatOptions, 'locale' | 'currency' | 'strict'>;

/** A pattern's multiplier is a power of ten, so undoing it only moves the point. */
function unscale(value: string, multiplier: number): number {
  if (isSpecial(value)) return +value;
  const { units, scale } = readNumeral(value);
  return toDouble({ units, scale: scale + `${multiplier}`.length - 1 });
}

export function patternNumber(pattern: string, options: PatternNumberOptions): PatternNumber {
  const locale = localeOf(options);
  const [settings] = resolveIcu(applyOptions(readIcuPattern(pattern), options), locale);
  const { format } = createFormatting(settings);
  let read: Reader | undefined;
  return {
    format,
    shown: settings.round,
    parseAt(text, start) {
      if (!read) {
        // Formatting names any part that the locale lacks, where the reader would only fail to match.
        format(0);
        read = settings.createReader();
      }
      const { value, index } = read(text, start);
      return value ? { value: unscale(value, settings.multiplier), end: index } : { errorIndex: index };
    },
  };
}

/** The same for one of the locale's own patterns. */
export function styledNumber(
  style: 'decimal' | 'integer' | 'percent' | 'currency',
  options: PatternNumberOptions,
): PatternNumber {
  if (style === 'integer') return patternNumber(...integerStyle(options));
  return patternNumber(...(style === 'currency' ? currencyStyle(options) : forStyle(style, options)));
}
