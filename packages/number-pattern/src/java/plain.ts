import { powerOfTen } from '@isoform/decimal-core/internal';
import { createPlainFormat, type LeanFormat, type PlainSettings } from '../engine/plain.ts';
import { readValue, roundTo } from '../engine/round.ts';
import { defaultSettings } from '../locale/decimal-pattern.ts';
import type { NumberLocale } from '../locale/locale.ts';
import { asJavaLocale } from './locale.ts';
import { roundHalfAsJava } from './ties.ts';

/** Formats with Java's rounding: a double is multiplied as a double, and nothing else has a negative zero. */
export function javaPlainFormat(settings: PlainSettings): LeanFormat {
  return createPlainFormat(settings, (value, exponent, places) => {
    if (typeof value === 'number') return roundHalfAsJava(value * powerOfTen(exponent), places, 'halfEven');
    const exact = readValue(value, exponent);
    return exact.units ? roundTo(exact, places, 'halfEven') : { units: 0, scale: 0 };
  });
}

/** The locale's general format. Java has one size of group. */
export function javaDefaultSettings(locale: Pick<NumberLocale, 'tag' | 'numbers'>): PlainSettings {
  return { ...defaultSettings(asJavaLocale(locale).numbers), secondaryGroupingSize: undefined };
}
