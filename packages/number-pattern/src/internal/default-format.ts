import type { Numeric } from '@isoform/decimal-core';
import { type Digits, roundDigits, toDigits } from '@isoform/decimal-core/internal';
import { showDigits, showSpecial } from '../engine/show.ts';
import type { Shown } from '../engine/types.ts';
import { writeDigits } from '../engine/write.ts';
import { roundAsJava } from '../java/rounding.ts';
import type { LocaleNumbers } from '../locale/locale.ts';

/** `DecimalFormat.number` without its options, its parser or a pattern reader. */
export interface DefaultFormat {
  readonly format: (value: Numeric) => string;
  readonly shown: (value: Numeric) => Shown;
}

type Round = (value: Numeric, digits: Digits, places: number, mode: 'halfEven') => Digits;

/** Every general pattern in CLDR is groups of `#`, one `0` and a fraction of `#`, without affixes. */
function create(symbols: LocaleNumbers, round: Round, hasSecondaryGroups: boolean): DefaultFormat {
  const [integerPlaces = '', fractionPlaces = ''] = symbols.patterns.decimal.split('.');
  const sizes = integerPlaces
    .split(',')
    .slice(1)
    .map((group) => group.length);
  const groupingSize = sizes.pop() ?? 0;
  const layout = { symbols, groupingSize, secondaryGroupingSize: (hasSecondaryGroups && sizes.pop()) || groupingSize };
  /** The counts that have ASCII digits and at most one separator, before the last three. */
  const countsBelow = symbols.digits || groupingSize !== 3 ? 0 : 1e5;

  const shown = (value: Numeric): Shown =>
    Number.isSafeInteger(value) && (value as number) > 0
      ? { negative: false, integer: `${value}`, fraction: '' }
      : (showSpecial(value) ?? showDigits(round(value, toDigits(value), fractionPlaces.length, 'halfEven'), 1, 0));

  const write = (number: Shown): string =>
    (number.negative ? symbols.minusSign : '') +
    (number.special ? symbols[number.special] : writeDigits(number, layout));

  return {
    shown,
    format(value) {
      const count = value as number;
      // The reciprocal tells -0 from 0.
      if (!Number.isInteger(count) || 1 / count < 0 || count >= countsBelow) return write(shown(value));
      const text = `${count}`;
      return count < 1000 ? text : text.slice(0, -3) + symbols.group + text.slice(-3);
    },
  };
}

/** Cheap enough to call for each message: it only reads the group sizes. */
export function defaultNumberFormat(numbers: LocaleNumbers): DefaultFormat {
  return create(numbers, (_, digits, places, mode) => roundDigits(digits, places, mode), true);
}

/** The same for Java. `numbers` is that of `asJavaLocale`. */
export function javaDefaultNumberFormat(numbers: LocaleNumbers): DefaultFormat {
  return create(numbers, roundAsJava, false);
}
