// The least of the engine, for a format that needs no syntax: settings as JSON, and a format that runs on them.
import type { Numeric } from '@isoform/decimal-core';
import { hasDigits, isNegative, type Scaled, type Shown } from '@isoform/decimal-core/internal';
import { between, createFixedPath, writeFixed } from './fixed.ts';
import { readValue, roundTo, show } from './round.ts';
import { createWriter, writeDigits } from './write.ts';

/**
 * A format that rounds half-even to fixed places, and whose affixes depend on the sign alone. Without any field, it is
 * `#,##0.###` in en-US. Compiled catalogs store these, so a field never changes its meaning or its default.
 */
export interface PlainSettings {
  readonly decimal?: string;
  readonly group?: string;
  /** The ten digits, from zero up. */
  readonly digits?: string;
  /** 0 for no grouping. */
  readonly groupingSize?: number;
  /** By default `groupingSize`. */
  readonly secondaryGroupingSize?: number;
  readonly minimumGroupingDigits?: number;
  readonly minimumIntegerDigits?: number;
  readonly minimumFractionDigits?: number;
  readonly maximumFractionDigits?: number;
  /** A value is multiplied by ten to this power: 2 for a percentage. */
  readonly powerOfTen?: number;
  readonly prefix?: string;
  readonly suffix?: string;
  /** By default `-` and `prefix`. */
  readonly negativePrefix?: string;
  /** By default `suffix`. */
  readonly negativeSuffix?: string;
  /** A whole text, as are the next two. By default they are `NaN` and `∞` between the affixes. */
  readonly nan?: string;
  readonly infinity?: string;
  readonly negativeInfinity?: string;
}

/** What a message needs of a number format. */
export interface LeanFormat {
  readonly format: (value: Numeric) => string;
  /** The digits that `format` writes, for plural selection. */
  readonly shown: (value: Numeric) => Shown;
}

/** Multiplies by `10^exponent`, and rounds half-even to `places`. */
export type PlainRounding = (value: Numeric, exponent: number, places: number) => Scaled;

export function createPlainFormat(settings: PlainSettings, round: PlainRounding): LeanFormat {
  const {
    decimal = '.',
    group = ',',
    digits,
    groupingSize = 3,
    secondaryGroupingSize = groupingSize,
    minimumGroupingDigits,
    minimumIntegerDigits = 1,
    minimumFractionDigits = 0,
    maximumFractionDigits = 3,
    powerOfTen = 0,
    prefix = '',
    suffix = '',
    negativePrefix = `-${prefix}`,
    negativeSuffix = suffix,
    nan = `${prefix}NaN${suffix}`,
    infinity = `${prefix}∞${suffix}`,
    negativeInfinity = `${negativePrefix}∞${negativeSuffix}`,
  } = settings;
  const symbols = { decimal, group, digits };
  const writer = createWriter({ symbols, groupingSize, secondaryGroupingSize, minimumGroupingDigits });
  const shown = (value: Numeric): Shown =>
    show(round(value, powerOfTen, maximumFractionDigits), minimumFractionDigits, minimumIntegerDigits, 0);

  const fixedPath = createFixedPath(writer, {
    multiplier: Number(`1e${powerOfTen}`),
    minimumIntegerDigits,
    minimumFractionDigits,
    maximumFractionDigits,
    prefix,
    suffix,
    negativePrefix,
    negativeSuffix,
  });

  function formatInStages(value: Numeric): string {
    const number = shown(value);
    const negative = isNegative(number.units);
    if (Number.isNaN(number.units)) return nan;
    if (!hasDigits(number)) return negative ? negativeInfinity : infinity;
    const digits = writeDigits(writer, number);
    return negative ? between(negativePrefix, digits, negativeSuffix) : between(prefix, digits, suffix);
  }
  const format = (value: Numeric): string =>
    (typeof value === 'number' && fixedPath && writeFixed(fixedPath, value)) || formatInStages(value);
  return { format, shown };
}

/** Formats with ICU's rounding, in which a double counts as its shortest digits. */
export function plainFormat(settings: PlainSettings): LeanFormat {
  return createPlainFormat(settings, (value, exponent, places) =>
    roundTo(readValue(value, exponent), places, 'halfEven'),
  );
}
