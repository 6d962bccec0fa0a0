// The options of the numeric functions, and the skeleton that they amount to. The defaults are `Intl.NumberFormat`'s.
import { type AnyRoundingMode, ROUNDING_MODES } from '@isoform/decimal-core/internal';
import { currencyRounding, type Skeleton } from '@isoform/number-pattern/internal';
import type { Table } from '@isoform/support/internal';
import type { OptionRule, OptionTexts } from './operands.ts';

export const DIGIT_COUNT: OptionRule = { test: /^(0|[1-9]\d?)$/, expected: 'a whole number from 0 to 99' };
const POSITIVE_COUNT: OptionRule = { test: /^[1-9]\d?$/, expected: 'a whole number from 1 to 99' };
export const CURRENCY_CODE = /^[a-z]{3}$/i;
export const UNIT_IDENTIFIER = /^[a-z\d-]{1,200}$/;

export const GROUPINGS = { auto: 'auto', always: 'on-aligned', never: 'off', min2: 'min2' } as const;

export const CURRENCY_WIDTHS = {
  symbol: 'short',
  narrowSymbol: 'narrow',
  name: 'full-name',
  code: 'iso-code',
  never: 'hidden',
} as const;

export const UNIT_WIDTHS = { short: 'short', narrow: 'narrow', long: 'full-name' } as const;

export const INCREMENTS: readonly string[] =
  /* @__PURE__ */ '1 2 5 10 20 25 50 100 200 250 500 1000 2000 2500 5000'.split(' ');

/** Each function takes some of these itself, and can get any from its operand. */
export const NUMBER_RULES: Table<OptionRule> = {
  select: ['plural', 'ordinal', 'exact'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: /* @__PURE__ */ Object.keys(GROUPINGS),
  minimumIntegerDigits: POSITIVE_COUNT,
  minimumFractionDigits: DIGIT_COUNT,
  maximumFractionDigits: DIGIT_COUNT,
  minimumSignificantDigits: POSITIVE_COUNT,
  maximumSignificantDigits: POSITIVE_COUNT,
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  roundingIncrement: INCREMENTS,
  roundingMode: /* @__PURE__ */ ROUNDING_MODES.filter((mode) => mode !== 'unnecessary'),
  currency: { test: CURRENCY_CODE, expected: 'a code such as EUR' },
  currencySign: ['standard', 'accounting'],
  currencyDisplay: /* @__PURE__ */ Object.keys(CURRENCY_WIDTHS),
  fractionDigits: { test: /^(auto|0|[1-9]\d?)$/, expected: 'auto, or a whole number from 0 to 99' },
  unit: { test: UNIT_IDENTIFIER, expected: 'a unit of CLDR, such as kilometer-per-hour' },
  unitDisplay: /* @__PURE__ */ Object.keys(UNIT_WIDTHS),
  usage: { test: UNIT_IDENTIFIER, expected: 'a usage of CLDR, such as road' },
};

export type NumberStyleName = 'decimal' | 'percent' | 'currency' | 'unit';

type Bounds = [minimum: number, maximum: number];

const DEFAULT_SIGNIFICANT: Bounds = [1, 21];

/** A bound that is given alone pushes the other's default aside. */
function boundsOf(minimum: string | undefined, maximum: string | undefined, [least, most]: Bounds): Bounds {
  const low = minimum === undefined ? Math.min(least, Number(maximum ?? least)) : Number(minimum);
  return [low, maximum === undefined ? Math.max(most, low) : Number(maximum)];
}

const hasIncrement = ({ roundingIncrement = '1' }: OptionTexts): boolean => roundingIncrement !== '1';

/** Whether a whole number keeps its digits under these options, and gains none after the point. */
export function keepsIntegers(options: OptionTexts, style: NumberStyleName): boolean {
  const { fraction, significant, increment } = precisionOf(options, style);
  return style === 'decimal' && fraction?.[0] === 0 && !significant && !increment;
}

function fractionOf(options: OptionTexts, style: NumberStyleName): Bounds {
  const { minimumFractionDigits, maximumFractionDigits, fractionDigits = 'auto', currency = '' } = options;
  const isMoney = style === 'currency';
  if (isMoney && fractionDigits !== 'auto') return [Number(fractionDigits), Number(fractionDigits)];
  const least = isMoney ? currencyRounding(currency.toUpperCase()).digits : 0;
  const most = isMoney || style === 'percent' || hasIncrement(options) ? least : 3;
  return boundsOf(minimumFractionDigits, maximumFractionDigits, [least, most]);
}

function precisionOf(options: OptionTexts, style: NumberStyleName): NonNullable<Skeleton['precision']> {
  const { minimumSignificantDigits: minimum, maximumSignificantDigits: maximum, roundingPriority = 'auto' } = options;
  const hidesWholeFraction = options.trailingZeroDisplay === 'stripIfInteger';
  const fraction = fractionOf(options, style);
  const significant = boundsOf(minimum, maximum, DEFAULT_SIGNIFICANT);
  if (roundingPriority !== 'auto') {
    return { fraction, significant, isRelaxed: roundingPriority === 'morePrecision', hidesWholeFraction };
  }
  if (minimum || maximum) return { significant, hidesWholeFraction };
  const increment = hasIncrement(options)
    ? { units: Number(options.roundingIncrement), scale: fraction[1] }
    : undefined;
  return { fraction, increment, hidesWholeFraction };
}

/** Takes out of `options` each one that contradicts another, with a complaint. Those of `own` win over an operand's. */
export function dropConflicts(
  options: OptionTexts,
  own: OptionTexts,
  style: NumberStyleName,
  complain: (problem: string) => void,
): void {
  for (const digits of ['FractionDigits', 'SignificantDigits']) {
    const [minimum, maximum] = [`minimum${digits}`, `maximum${digits}`];
    if (!(Number(options[minimum]) > Number(options[maximum]))) continue;
    complain(`${minimum} must not be more than ${maximum}`);
    delete options[own[minimum] && !own[maximum] ? maximum : minimum];
  }
  if (!hasIncrement(options)) return;
  const { increment, fraction } = precisionOf(options, style);
  if (increment && fraction?.[0] === fraction?.[1]) return;
  complain('roundingIncrement needs a fixed count of fraction digits, and no significant digits or roundingPriority');
  delete options.roundingIncrement;
}

/** `options` are sound. The skeleton of the style `unit` still lacks its unit. */
export function skeletonOf(options: OptionTexts, style: NumberStyleName): Skeleton {
  const { signDisplay = 'auto', useGrouping = 'auto', roundingMode = 'halfExpand', minimumIntegerDigits } = options;
  const { currency = '', currencyDisplay = 'symbol', currencySign } = options;
  const skeleton: Skeleton = {
    precision: precisionOf(options, style),
    roundingMode: roundingMode as AnyRoundingMode,
    grouping: GROUPINGS[useGrouping as keyof typeof GROUPINGS],
    integerWidth: [Number(minimumIntegerDigits ?? 1), Infinity],
    sign: { when: signDisplay as 'auto', isAccounting: style === 'currency' && currencySign === 'accounting' },
  };
  if (style === 'percent') return { ...skeleton, unit: { kind: 'percent' }, scale: { units: 100, scale: 0 } };
  if (style !== 'currency') return skeleton;
  const unitWidth = CURRENCY_WIDTHS[currencyDisplay as keyof typeof CURRENCY_WIDTHS];
  return { ...skeleton, unit: { kind: 'currency', code: currency.toUpperCase() }, unitWidth };
}
