import { resolveUnits, type Skeleton, type Steps } from '@isoform/number-pattern/internal';
import { messageError } from '../errors.ts';
import { FRACTION_OPTIONS, measureFunction, type NumberKind, ROUNDING_OPTIONS } from './number.ts';
import { UNIT_IDENTIFIER, UNIT_WIDTHS } from './number-options.ts';
import type { OptionTexts } from './operands.ts';
import type { MessageFunction, MessageLocale } from './types.ts';

function fault(setting: string, problem: string, code?: 'unsupported'): Error {
  return messageError(setting === 'usage' || code ? 'unsupported-operation' : 'bad-option', problem);
}

function resolve(
  digits: Skeleton,
  locale: MessageLocale,
  { unit = '', usage, unitDisplay = 'short' }: OptionTexts,
): Steps {
  const unitWidth = UNIT_WIDTHS[unitDisplay as keyof typeof UNIT_WIDTHS];
  return resolveUnits(
    { skeleton: { ...digits, unit: { kind: 'measure', name: unit }, usage, unitWidth }, fault },
    locale,
  );
}

function createUnit(): MessageFunction {
  const own = [
    'unit',
    'unitDisplay',
    'usage',
    'signDisplay',
    'useGrouping',
    'minimumIntegerDigits',
    'roundingIncrement',
  ];
  const takes = [...own, ...FRACTION_OPTIONS, ...ROUNDING_OPTIONS];
  const kind: NumberKind = { style: 'unit', takes, discards: ['select'], resolve };
  return measureFunction(kind, UNIT_IDENTIFIER);
}

/**
 * The draft function `:unit`, for a number and the option `unit`, or for `{ amount, unit }`. It needs the locale's part
 * `units`.
 *
 * @example
 * ```ts
 * import locale from '@isoform/locale-data/en/all';
 *
 * const message = new MessageFormat('{$way :unit unitDisplay=long}', { locale, functions: { unit } });
 * message.format({ way: { amount: 1.5, unit: 'kilometer' } }); // => '1.5 kilometers'
 * ```
 */
export const unit: MessageFunction = /* @__PURE__ */ createUnit();
