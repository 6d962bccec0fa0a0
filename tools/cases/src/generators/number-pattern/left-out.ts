// The narrow kinds of format on which a reference has a plain bug that no other call avoids, so that it has no answer to
// compare with. docs/differences.md has an example of each, and the tests of number-pattern have the right results.
import type { Value } from '../../question.ts';

type Options = Readonly<Record<string, Value | undefined>>;
type Fault = (pattern: string, options: Options) => unknown;

const isScientific = (pattern: string): boolean => /E\+?0/.test(pattern);
const dividesPowerOfTen = (increment: string): boolean => /^0*(1|2|5|25)?0*$/.test(increment.replace(/\D/g, ''));
const isMoney: Fault = (pattern, options) => pattern.includes('¤') || options.currency || options.currencyUsage;
/** Only the positive subpattern counts, and in a localized one the period may be no decimal separator. */
const showsFraction: Fault = (pattern, { maximumFractionDigits, localized }) =>
  maximumFractionDigits !== 0 && !localized && /^[^;]*\.[0#]+E/.test(pattern);

const ICU_FAULTS: Fault[] = [
  // It counts a quote toward the width of padding.
  (pattern) => pattern.includes('*') && /'[^']+'[^'#0]+'/.test(pattern),
  // It pads inside a spaced currency code that ends the pattern.
  (pattern) => pattern.includes('¤') && /\*.($|;)/.test(pattern),
  // It spaces only the first of two currencies.
  (pattern) => /¤(\*.)?[#,.0-9@E+]+(\*.)?¤/.test(pattern) || /¤[^;]*;.*¤[#0.]+¤/.test(pattern),
  // It takes the next higher exponent when an increment rounds a mantissa down to fewer digits.
  (pattern) => isScientific(pattern) && !dividesPowerOfTen(/([\d.,#]*)E/.exec(pattern)?.[1] ?? ''),
  // It rounds a currency in scientific notation by its usage or increment before it takes the exponent out.
  (pattern, options) =>
    isScientific(pattern) && isMoney(pattern, options) && (options.currencyUsage || options.roundingIncrement),
  // It keeps the digits of a localized pattern with a currency. Only in the standard symbols is there a call that does not.
  (pattern, options) => options.localized && isMoney(pattern, options) && (options.locale || options.symbols),
  // It ignores the rounding mode where nothing sets the precision, and adds a fraction digit there.
  (pattern, options) => pattern === '' && (options.roundingMode || options.minimumIntegerDigits === 0),
];

const JAVA_FAULTS: Fault[] = [
  // It loses the point where a strict number ends inside a run of digits, before a suffix that starts with one.
  (pattern, { strict }) => strict && /[#0.,][1-9]/.test(pattern),
  // It writes no true mantissa if no digit is allowed.
  (pattern, options) => isScientific(pattern) && options.maximumIntegerDigits === 0 && !showsFraction(pattern, options),
  // It drops the minus sign if an E follows the exponent.
  (pattern) => /E0+E/.test(pattern) && !pattern.includes(';'),
];

export function meetsFault(dialect: 'icu' | 'java', pattern: string, options: Options): boolean {
  return (dialect === 'icu' ? ICU_FAULTS : JAVA_FAULTS).some((fault) => fault(pattern, options));
}

/** ICU splits the surrogate pairs of a long exponent, and Java garbles an abbreviation, in these scripts. */
export const OUTSIDE_BMP = /^(ff-Adlm|ccp)\b/;
