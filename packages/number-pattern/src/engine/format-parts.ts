// The same stages as in format.ts, with typed parts for a result.
import type { Numeric } from '@isoform/decimal-core';
import { hasDigits, type Shown } from '@isoform/decimal-core/internal';
import { groupDigits, layOutDigits, localizeDigits } from './digits.ts';
import { exponentDigits, exponentSign, type Steps, specialOf, type Template } from './format.ts';
import { appendPart, appendTrimmed, mergeParts, trimParts } from './parts.ts';
import type { Layout, NumberPart } from './types.ts';
import type { Writer } from './write.ts';

/** Adds a number without its sign and affixes. */
export function appendNumber(parts: NumberPart[], writer: Writer<Layout>, shown: Shown, trimsFields: boolean): void {
  const { layout, digits } = writer;
  const { symbols, exponent } = layout;
  const appendSymbol = trimsFields ? appendTrimmed : appendPart;
  if (!hasDigits(shown)) {
    appendSymbol(parts, specialOf(shown), symbols[specialOf(shown)]);
    return;
  }
  const { integer, fraction } = layOutDigits(shown, layout);
  groupDigits(integer, layout).forEach((group, index) => {
    if (index > 0) appendPart(parts, 'group', symbols.group);
    appendPart(parts, 'integer', localizeDigits(group, digits));
  });
  if (fraction || layout.decimalSeparatorAlwaysShown) {
    appendSymbol(parts, layout.isCurrencyDecimal ? 'currency' : 'decimal', symbols.decimal);
    appendPart(parts, 'fraction', localizeDigits(fraction, digits));
  }
  if (!exponent) return;
  appendSymbol(parts, 'exponentSeparator', symbols.exponential);
  appendSymbol(parts, 'exponentMinusSign', exponentSign(shown.exponent, exponent, symbols));
  appendPart(parts, 'exponentInteger', exponentDigits(shown.exponent, exponent, writer));
}

/** Parts for the caller to keep. */
export function fillTemplateParts(template: Template, shown: Shown, trimsFields: boolean): NumberPart[] {
  const tidy = trimsFields ? trimParts : mergeParts;
  const { affixes, writer } = template;
  template.fields ??= writer
    ? { prefix: tidy(affixes.prefix), suffix: tidy(affixes.suffix) }
    : { prefix: tidy(affixes.prefix.concat(affixes.suffix)), suffix: [] };
  const parts = mergeParts(template.fields.prefix);
  if (writer) appendNumber(parts, writer, shown, trimsFields);
  for (const { type, value } of template.fields.suffix) appendPart(parts, type, value);
  return parts;
}

export function partsWith(steps: Steps, value: Numeric): NumberPart[] {
  const shown = steps.round(value);
  return fillTemplateParts(steps.templateOf(shown, value), shown, steps.trimsFields);
}
