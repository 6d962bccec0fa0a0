// How the stages fit together: a value is rounded, the rounded number picks a template, and its digits go into that.
import type { Numeric } from '@isoform/decimal-core';
import { hasDigits, isHalfMode, type Shown, toDouble } from '@isoform/decimal-core/internal';
import { localizeDigits } from './digits.ts';
import { between, createFixedPath, type FixedPath, writeFixed } from './fixed.ts';
import { joinParts } from './parts.ts';
import type { Affixes, Bounds, ExponentLayout, Layout, Rounding, Symbols } from './types.ts';
import { type Writer, writeDigits } from './write.ts';

/** All that a number's text has but its digits. A front end makes one for each sign, plural form and magnitude. */
export interface Template {
  readonly prefix: string;
  readonly suffix: string;
  /** The same, as parts. They are shared, so they are copied before they go to a user. */
  readonly affixes: Affixes;
  /** Absent where the affixes stand in place of the number. */
  readonly writer: Writer<Layout> | undefined;
  /** The affixes without their currency spacing, if they have any. */
  readonly unspaced: Affixes | undefined;
  /** The affixes as `formatToParts` reports them, from its first call on. */
  fields: Affixes | undefined;
}

/** What a front end resolves a pattern or a skeleton to. */
export interface Steps {
  /** Scales and rounds a value, and picks its exponent. */
  readonly round: (value: Numeric) => Shown;
  /** `shown` is what `round` gave for `value`. */
  readonly templateOf: (shown: Shown, value: Numeric) => Template;
  /** What `round` was made from. */
  readonly rounding: Rounding;
  readonly layout: Layout;
  /** A promise that `round` takes out no compact exponent, and that only the sign picks the template. */
  readonly hasFixedAffixes: boolean;
  /** Whether the blanks at the ends of a field are reported as literal text, as ICU does. */
  readonly trimsFields: boolean;
  /** From `withFixedPath`. It counts only while `hasFixedAffixes` does. */
  fixedPath?: FixedPath | undefined;
}

export function createTemplate(affixes: Affixes, writer: Writer<Layout>, unspaced?: Affixes): Template {
  return {
    prefix: joinParts(affixes.prefix),
    suffix: joinParts(affixes.suffix),
    affixes,
    writer: affixes.hidesNumber ? undefined : writer,
    unspaced,
    fields: undefined,
  };
}

/** What stands in place of the digits of a number that has none. */
export function specialOf({ units }: Shown): 'nan' | 'infinity' {
  return Number.isNaN(units) ? 'nan' : 'infinity';
}

export function exponentSign(exponent: number, { sign }: ExponentLayout, symbols: Symbols): string {
  if (exponent < 0) return sign === 'never' ? '' : symbols.minusSign;
  return sign === 'always' ? symbols.plusSign : '';
}

export function exponentDigits(exponent: number, { minimumDigits }: ExponentLayout, writer: Writer): string {
  const ascii = `${Math.abs(exponent)}`;
  return localizeDigits(ascii.length < minimumDigits ? ascii.padStart(minimumDigits, '0') : ascii, writer.digits);
}

/** The exponents whose texts are kept: those of every double. */
const KEPT_EXPONENTS = 400;

function writeExponent(writer: Writer<Layout>, exponent: number, layout: ExponentLayout): string {
  const index = exponent < 0 ? -2 * exponent - 1 : 2 * exponent;
  const kept = writer.exponents[index];
  if (kept !== undefined) return kept;
  const { symbols } = writer.layout;
  const text = symbols.exponential + exponentSign(exponent, layout, symbols) + exponentDigits(exponent, layout, writer);
  if (Math.abs(exponent) < KEPT_EXPONENTS) writer.exponents[index] = text;
  return text;
}

/** A number without its sign and affixes. */
export function writeNumber(writer: Writer<Layout>, shown: Shown): string {
  const { symbols, exponent } = writer.layout;
  if (!hasDigits(shown)) return symbols[specialOf(shown)];
  const digits = writeDigits(writer, shown);
  if (!exponent) return digits;
  return digits + writeExponent(writer, shown.exponent, exponent);
}

export function fillTemplate({ prefix, suffix, writer }: Template, shown: Shown): string {
  return between(prefix, writer ? writeNumber(writer, shown) : '', suffix);
}

export function formatWith(steps: Steps, value: Numeric): string {
  const path = steps.fixedPath;
  const text = typeof value === 'number' && path && steps.hasFixedAffixes ? writeFixed(path, value) : undefined;
  if (text !== undefined) return text;
  const shown = steps.round(value);
  return fillTemplate(steps.templateOf(shown, value), shown);
}

/** The texts before and after a number of one sign. */
export function templateOfSign(steps: Steps, isNegative: boolean): Template {
  // Zero is the one value that no rounding mode refuses.
  const shown = { ...steps.round(0), units: isNegative ? -0 : 0, integerDigits: 1, fractionDigits: 1 };
  return steps.templateOf(shown, 0);
}

/** The fraction digits of steps that do no more than round to them and put a number between the affixes of its sign. */
export function fixedPlacesOf({ rounding, layout, hasFixedAffixes }: Steps): Bounds | undefined {
  const { fraction, significant, increment, hidesWholeFraction } = rounding.precision;
  const doesMore =
    significant || increment || hidesWholeFraction || layout.exponent || layout.decimalSeparatorAlwaysShown;
  return hasFixedAffixes && !doesMore ? fraction : undefined;
}

/** Adds the fixed path to steps that can have one. */
export function withFixedPath<Resolved extends Steps>(steps: Resolved): Resolved {
  const places = fixedPlacesOf(steps);
  const { mode, minimumIntegerDigits } = steps.rounding;
  const multiplier = toDouble(steps.rounding.multiplier);
  if (!places || !isHalfMode(mode) || multiplier <= 0) return steps;
  const { prefix, suffix, writer } = templateOfSign(steps, false);
  const negative = templateOfSign(steps, true);
  steps.fixedPath =
    writer &&
    createFixedPath(writer, {
      multiplier,
      minimumIntegerDigits,
      minimumFractionDigits: places[0],
      maximumFractionDigits: places[1],
      prefix,
      suffix,
      negativePrefix: negative.prefix,
      negativeSuffix: negative.suffix,
    });
  return steps;
}
