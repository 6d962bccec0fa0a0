// Resolved formats in the forms that messages and compiled catalogs take them in.
import type { Numeric } from '@isoform/decimal-core';
import { fixedPlacesOf, formatWith, type Steps, templateOfSign } from './format.ts';
import type { LeanFormat, PlainSettings } from './plain.ts';

/** The key of a method of every number formatter. It is registered, since each entry point has classes of its own. */
export const SHOWN: unique symbol = /* @__PURE__ */ Symbol.for('isoform.shown');

/** The digits that a user's formatter shows, if it is one of this package's. */
export function shownBy(formatter: object): LeanFormat['shown'] | undefined {
  const method = (formatter as { [SHOWN]?: LeanFormat['shown'] })[SHOWN];
  return method && ((value: Numeric) => method.call(formatter, value));
}

function isPlain(steps: Steps): boolean {
  const { rounding, layout } = steps;
  const isCut = (layout.maximumIntegerDigits ?? Infinity) < Infinity;
  const isBounded = Number.isFinite(fixedPlacesOf(steps)?.[1]);
  return isBounded && !isCut && rounding.mode === 'halfEven' && rounding.multiplier.units === 1;
}

/** The settings with which the dialect's plain format writes what `steps` do, if there are any. */
export function plainSettings(steps: Steps): PlainSettings | undefined {
  if (!isPlain(steps)) return undefined;
  const { rounding, layout } = steps;
  const positive = templateOfSign(steps, false);
  const negative = templateOfSign(steps, true);
  // Currency spacing depends on whether there is an integer digit.
  if (rounding.minimumIntegerDigits === 0 && (positive.unspaced || negative.unspaced)) return undefined;

  const { prefix, suffix } = positive;
  const settingsAndDefaults: Record<keyof PlainSettings, [unknown, unknown]> = {
    decimal: [layout.symbols.decimal, '.'],
    group: [layout.symbols.group, ','],
    digits: [layout.symbols.digits, undefined],
    groupingSize: [layout.groupingSize, 3],
    secondaryGroupingSize: [layout.secondaryGroupingSize, layout.groupingSize],
    minimumGroupingDigits: [layout.minimumGroupingDigits ?? 1, 1],
    minimumIntegerDigits: [rounding.minimumIntegerDigits, 1],
    minimumFractionDigits: [rounding.precision.fraction?.[0], 0],
    maximumFractionDigits: [rounding.precision.fraction?.[1], 3],
    powerOfTen: [-rounding.multiplier.scale, 0],
    prefix: [prefix, ''],
    suffix: [suffix, ''],
    negativePrefix: [negative.prefix, `-${prefix}`],
    negativeSuffix: [negative.suffix, suffix],
    nan: [formatWith(steps, Number.NaN), `${prefix}NaN${suffix}`],
    infinity: [formatWith(steps, Infinity), `${prefix}∞${suffix}`],
    negativeInfinity: [formatWith(steps, -Infinity), `${negative.prefix}∞${negative.suffix}`],
  };
  const needed = Object.entries(settingsAndDefaults).filter(([, [setting, byDefault]]) => setting !== byDefault);
  return Object.fromEntries(needed.map(([name, [setting]]) => [name, setting]));
}
