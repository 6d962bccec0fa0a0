// The differences of DecimalFormat that docs/differences.md explains.
import { type Difference, isRecord, type KnownDifference, throws, type Value } from '@isoform/cases/question';
import { OTHER_IN_ICU, OTHER_IN_JAVA } from './other-data.ts';

/** A difference taken apart. A factory has no `pattern`. */
interface Case extends Difference {
  readonly pattern: string | undefined;
  readonly options: { readonly [name: string]: Value | undefined };
  readonly method: string;
  readonly argument: Value | undefined;
}

function known(reason: string, covers: (taken: Case) => unknown): KnownDifference {
  return {
    reason,
    covers(difference) {
      const [, first, second] = difference.make ?? [];
      const options = [first, second].find(isRecord) ?? {};
      const pattern = typeof first === 'string' ? first : undefined;
      return !!covers({
        ...difference,
        pattern,
        options,
        method: difference.call[0],
        argument: difference.call[1]?.[0],
      });
    },
  };
}

const json = (value: unknown): string => JSON.stringify(value);
const isMoney = ({ pattern = '', options }: Case): unknown =>
  pattern.includes('¤') || options.currency || options.currencyUsage;
const hasKey = (value: Value, key: string): boolean => isRecord(value) && key in value;

const isScaled = ({ pattern = '', options }: Case): unknown => options.multiplier ?? /[%‰]/.test(pattern);
const isClose = ({ reference, isoform }: Case): boolean => Math.abs(Number(reference) / Number(isoform) - 1) < 1e-15;

const tagOf = ({ options: { locale } }: Case): string => (isRecord(locale) ? `${locale.$locale}` : '');

const ICU = [
  known(
    'ICU counts a quote toward the width of padding',
    ({ pattern = '', method }) =>
      !method.startsWith('parse') && pattern.includes('*') && /'[^']+'[^'#0]+'/.test(pattern),
  ),
  known('ICU splits the surrogate pairs of a long exponent', ({ reference }) => /\\ud8/.test(json(reference))),
  known('ICU has other data for the locale', (taken) => OTHER_IN_ICU.has(tagOf(taken))),
  known(
    'ICU writes euros with American separators in European English',
    (taken) => /^en-(?!US|IN)/.test(tagOf(taken)) && taken.options.currency === 'EUR',
  ),
  known(
    'ICU multiplies an approximation of a double, unless by a power of ten',
    ({ options: { multiplier }, argument, reference, isoform }) =>
      multiplier &&
      !/^10*$/.test(`${multiplier}`) &&
      typeof argument === 'number' &&
      !Number.isInteger(argument) &&
      !throws(reference) &&
      !throws(isoform),
  ),
  known(
    'ICU spaces only the first of two currencies',
    ({ pattern = '', isoform }) => /¤[#,.0-9@E+]+¤/.test(pattern) && json(isoform).includes('\u00a0'),
  ),
  known(
    'ICU cuts the mantissa that an increment rounds up',
    ({ pattern = '', make, options, method }) =>
      method.startsWith('format') &&
      (pattern.includes('E') || make?.[0].endsWith('scientific')) &&
      (Number(options.roundingIncrement) >= 20 || /[1-9]\d+E/.test(pattern)),
  ),
  known('ICU reports two adjacent signs as one field', ({ reference }) =>
    /"plusSign","value":"[^"]{2,}"/.test(json(reference)),
  ),
  known('ICU keeps the digits of a localized pattern with ¤', (taken) => taken.options.localized && isMoney(taken)),
  known('the built-in locale has no currency names', ({ isoform }) => json(isoform).includes('import currencyNames')),
  known(
    'ICU loses the mantissa of a currency in scientific notation with a precision option',
    (taken) =>
      !taken.method.startsWith('parse') &&
      isMoney(taken) &&
      (taken.pattern?.includes('E') || taken.make?.[0].endsWith('scientific')) &&
      Object.keys(taken.options).some((name) => /currencyUsage|Fraction|Increment/.test(name)),
  ),
  known(
    'ICU pads inside a spaced currency code that ends the pattern',
    ({ pattern = '', method, isoform }) =>
      method.startsWith('format') && /¤.*\*.($|;)/.test(pattern) && json(isoform).includes('\u00a0'),
  ),
  known(
    'ICU refuses some exact doubles under roundingMode unnecessary',
    ({ options, argument, reference }) =>
      options.roundingMode === 'unnecessary' && typeof argument === 'number' && throws(reference),
  ),
  known(
    'ICU ignores roundingMode in an empty pattern, and adds a fraction digit where a pattern sets none',
    ({ pattern, options }) =>
      (pattern === '' && 'roundingMode' in options) ||
      (options.minimumIntegerDigits === 0 &&
        (pattern === '' || (`${pattern}`.includes('@') && 'roundingIncrement' in options))),
  ),
  known(
    'ICU does not say where a parse failed',
    ({ reference, isoform }) => hasKey(reference, 'errorIndex') && hasKey(isoform, 'errorIndex'),
  ),
];

const JAVA = [
  known(
    'Java loses the point where a strict number ends inside a run of digits',
    ({ pattern = '', options, reference, isoform }) =>
      options.strict && /[#0.][1-9]/.test(pattern) && !throws(reference) && !throws(isoform),
  ),
  known(
    'Java writes no true mantissa if no digit is allowed',
    ({ pattern = '', options, method }) =>
      method.startsWith('format') &&
      options.maximumIntegerDigits === 0 &&
      pattern.includes('E') &&
      (options.maximumFractionDigits === 0 || !/\.[0#]+E/.test(pattern)),
  ),
  known('the JDK has other data for the locale', (taken) => OTHER_IN_JAVA.has(tagOf(taken))),
  known(
    'Java divides by the multiplier in double or long arithmetic in parse',
    (taken) =>
      taken.method === 'parse' &&
      isScaled(taken) &&
      (isClose(taken) || (taken.options.parseIntegerOnly && Number.isInteger(taken.reference))),
  ),
  known(
    'Java drops the minus sign if an E follows the exponent',
    ({ pattern = '' }) => /E0+E/.test(pattern) && !pattern.includes(';'),
  ),
  known('Java clamps an exponent beyond 32 bits', ({ argument }) => /E-?\d{10}/.test(`${argument}`)),
];

export const KNOWN = { icu: ICU, java: JAVA };
