// For the other Isoform packages only, and free to change. Nothing here pulls the Decimal class into a bundle.
export { isDecimal } from '../brand.ts';
export { type Digits, roundDigits, toDigits } from '../digits.ts';
export { nextDown, nextUp } from '../double.ts';
export { javaDoubleToString, readJavaDouble } from '../java-double.ts';
export { type Numeral, readNumeral, spell } from '../numeral.ts';
export { ROUNDING_MODES, roundsAway } from '../rounding.ts';
