import { joinParts } from './parts.ts';
import type { FastDigits, NumberPart, Numeric, Settings, Shown } from './types.ts';
import { writeDigits, writeNumber } from './write.ts';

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

export interface Formatting {
  /** Takes the fast path wherever that is sure to be right. */
  readonly format: (value: Numeric) => string;
  /** For a positive number, if it has no affixes: the fast path itself, which spares a call and two empty joins. */
  readonly shortcut?: FastDigits | undefined;
}

export function createFormatting(settings: Settings): Formatting {
  const { layout, round, createFastDigits } = settings;
  const joinShown = (shown: Shown): string => joinParts(writeParts(settings, shown));
  if (!settings.hasFixedAffixes || layout.decimalSeparatorAlwaysShown)
    return { format: (value) => joinShown(round(value)) };

  const [prefix, suffix] = affixTexts(settings, false);
  const [negativePrefix, negativeSuffix] = affixTexts(settings, true);
  const wrap = (digits: string, negative: boolean): string =>
    negative ? negativePrefix + digits + negativeSuffix : prefix + digits + suffix;

  function formatExactly(value: Numeric): string {
    const shown = round(value);
    // Currency spacing makes the affixes hold only for a number that starts with a digit.
    const isPlain = shown.integer && shown.exponent === undefined;
    return isPlain ? wrap(writeDigits(shown, layout), shown.negative) : joinShown(shown);
  }

  const positiveDigits = createFastDigits?.(false);
  if (!positiveDigits) return { format: formatExactly };
  let negativeDigits: FastDigits | undefined;
  return {
    shortcut: prefix || suffix ? undefined : positiveDigits,
    format(value) {
      if (typeof value !== 'number') return formatExactly(value);
      const negative = !(value > 0 || 1 / value > 0);
      if (negative) negativeDigits ??= createFastDigits?.(true);
      const digits = negative ? negativeDigits?.(-value) : positiveDigits(value);
      return digits === undefined ? formatExactly(value) : wrap(digits, negative);
    },
  };
}
