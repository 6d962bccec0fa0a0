// Writes a skeleton as ICU normalizes it: long stems in a fixed order, without those that are defaults.
import { type Scaled, stripZeros, toPlainString } from '@isoform/decimal-core/internal';
import type { Bounds } from '../engine/types.ts';
import type { SignDisplay, Skeleton, SkeletonNotation, SkeletonPrecision } from './skeleton.ts';
import { GROUPING_BY_STEM, MODE_BY_STEM, SIGN_BY_STEM, WIDTH_BY_STEM } from './stems.ts';

function stemOf<Value>(table: Readonly<Record<string, Value>>, value: Value | undefined, byDefault: Value): string {
  return (value !== byDefault && Object.keys(table).find((stem) => table[stem] === value)) || '';
}

function printSign(sign: SignDisplay | undefined): string {
  return stemOf(SIGN_BY_STEM, sign, SIGN_BY_STEM['sign-auto'] as SignDisplay);
}

function printNotation(notation: SkeletonNotation): string {
  if (notation.kind === 'compact') return `compact-${notation.style}`;
  const { kind, minimumExponentDigits, exponentSign } = notation;
  const width = minimumExponentDigits > 1 ? `*${'e'.repeat(minimumExponentDigits)}` : '';
  return [kind, width, printSign(exponentSign)].filter(Boolean).join('/');
}

function printUnit({ unit, perUnit }: Skeleton): string {
  if (!unit) return '';
  if (unit.kind === 'currency') return `currency/${unit.code}`;
  const name = unit.kind === 'measure' ? unit.name : unit.kind;
  if (perUnit) return `unit/${name}-per-${perUnit.name}`;
  return unit.kind === 'measure' ? `unit/${name}` : name;
}

/** `00##`, or `00*` without a maximum. */
function printBounds(required: '0' | '@', [minimum, maximum]: Bounds): string {
  return required.repeat(minimum) + (maximum === Infinity ? '*' : '#'.repeat(maximum - minimum));
}

function printDigitCounts(precision: SkeletonPrecision): string {
  const { currencyUsage, increment, fraction, significant, isRelaxed, padsToBoth } = precision;
  if (currencyUsage) return `precision-currency-${currencyUsage}`;
  if (increment) return `precision-increment/${toPlainString(increment)}`;
  if (!fraction) return printBounds('@', significant as Bounds);
  const name = fraction[1] === 0 ? 'precision-integer' : `.${printBounds('0', fraction)}`;
  if (!significant) return name === '.*' ? 'precision-unlimited' : name;
  if (!padsToBoth) return `${name}/${printBounds('@', significant)}${isRelaxed ? 'r' : 's'}`;
  return `${name}/${printBounds('@', isRelaxed ? [significant[1], Infinity] : significant)}`;
}

function printIntegerWidth([minimum, maximum]: Bounds): string {
  if (maximum === 0) return 'integer-width-trunc';
  if (minimum === 1 && maximum === Infinity) return '';
  return `integer-width/${maximum === Infinity ? '*' : '#'.repeat(maximum - minimum)}${'0'.repeat(minimum)}`;
}

function printScale(scale: Scaled): string {
  const text = Object.is(scale.units, -0) ? '-0' : toPlainString(stripZeros(scale, 0));
  return text === '1' ? '' : `scale/${text}`;
}

export function printSkeleton(skeleton: Skeleton): string {
  const { notation, usage, precision, integerWidth, numberingSystem, scale } = skeleton;
  const stems = [
    notation && printNotation(notation),
    printUnit(skeleton),
    usage && `usage/${usage}`,
    precision && printDigitCounts(precision) + (precision.hidesWholeFraction ? '/w' : ''),
    stemOf(MODE_BY_STEM, skeleton.roundingMode, 'halfEven'),
    stemOf(GROUPING_BY_STEM, skeleton.grouping, 'auto'),
    integerWidth && printIntegerWidth(integerWidth),
    numberingSystem && (numberingSystem === 'latn' ? 'latin' : `numbering-system/${numberingSystem}`),
    stemOf(WIDTH_BY_STEM, skeleton.unitWidth, 'short'),
    printSign(skeleton.sign),
    skeleton.decimalAlwaysShown && 'decimal-always',
    scale && printScale(scale),
  ];
  return stems.filter(Boolean).join(' ');
}
