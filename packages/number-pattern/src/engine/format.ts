import { createFastDigits } from './fast-digits.ts';
import { joinParts } from './parts.ts';
import type { NumberPart, Numeric, Settings, Shown } from './types.ts';
import { writeNumber } from './write.ts';

/** All the parts of a rounded number. They are shared with the settings: merge or trim them before they go to a user. */
export function writeParts(settings: Settings, shown: Shown): NumberPart[] {
  return settings.decorate(writeNumber(shown, settings.layout), shown);
}

/** The texts that `decorate` puts before and after a number of one sign. */
export function affixTexts({ layout, decorate }: Settings, negative: boolean): [prefix: string, suffix: string] {
  const shown = { negative, integer: '1', fraction: '' };
  const [digit] = writeNumber(shown, layout) as [NumberPart];
  const parts = decorate([digit], shown);
  const index = parts.indexOf(digit);
  return [joinParts(parts.slice(0, index)), joinParts(parts.slice(index + 1))];
}

/** A function from a value to its text, which takes the fast path wherever that is sure to be right. */
export function createFormat(settings: Settings): (value: Numeric) => string {
  const formatExactly = (value: Numeric): string => joinParts(writeParts(settings, settings.round(value)));
  const fastDigits = settings.fixed && createFastDigits(settings.layout, settings.fixed);
  if (!fastDigits) return formatExactly;
  const [prefix, suffix] = affixTexts(settings, false);
  const [negativePrefix, negativeSuffix] = affixTexts(settings, true);
  return (value) => {
    const digits = typeof value === 'number' && fastDigits(Math.abs(value));
    if (!digits) return formatExactly(value);
    return value > 0 || 1 / value > 0 ? prefix + digits + suffix : negativePrefix + digits + negativeSuffix;
  };
}
