// Where CompactNumberFormat departs from the JDK on purpose. docs/differences.md lists each for users.
// A prediction puts the documented result together from answers that Java has right.
import { double, isRecord, throws, type Value } from '@isoform/cases/question';
import type { Ask, Asked, KnownDifference } from '../known-difference.ts';

type Options = Readonly<Record<string, Value | undefined>>;

const DIGITS = /\p{Nd}+/u;
const HAS_WORD = /\p{L}/u;

const optionsOf = ({ make }: Asked): Options => make?.find(isRecord) ?? {};
const tagOf = (asked: Asked): string => `${(optionsOf(asked).locale as Options | undefined)?.$locale ?? 'en-US'}`;

/** The plural keyword of a numeral, with the zeros that it shows. */
function keywordOf(tag: string, numeral: string): string {
  const minimumFractionDigits = numeral.split('.')[1]?.length ?? 0;
  // Java gives the Portuguese of Africa and Asia the rules of its parent in CLDR, and ICU those of Brazil.
  const rulesTag = tag.replace(/^pt-(?!BR).*/, 'pt-PT');
  return new Intl.PluralRules(rulesTag, { minimumFractionDigits, maximumFractionDigits: 20 }).select(Number(numeral));
}

/** An integer of `length` digits with a numeral's plural form. Java gets only the forms of integers right. */
function standIn(tag: string, numeral: string, length: number): string | undefined {
  if (numeral.length === length && !numeral.includes('.')) return numeral;
  const least = 10 ** (length - 1);
  const candidates = Array.from({ length: Math.min(9 * least, 30) }, (_, offset) => `${least + offset}`);
  const keyword = keywordOf(tag, numeral);
  return candidates.find((candidate) => keywordOf(tag, candidate) === keyword);
}

/** A value over `10^exponent`, held as Java holds the quotient: a double, unless the value is big or divides evenly. */
function quotientOf(value: Value, exponent: number): Value {
  if (typeof value === 'number') return double(value / 10 ** exponent);
  const { $bigint, $decimal = $bigint } = value as Options;
  const integer = $bigint === undefined ? undefined : BigInt(`${$bigint}`);
  const isLong = integer !== undefined && BigInt.asIntN(64, integer) === integer;
  if (isLong && integer % 10n ** BigInt(exponent) !== 0n) return double(Number(integer) / 10 ** exponent);
  return { $decimal: `${$decimal}e-${exponent}` };
}

/** Asks Java the pieces of one compact number. */
function piecesOf(asked: Asked, ask: Ask) {
  const { from } = asked;
  const { locale, style, roundingMode = 'halfEven', ...limits } = optionsOf(asked);
  const most = Number(limits.maximumFractionDigits ?? limits.minimumFractionDigits ?? 0);
  const fewest = Math.min(Number(limits.minimumFractionDigits ?? 0), most);
  const formatBy = (make: Asked['make'], value: Value) => ask({ from, make, call: ['format', [value]] });
  const rounding = (maximumFractionDigits: number) => ({
    roundingMode,
    minimumFractionDigits: fewest,
    maximumFractionDigits,
  });
  return {
    /** In ASCII. The size that counts is the one after rounding to the minimum of fraction digits. */
    rounded: (value: Value, toMinimum = false) =>
      formatBy(['DecimalFormat', '0;0 ', rounding(toMinimum ? fewest : most)], value),
    localized: (value: Value) => formatBy(['DecimalFormat', '0;0 ', { ...rounding(most), locale }], value),
    whole: (value: Value) => formatBy(['DecimalFormat.integer', { locale }], value),
    /** Cutting digits off, Java never moves to the next abbreviation. Only a double survives a pattern without a word. */
    abbreviated: async (numeral: string) => {
      const value = Math.abs(Number(numeral)) < 2 ** 53 ? Number(numeral) : { $decimal: numeral };
      return `${await formatBy(['CompactNumberFormat', { locale, style, roundingMode: 'trunc' }], value)}`;
    },
  };
}

const integerDigits = (numeral: Value | undefined): number => /^\d*/.exec(`${numeral}`)?.[0].length ?? 0;

/** A number that its pattern does not divide. Java takes the next pattern for a power of ten, but not for twice one. */
async function undivided(numeral: string, abbreviated: (numeral: string) => Promise<string>): Promise<string> {
  if (!/^-?10+(\.\d*)?$/.test(numeral)) return abbreviated(numeral);
  const ofTwice = await abbreviated(numeral.replace('1', '2'));
  return ofTwice.replace(/\p{Nd}/u, (two) => String.fromCharCode(two.charCodeAt(0) - 1));
}

async function documentedFormat(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const given = asked.call[1]?.[0] as Value;
  const numeral = `${isRecord(given) ? (given.$decimal ?? given.$bigint) : given}`;
  const sign = numeral.startsWith('-') ? '-' : '';
  const { rounded, localized, whole, abbreviated } = piecesOf(asked, ask);
  const sized = await rounded(given, true);
  if (throws(sized) || !/\d/.test(numeral)) return undefined;
  let point = integerDigits(sized);
  const ownPoint =
    typeof given === 'number'
      ? `${BigInt(Math.trunc(Math.abs(given)))}`.length
      : integerDigits(numeral.slice(sign.length));
  const value = point > ownPoint ? { $decimal: `${sign}1${'0'.repeat(point - 1)}` } : given;

  async function exponentAt(digits: number): Promise<number> {
    const text = await abbreviated('2'.padEnd(digits, '0'));
    return digits - [...text.replace(/\P{Nd}/gu, '')].length;
  }
  let exponent = await exponentAt(point);
  const hasWord = HAS_WORD.test(await abbreviated('2'.padEnd(point, '0')));
  if (exponent === 0 && !hasWord)
    return undivided(typeof given === 'number' ? numeral : sign + `${sized}`.trim(), abbreviated);
  let quotient = await rounded(quotientOf(value, exponent));
  if (throws(quotient)) return quotient;
  // A quotient that gains a digit keeps its pattern, unless the next one has another divisor.
  const nextExponent = integerDigits(quotient) + exponent > point ? await exponentAt(point + 1) : exponent;
  if (nextExponent > exponent) {
    point++;
    exponent = nextExponent;
    quotient = await rounded(quotientOf(value, exponent));
  }
  const digits = `${quotient}`.trim();
  const integer = standIn(tagOf(asked), digits, point - exponent) ?? digits.split('.')[0];
  const text = await abbreviated(sign + integer + '0'.repeat(exponent));
  // A pattern can lack its word in some plural forms alone, and then the number is not divided.
  if (!HAS_WORD.test(text)) return whole(given);
  return text.replace(DIGITS, `${await localized(quotientOf(value, exponent))}`.trim());
}

function parseAt({ from, make, call }: Asked, ask: Ask, text: string): Promise<Value | undefined> {
  return ask({ from, make, call: ['parseAt', [text, ...(call[1]?.slice(1) ?? [])]] });
}

const textOf = ({ call }: Asked): string => `${call[1]?.[0]}`;

/** The word after a fraction is read as it is after an integer of the same form. Russian's for fractions is that for 2. */
async function withFormOfFraction(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const [written, integer, fraction] = /(\d+)[.,](\d+)/.exec(textOf(asked)) ?? [];
  if (!written) return undefined;
  const keyword = keywordOf(tagOf(asked), `${integer}.${fraction}`);
  const small = keyword === keywordOf(tagOf(asked), '1') ? '1' : '2';
  const read = await parseAt(asked, ask, textOf(asked).replace(written, small));
  if (!isRecord(read) || read.value === undefined) return undefined;
  const factor = Number(isRecord(read.value) ? read.value.$decimal : read.value) / Number(small);
  const decimal = `${factor < 0 ? '-' : ''}${integer}.${fraction}e${Math.log10(Math.abs(factor))}`;
  const value = await ask({ from: 'decimal-core', make: ['Decimal.from', decimal], call: ['stripTrailingZeros', []] });
  const isNegativeZero = factor < 0 && Number(decimal) === 0;
  return { value: isNegativeZero ? double(-0) : value, end: Number(read.end) + written.length - 1 };
}

function asDecimal(asked: Asked): Value | undefined {
  const { reference } = asked;
  if (!isRecord(reference) || reference.value !== 1000) return undefined;
  const isNegative = textOf(asked).slice(0, Number(reference.end)).includes('-');
  return { value: { $decimal: isNegative ? '-1E+3' : '1E+3' }, end: reference.end };
}

export const differences: KnownDifference[] = [
  {
    reason: 'Java misjudges the abbreviation, the rounding or the plural form of a compact number',
    topics: /^compact-format/,
    predict: documentedFormat,
  },
  {
    reason: 'Java does not read the plural form that follows a fraction',
    topics: /^compact-parse/,
    predict: withFormOfFraction,
  },
  {
    reason: 'Java reads a word without digits as a Long without its sign',
    topics: /^compact-parse/,
    predict: asDecimal,
  },
];
