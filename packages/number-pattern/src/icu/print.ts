// Writes a pattern as ICU's `toPattern` does: affixes as they were written, the digits from the settings.
import { splitDigits, stripZeros, toNumeral } from '@isoform/decimal-core/internal';
import { groupDigits } from '../engine/digits.ts';
import { patternAffixes, withMinus } from './affixes.ts';
import type { IcuProperties } from './options.ts';
import { effectiveIncrement } from './precision.ts';
import type { IcuSteps } from './resolve.ts';
import type { Padding } from './syntax.ts';

/** ICU writes no more digits than this, and leaves out a maximum that reaches it. */
const MAX_PLACES = 100;

const capped = (count = 0): number => Math.min(count, MAX_PLACES);
const unlessUnbounded = (count = 0): number => (count < MAX_PLACES ? count : 0);

/** A currency's digits and increment count as if options had set them. */
function printedProperties({ context, limits }: IcuSteps): IcuProperties {
  if (!context.isMoney) return context.properties;
  const { fraction, increment } = limits;
  return {
    ...context.properties,
    minimumFractionDigits: fraction[0],
    maximumFractionDigits: increment ? fraction[0] : fraction[1],
    roundingIncrement: increment ? toNumeral(increment) : 0,
  };
}

function printInteger(properties: IcuProperties, incrementDigits: string): string {
  const { minimumSignificantDigits, maximumSignificantDigits, useGrouping } = properties;
  const required = maximumSignificantDigits
    ? '@'.repeat(capped(minimumSignificantDigits)).padEnd(capped(maximumSignificantDigits), '#')
    : incrementDigits;
  const first = useGrouping ? capped(properties.groupingSize) : 0;
  const others = useGrouping ? capped(properties.secondaryGroupingSize) : 0;
  const placesForGroups = first + (first === others ? 0 : others) + 1;
  const places = Math.max(placesForGroups, unlessUnbounded(properties.maximumIntegerDigits));
  const digits = required.padStart(capped(properties.minimumIntegerDigits), '0').padStart(places, '#');
  // Without a secondary size, ICU writes one separator.
  return groupDigits(digits, { groupingSize: first || others, secondaryGroupingSize: others || Infinity }).join();
}

function printNumber(properties: IcuProperties): string {
  const { maximumSignificantDigits, maximumFractionDigits, minimumExponentDigits } = properties;
  const increment = maximumSignificantDigits
    ? undefined
    : effectiveIncrement(properties.roundingIncrement, maximumFractionDigits);
  const required = increment ? splitDigits(stripZeros(increment, 0)) : { integer: '', fraction: '' };
  const fraction = required.fraction
    .padEnd(capped(properties.minimumFractionDigits), '0')
    .padEnd(unlessUnbounded(maximumFractionDigits), '#');
  let text = printInteger(properties, required.integer);
  if (fraction || properties.decimalSeparatorAlwaysShown) text += (properties.currencyAsDecimal ? '¤' : '.') + fraction;
  if (minimumExponentDigits)
    text += (properties.exponentSignAlwaysShown ? 'E+' : 'E') + '0'.repeat(minimumExponentDigits);
  return text;
}

function printPad(padding: Padding | undefined, position: Padding['position']): string {
  if (padding?.position !== position || padding.width === 0) return '';
  const text = padding.text.replace(/'/g, "''");
  return padding.text.length > 1 ? `*'${text}'` : `*${text}`;
}

export function printIcuPattern(steps: IcuSteps): string {
  const properties = printedProperties(steps);
  const { padding } = properties;
  const { positive, negative } = patternAffixes(properties);
  const { prefix, suffix } = positive;
  const number = printNumber(properties).padStart((padding?.width ?? 0) - prefix.length - suffix.length, '#');
  const before = printPad(padding, 'beforePrefix') + prefix + printPad(padding, 'afterPrefix');
  const after = printPad(padding, 'beforeSuffix') + suffix + printPad(padding, 'afterSuffix');
  const isImplied = negative.prefix === withMinus(positive).prefix && negative.suffix === suffix;
  return before + number + after + (isImplied ? '' : `;${negative.prefix}${number}${negative.suffix}`);
}
