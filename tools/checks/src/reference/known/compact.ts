// The differences of CompactNumberFormat that docs/differences.md explains.
import { type Difference, isRecord, type KnownDifference, throws, type Value } from '@isoform/cases/question';

/** Where the JDK's digits, symbols or compact patterns are not those of CLDR 48.2. A language stands for its regions. */
const OTHER_DATA = `
  as ast az-Arab ba bal-Latn bgn blo bn bs-Cyrl bua ceb cv de-(CH|LI) en-(EE|GB|GE|IN|LT|LV|UA) eo
  es-(419|AR|BO|BR|BZ|CL|CO|CR|CU|DO|EC|GT|HN|MX|NI|PA|PE|PR|PY|SV|US|UY|VE) hi-Latn ht kk-Arab
  kok lld mn mni-Mtei ms-Arab-BN nr pms prg ps rm sat-Deva scn sdh se-FI shn sl sr-Latn ss ts ve vec wo
  yue-Hans`
  .trim()
  .split(/\s+/)
  .map((tag) => new RegExp(`^${tag}(-|$)`));

/** A difference taken apart. */
interface Case extends Difference {
  readonly tag: string;
  readonly options: { readonly [name: string]: Value | undefined };
  /** The value to format as a numeral, or the text to parse. */
  readonly input: string;
  /** Whether Java holds the value as a BigDecimal or a BigInteger. */
  readonly isBig: boolean;
  readonly minimum: number;
}

function known(reason: string, method: RegExp, covers: (taken: Case) => unknown): KnownDifference {
  return {
    reason,
    covers(difference) {
      const options = difference.make?.find(isRecord) ?? {};
      const argument = difference.call[1]?.[0];
      const tagged = isRecord(argument) ? argument : {};
      const input = `${tagged.$decimal ?? tagged.$bigint ?? argument}`;
      const isBig = '$decimal' in tagged || ('$bigint' in tagged && Math.abs(+input) >= 2 ** 63);
      const tag = isRecord(options.locale) ? `${options.locale.$locale}` : 'en-US';
      const limits = [options.minimumFractionDigits ?? 0, options.maximumFractionDigits ?? Infinity].map(Number);
      const taken = { ...difference, tag, options, input, isBig, minimum: Math.min(...limits) };
      return method.test(difference.call[0]) && !!covers(taken);
    },
  };
}

const NUMBER = /\p{Nd}+(\P{L}\p{Nd}+)*/u;
const numberIn = (text: Value): string => NUMBER.exec(`${text}`)?.[0] ?? '';
const wordsIn = (text: Value): string => `${text}`.replace(NUMBER, '');
const hasFraction = (text: Value): boolean => /\p{Nd}[.,٫]\p{Nd}/u.test(`${text}`);
const endOf = (result: Value): number => (isRecord(result) ? Number(result.end) : NaN);

export const KNOWN = [
  known(
    'the JDK has no Burmese or Syriac word for NaN',
    /format/,
    ({ tag, reference }) => /^(my|syr)(-|$)/.test(tag) && reference === 'NaN',
  ),
  known(
    'the JDK has other data for the locale',
    /./,
    ({ tag, options }) =>
      OTHER_DATA.some((other) => other.test(tag)) || (/^it(-|$)/.test(tag) && options.style !== 'long'),
  ),
  known('Java garbles an abbreviation in letters outside the BMP', /format/, ({ isoform }) =>
    /[\u{10000}-\u{10ffff}]/u.test(`${isoform}`),
  ),
  known(
    'Java changes to the next abbreviation too early or too late',
    /format/,
    ({ input, options, reference, isoform }) =>
      (/^-?[5-9]/.test(input) || /^(ceil|floor|expand)/.test(`${options.roundingMode}`)) &&
      wordsIn(reference) !== wordsIn(isoform) &&
      numberIn(reference) !== numberIn(isoform),
  ),
  known(
    'Java tries the next abbreviation under roundingMode unnecessary, and throws',
    /format/,
    ({ input, options, reference }) =>
      options.roundingMode === 'unnecessary' && throws(reference) && /0000$|e/.test(input),
  ),
  known(
    'Java rounds a value to the minimum fraction digits before it divides',
    /format/,
    ({ input, minimum }) => Math.abs(+input) > 999 && (input.split('.')[1]?.length ?? 0) > minimum,
  ),
  known(
    'Java rounds a BigDecimal without regard to its sign and to maximumFractionDigits',
    /format/,
    ({ isBig, input, options, minimum }) =>
      isBig &&
      (Number(options.maximumFractionDigits) > minimum ||
        (input.startsWith('-') && /ceil|floor/i.test(`${options.roundingMode}`))),
  ),
  known(
    'Java gives plural rules no fraction digits',
    /format/,
    ({ reference, isoform }) => hasFraction(isoform) && [numberIn(isoform), ''].includes(numberIn(reference)),
  ),
  known(
    'Java does not read the plural form that follows a fraction',
    /parse/,
    ({ input, reference, isoform }) => /[.,]\d/.test(input) && endOf(isoform) > endOf(reference),
  ),
  known('Java picks the plural form after ∞ by the sign', /parse/, ({ input }) => /-∞ /.test(input)),
  known(
    'Java reads a word without digits as a Long, even with parseBigDecimal',
    /parse/,
    ({ input, reference }) =>
      input.includes('mille') && isRecord(reference) && Math.abs(Number(reference.value)) === 1000,
  ),
];
