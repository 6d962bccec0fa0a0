// For the other Isoform packages only, and free to change. Nothing here pulls the Decimal class into a bundle.
export { asNumeric, isDecimal } from '../brand.ts';
export { nextDown, nextUp } from '../double.ts';
export {
  appendZeros,
  bigPowerOfTen,
  digitCount,
  type Integer,
  MAX_EXACT_POWER,
  magnitude,
  narrow,
  powerOfTen,
  signOf,
  toBig,
} from '../integer.ts';
export { javaDoubleToString, readJavaDouble } from '../java-double.ts';
export { checkScale, isNumeral, readNumeral } from '../numeral.ts';
export { splitDigits, toDouble, toNumeral, toPlainString } from '../print.ts';
export { readExact, SHORT_LIMIT, toScaled } from '../read.ts';
export { compare, divideRounded, dropDigits, toScale } from '../round.ts';
export { type AnyRoundingMode, isHalfMode, ROUNDING_MODES, roundsAway } from '../rounding.ts';
export { add, hasDigits, isNegative, multiply, pointOf, type Scaled, type Shown, stripZeros } from '../scaled.ts';
