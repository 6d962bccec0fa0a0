import type { Shown } from '@isoform/decimal-core/internal';
import { withCurrencySpacing } from '../engine/currency-spacing.ts';
import { createTemplate, type Template, writeNumber } from '../engine/format.ts';
import { joinParts } from '../engine/parts.ts';
import type { Affixes, Layout, NumberPart } from '../engine/types.ts';
import type { Writer } from '../engine/write.ts';
import { countCodePoints, type Padding } from './syntax.ts';

function pad(affixes: Affixes, number: string, fill: string, position: Padding['position']): Affixes {
  const part: NumberPart = { type: 'literal', value: fill };
  // Padding that parts a currency from the digits takes their place for currency spacing.
  const before = position === 'afterPrefix' ? fill : '';
  const after = position === 'beforeSuffix' ? fill : '';
  const { prefix, suffix } = withCurrencySpacing(affixes, before + number + after);
  switch (position) {
    case 'beforePrefix':
      return { prefix: [part].concat(prefix), suffix };
    case 'afterPrefix':
      return { prefix: prefix.concat(part), suffix };
    case 'beforeSuffix':
      return { prefix, suffix: [part].concat(suffix) };
    case 'afterSuffix':
      return { prefix, suffix: suffix.concat(part) };
  }
}

/** Fills a number up to the width, toward which currency spacing does not count. */
export function paddedTemplate(template: Template, writer: Writer<Layout>, padding: Padding, shown: Shown): Template {
  const affixes = template.unspaced ?? template.affixes;
  const number = writeNumber(writer, shown);
  const missing = padding.width - countCodePoints(joinParts(affixes.prefix) + number + joinParts(affixes.suffix));
  // Of a quoted text, only the first character pads.
  const [character = ''] = padding.text.slice(0, 2);
  return createTemplate(pad(affixes, number, character.repeat(Math.max(missing, 0)), padding.position), writer);
}
