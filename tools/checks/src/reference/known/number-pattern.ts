// Where DecimalFormat departs from its references on purpose. docs/differences.md lists each for users.
import { double, isRecord, throws, type Value } from '@isoform/cases/question';
import type { Ask, Asked, KnownDifference } from '../known-difference.ts';

type Options = Readonly<Record<string, Value | undefined>>;

const optionsOf = ({ make }: Asked): Options => make?.find(isRecord) ?? {};
const patternOf = ({ make }: Asked): string => (typeof make?.[1] === 'string' ? make[1] : '');
const isFormat = ({ call }: Asked): boolean => call[0].startsWith('format');
const unquoted = (pattern: string): string => pattern.replace(/'[^']*'/g, '');

function withOptions(asked: Asked, changes: Options): Asked {
  const [name = '', ...args] = asked.make ?? [];
  const options = JSON.parse(JSON.stringify({ ...optionsOf(asked), ...changes }));
  return { ...asked, make: [name, ...args.filter((arg) => !isRecord(arg)), options] };
}

/** The same call in a form that avoids one of ICU's faults, or `undefined` if it does not meet that fault. */
type Detour = (asked: Asked) => Asked | undefined;

const asDecimal: Detour = (asked) => {
  const [value] = asked.call[1] ?? [];
  const { multiplier = 1, roundingMode, roundingIncrement } = optionsOf(asked);
  const hasIncrement = roundingIncrement || /[1-9]/.test(unquoted(patternOf(asked)));
  const isApproximated = !/^10*$/.test(`${multiplier}`) || hasIncrement || roundingMode === 'unnecessary';
  if (!isFormat(asked) || typeof value !== 'number' || !isApproximated) return undefined;
  return { ...asked, call: [asked.call[0], [{ $decimal: `${value}` }]] };
};

/** ICU has a shortcut for small integers, which is the only one of its paths to keep the zeros in front of a cut. */
const pastShortcut: Detour = (asked) => {
  const [value] = asked.call[1] ?? [];
  const integer = isRecord(value) ? value.$bigint : Number.isInteger(value) && `${value}`;
  if (asked.call[0] !== 'format' || !integer || optionsOf(asked).maximumIntegerDigits === undefined) return undefined;
  return { ...asked, call: ['format', [{ $decimal: integer }]] };
};

/** The generator localizes such a pattern only where the locale's symbols are the standard ones. */
const notLocalized: Detour = (asked) => {
  const { localized, currency, currencyUsage } = optionsOf(asked);
  const isMoney = unquoted(patternOf(asked)).includes('¤') || currency || currencyUsage;
  return localized && isMoney ? withOptions(asked, { localized: undefined }) : undefined;
};

const withBothFractionLimits: Detour = (asked) => {
  const { minimumFractionDigits: minimum, maximumFractionDigits: maximum } = optionsOf(asked);
  const [positive = ''] = unquoted(patternOf(asked)).split(';');
  const isMoneyInScientific = positive.includes('¤') && /E\+?0/.test(positive);
  if (!isFormat(asked) || !isMoneyInScientific || (minimum === undefined) === (maximum === undefined)) return undefined;
  return withOptions(asked, { minimumFractionDigits: minimum ?? 0, maximumFractionDigits: maximum ?? 99 });
};

interface Part {
  readonly type: string;
  readonly value: string;
}

const SIGN_TYPES: Readonly<Record<string, string>> = { '+': 'plusSign', '-': 'minusSign', '−': 'minusSign' };

/** Gives each sign in a run of signs its own type. */
function withSignsApart(answer: Value | undefined): Value | undefined {
  if (!Array.isArray(answer)) return answer;
  const pieces = (answer as unknown as Part[]).flatMap((part) =>
    part.type === 'plusSign' || part.type === 'minusSign'
      ? (part.value.match(/\+(?:\p{Bidi_C}*\+)*|[-−](?:\p{Bidi_C}*[-−])*|./gu) ?? []).map((value) => ({
          type: SIGN_TYPES[value.charAt(0)] ?? 'literal',
          value,
        }))
      : part,
  );
  const parts: { type: string; value: string }[] = [];
  for (const { type, value } of pieces) {
    const last = parts.at(-1);
    if (last?.type === type) last.value += value;
    else parts.push({ type, value });
  }
  return parts;
}

const DETOURS = [asDecimal, pastShortcut, notLocalized, withBothFractionLimits];

/** ICU's own position is the end of its last match added to the start, so it can tell only that a parse fails. */
const FAILED_PARSE: Value = { value: undefined, end: undefined };
const hasFailed = (answer: Value | undefined): boolean => isRecord(answer) && 'errorIndex' in answer;

const ZERO_WITH_HUGE_EXPONENT = /(0[.,]?e\+?)(\d{10,})/i;

/** One call can meet several faults, so a prediction takes every detour that applies. */
function avoiding(reason: string, detour: Detour): KnownDifference {
  async function predict(asked: Asked, ask: Ask): Promise<Value | undefined> {
    if (!detour(asked)) return undefined;
    const { from, make, call } = DETOURS.reduce((sofar, each) => each(sofar) ?? sofar, asked);
    return withSignsApart(await ask({ from, make, call }));
  }
  return { reason, topics: /^number-icu/, predict };
}

/** ICU's answer with the name that it gives to a short number that ends in the same digits. */
async function withExactName(asked: Asked, ask: Ask): Promise<Value | undefined> {
  if (!isFormat(asked) || !patternOf(asked).includes('¤¤¤')) return undefined;
  const partsOf = async ({ from, make }: Asked, value: Value | undefined): Promise<Part[]> =>
    [(await ask({ from, make, call: ['formatToParts', [value ?? null]] })) ?? []].flat() as unknown as Part[];
  const textOf = (parts: readonly Part[], wanted: string): string =>
    parts.flatMap(({ type, value }) => (type === wanted ? value : [])).join('');
  const parts = await partsOf(withOptions(asked, { symbols: { zeroDigit: '0' } }), asked.call[1]?.[0]);
  const [integer, fraction] = [textOf(parts, 'integer'), textOf(parts, 'fraction')];
  if (!/^\d{16,}$/.test(integer)) return undefined;
  const { locale, currency } = optionsOf(asked);
  const options = { locale, currency, minimumFractionDigits: fraction.length, maximumFractionDigits: fraction.length };
  // No plural rule looks further than the last six digits.
  const short = { $decimal: `1${integer.slice(-6)}.${fraction}0` };
  const name = textOf(await partsOf({ ...asked, make: ['DecimalFormat', '0¤¤¤', options] }, short), 'currency');
  return JSON.parse(JSON.stringify(asked.reference).replace(textOf(parts, 'currency'), name));
}

/** The double nearest to a decimal over an integer. */
function quotientOf(decimal: string, divisor: number): number {
  const [mantissa = '', exponent = '0'] = decimal.split('E');
  const [integer = '', fraction = ''] = mantissa.split('.');
  const units = (BigInt(integer + fraction) * 10n ** 60n) / BigInt(divisor);
  return Number(`${units}e${Number(exponent) - fraction.length - 60}`);
}

/** Java's `parse` with `parseBigDecimal` and no multiplier reads the text exactly. */
async function exactlyDivided(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const [positive = ''] = unquoted(patternOf(asked)).split(';');
  const ofPattern = positive.includes('%') ? 100 : positive.includes('‰') ? 1000 : 1;
  const multiplier = Number(optionsOf(asked).multiplier ?? ofPattern);
  if (asked.call[0] !== 'parse' || throws(asked.reference) || multiplier === 0 || multiplier === 1) return undefined;
  const { from, make } = withOptions(asked, { multiplier: 1 });
  const read = await ask({ from, make, call: ['parseAt', asked.call[1]] });
  const decimal = isRecord(read) && isRecord(read.value) ? read.value.$decimal : undefined;
  return typeof decimal === 'string' ? double(quotientOf(decimal, multiplier)) : undefined;
}

/** Where Java's strict parse succeeds, its lenient one reads the same number, and keeps the decimal point. */
async function readLeniently(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const hasSucceeded = asked.call[0].startsWith('parse') && !throws(asked.reference) && !hasFailed(asked.reference);
  if (!optionsOf(asked).strict || !hasSucceeded) return undefined;
  const lenient = withOptions(asked, { strict: false });
  return (await exactlyDivided(lenient, ask)) ?? ask({ from: lenient.from, make: lenient.make, call: lenient.call });
}

export const differences: KnownDifference[] = [
  {
    reason: 'ICU does not say where a parse failed',
    topics: /^number-icu/,
    predict: ({ reference }) => (hasFailed(reference) ? FAILED_PARSE : undefined),
  },
  {
    reason: 'ICU reads a zero from a sign alone, once it has given back the digits after it',
    topics: /^number-icu-parse/,
    predict({ call: [, args], reference }) {
      const [text, start = 0] = args ?? [];
      const isZero = isRecord(reference) && isRecord(reference.value) && reference.value.$decimal === '0';
      return isZero && !/\p{Nd}/u.test(`${text}`.slice(Number(start), Number(reference.end)))
        ? FAILED_PARSE
        : undefined;
    },
  },
  {
    reason: 'ICU reports two adjacent signs as one field',
    topics: /^number-icu/,
    predict: ({ call, reference }) => (call[0] === 'formatToParts' ? withSignsApart(reference) : undefined),
  },
  {
    reason: 'ICU reads zero with an exponent beyond 32 bits as infinity',
    topics: /^number-icu-parse/,
    predict({ from, make, call: [member, args] }, ask) {
      const [text, ...rest] = args ?? [];
      const modest = `${text}`.replace(
        ZERO_WITH_HUGE_EXPONENT,
        (_, start, digits) => start + '0'.repeat(digits.length),
      );
      return modest === text ? undefined : ask({ from, make, call: [member, [modest, ...rest]] });
    },
  },
  {
    reason: "After more than 15 digits, ICU picks the form of a currency's name by the nearest double",
    topics: /^number-icu/,
    predict: withExactName,
  },
  {
    reason: 'In a localized pattern, ICU adds an apostrophe to plain text that stands between two quoted texts',
    topics: /^number-icu/,
    predict(asked, ask) {
      const joined = patternOf(asked).replace(/('[^']+)'([^']+)'(?=[^'])/, '$1$2');
      if (!optionsOf(asked).localized || joined === patternOf(asked)) return undefined;
      return ask({ from: asked.from, make: ['DecimalFormat', joined, optionsOf(asked)], call: asked.call });
    },
  },
  avoiding('ICU multiplies, divides or judges an approximation of a double', asDecimal),
  avoiding('ICU keeps the zeros in front of a small integer that is cut', pastShortcut),
  avoiding('ICU keeps the digits of a localized pattern with ¤', notLocalized),
  avoiding('ICU counts a missing fraction limit as -1 for a currency in scientific notation', withBothFractionLimits),
  {
    reason: 'Java divides by the multiplier in double or long arithmetic in parse',
    topics: /^number-java/,
    predict: exactlyDivided,
  },
  {
    reason: "Java's strict parse loses the decimal point before a suffix that starts with the grouping separator",
    topics: /^number-java-parse/,
    predict: readLeniently,
  },
];
