import { isRecord, throws, type Value } from '@isoform/cases/question';
import { Decimal } from '../icu/values.ts';
import { type Ask, type Asked, type KnownDifference, refusal } from '../known-difference.ts';

const topics = /^(skeleton|units)/;

type Part = { readonly type: string; readonly value: string; readonly source?: string };

const skeletonOf = ({ make }: Asked): string => String(make?.[1]);

function withSkeleton(asked: Asked, skeleton: string): Asked {
  const [name = '', , ...options] = asked.make ?? [];
  return { ...asked, make: [name, skeleton, ...options] };
}

function mapTexts(answer: Value | undefined, change: (text: string) => string): Value | undefined {
  if (typeof answer === 'string') return change(answer);
  if (Array.isArray(answer)) return answer.map((item) => mapTexts(item, change) as Value);
  if (!isRecord(answer)) return answer;
  return Object.fromEntries(Object.entries(answer).map(([key, item]) => [key, mapTexts(item, change)]));
}

/** Ends as the mantissas that ICU gives, made whole again: uncut, and times the power of ten that was taken out. */
async function withWholeEnds(asked: Asked, answer: Value, ask: Ask): Promise<Value> {
  const skeleton = skeletonOf(asked);
  if (!isRecord(answer) || !answer.first) return answer;
  const uncut = await ask(withSkeleton(asked, skeleton.replace(/integer-width\S*/, '')));
  if (!isRecord(uncut)) return answer;
  const scale = skeleton.includes('%x100') ? 100 : Number(/scale\/(\S+)/.exec(skeleton)?.[1] ?? 1);
  const [first, second] = [uncut.first, uncut.second].map((end, index) => {
    const mantissa = isRecord(end) ? String(end.$decimal) : '';
    const ratio = Math.abs((Number(asked.call[1]?.[index]) * scale) / Number(mantissa));
    const exponent =
      Number.isFinite(ratio) && /(^| )(K|E|compact|scientific|engineering)/.test(skeleton)
        ? Math.round(Math.log10(ratio))
        : 0;
    const [digits, power = 0] = mantissa.split('E');
    return { $decimal: Decimal.stripped(`${digits}E${Number(power) + exponent}`).decimal };
  });
  return { ...answer, first, second };
}

const isParts = (answer: Value | undefined): answer is Part[] => Array.isArray(answer);

function merged(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (last?.type === part.type && last.source === part.source)
      result.splice(-1, 1, { ...last, value: last.value + part.value });
    else result.push(part);
  }
  return result;
}

/** After a shared currency and its space, ICU starts each source one character too early. */
function withTrueSources(answer: Value): Value {
  const isShifted = ({ type, source }: Part, index: number, parts: Part[]): boolean =>
    type === 'currency' &&
    source === 'shared' &&
    parts[index + 1]?.value === '\u00a0' &&
    parts[index + 1]?.source === 'startRange';
  if (!isParts(answer) || !answer.some(isShifted)) return answer;
  const units = answer.flatMap((part) => part.value.split('').map((value) => ({ ...part, value })));
  return merged(units.map((unit, index) => ({ ...unit, source: units[index - 1]?.source ?? 'shared' })));
}

/** Moves a range's shared sign or compact word from before a leading name to just before the first number. */
function withNameOutside(parts: readonly Part[]): Part[] {
  const name = parts.findIndex(({ type }) => type === 'unit' || type === 'currency');
  const number = parts.findIndex(({ source }) => source === 'startRange');
  if (name <= 0 || number < name) return [...parts];
  return merged([...parts.slice(name, number), ...parts.slice(0, name), ...parts.slice(number)]);
}

/** A hyphen inside a compact word is a minus sign to ICU, and so becomes whichever signs the number has. */
function withHyphens(parts: readonly Part[]): Part[] {
  const isSign = (part: Part | undefined): boolean => /^(plus|minus|approximately)Sign$/.test(part?.type ?? '');
  return parts.flatMap((part, index) => {
    const before = parts.slice(0, index).findLast((other) => !isSign(other));
    const after = parts.slice(index).find((other) => !isSign(other));
    if (!isSign(part) || before?.type !== 'compact' || after?.type !== 'compact') return [part];
    return isSign(parts[index - 1]) ? [] : [{ ...part, type: 'minusSign', value: '-' }];
  });
}

/** The answer to any call that gives a text, once the parts of that text are rearranged. */
async function rearranged(asked: Asked, ask: Ask, change: (parts: Part[]) => Part[]): Promise<Value | undefined> {
  const [member, values] = asked.call;
  const parts =
    member === 'toSkeleton' ? undefined : await askMended({ ...asked, call: ['formatToParts', values] }, ask);
  if (!isParts(parts)) return undefined;
  const text = change(parts)
    .map(({ value }) => value)
    .join('');
  if (member === 'formatValue') return { ...((await askMended(asked, ask)) as object), text };
  return member === 'format' ? text : change(parts);
}

/** ICU puts each digit of an exponent one UTF-16 unit before the last, which is inside the pair of an Adlam or Chakma digit. */
const withWholePairs = (text: string): string =>
  text.replace(
    /([\ud800-\udbff])((?:\1[\udc00-\udfff])+)([\udc00-\udfff])/g,
    (_, high, digits, low) => digits + high + low,
  );

/** An answer without the faults that can be mended in it, since they also come with other faults. */
async function mended(asked: Asked, answer: Value | undefined, ask: Ask): Promise<Value | undefined> {
  return answer === undefined
    ? answer
    : mapTexts(withTrueSources(await withWholeEnds(asked, answer, ask)), withWholePairs);
}

/** More fraction digits than any value here has. */
const MANY_DIGITS = `.${'#'.repeat(99)}/`;

const UNLIMITED = /(?<=^| )\.[*+]\/(?=@)/;

/** Asks with a bound in place of `.*`, which ICU misreads before significant digits, and mends the answer. */
async function askMended(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const bounded = withSkeleton(asked, skeletonOf(asked).replace(UNLIMITED, MANY_DIGITS));
  return mapTexts(await mended(bounded, await ask(bounded), ask), (text) => text.replace(MANY_DIGITS, '.*/'));
}

/** The answer for yards, whose name has the same place in a product, with the name of feet in its stead. */
async function withFeetForYards(asked: Asked, ask: Ask): Promise<Value | undefined> {
  const skeleton = skeletonOf(asked);
  async function nameOf(unit: string, amount: number): Promise<string> {
    const alone = withSkeleton(asked, skeleton.replace(/unit\/\S+/, `unit/${unit}`));
    return `${await ask({ ...alone, call: ['format', [amount]] })}`.replace(/\p{Nd}/u, '').trim();
  }
  if ((await nameOf('foot', 1)) !== "'") return undefined;
  const [yard, yards] = [await nameOf('yard', 1), await nameOf('yard', 2)];
  const inYards = await ask(withSkeleton(asked, skeleton.replaceAll('foot', 'yard')));
  return mapTexts(inYards, (text) => text.replaceAll(yards, "'").replaceAll(yard, "'"));
}

export const differences: KnownDifference[] = [
  {
    reason: 'ICU gives the ends of a range without their exponent, and cut to the integer width',
    topics,
    predict: (asked, ask) => withWholeEnds(asked, asked.reference, ask),
  },
  {
    reason: 'ICU shifts the sources of a range by one after a shared currency with a space',
    topics,
    predict: ({ reference }) => withTrueSources(reference),
  },
  {
    reason: 'ICU writes an exponent inside a surrogate pair',
    topics,
    predict: (asked, ask) => mended(asked, asked.reference, ask),
  },
  {
    reason: 'ICU accepts an increment that is not positive, and a currency code that is not three letters',
    topics,
    predict: (asked) =>
      /increment\/(-|[0.]+(?![\d.]))|currency\/\S*[^a-zA-Z\s]/.test(skeletonOf(asked))
        ? refusal('invalid-pattern')
        : undefined,
  },
  {
    reason: 'ICU refuses an increment whose exponent gives it more places than it has characters after its point',
    topics,
    predict(asked, ask) {
      const inFull = (_: string, integer: string, fraction: string, exponent: string): string =>
        `0.${(integer + fraction).padStart(fraction.length + Number(exponent), '0').replace(/0+$/, '')}`;
      const plain = skeletonOf(asked).replace(/(?<=increment\/)(\d*)\.(\d*)E-(\d+)/, inFull);
      return throws(asked.reference) && plain !== skeletonOf(asked)
        ? askMended(withSkeleton(asked, plain), ask)
        : undefined;
    },
  },
  {
    reason: 'ICU reads unlimited fraction digits as none when significant digits follow',
    topics,
    predict: (asked, ask) => (UNLIMITED.test(skeletonOf(asked)) ? askMended(asked, ask) : undefined),
  },
  {
    reason:
      'ICU scales, divides by an increment or judges under rounding-mode-unnecessary an approximation of a double',
    topics,
    predict(asked, ask) {
      if (!/scale\/|%x100|increment\/|unnecessary/.test(skeletonOf(asked))) return undefined;
      const [member, values] = asked.call;
      const exact = (values ?? []).map((value) => (typeof value === 'number' ? `${value}` : value));
      return askMended({ ...asked, call: [member, exact] }, ask);
    },
  },
  {
    reason: 'ICU turns the hyphen of a compact word into the sign of the number',
    topics,
    predict: (asked, ask) => rearranged(asked, ask, withHyphens),
  },
  {
    reason: "ICU puts a range's shared sign or compact word outside a name that stands in front",
    topics,
    // In compact notation, ICU treats the percent and per mille signs as such names.
    predict: (asked, ask) =>
      /unit|%|percent|permille/.test(skeletonOf(asked)) ? rearranged(asked, ask, withNameOutside) : undefined,
  },
  {
    reason: 'ICU tells the ends of a range apart although an integer width cuts both to 0',
    topics,
    async predict(asked, ask) {
      const [member, [start = null, end = null] = []] = [asked.call[0], asked.call[1] ?? []];
      const [name, skeleton = '', options] = asked.make ?? [];
      if (name !== 'NumberRangeFormatter' || !isRecord(options) || !skeletonOf(asked).includes('integer-width'))
        return undefined;
      const alone = (value: Value): Promise<Value | undefined> =>
        askMended(
          { ...asked, make: ['NumberFormatter', skeleton, { locale: options.locale }], call: ['format', [value]] },
          ask,
        );
      // A name agrees with the number before it is cut, so it can differ between equal ends.
      const withoutName = async (value: Value): Promise<string> =>
        `${await alone(value)}`.replace(/[\p{L}\p{M}]/gu, '');
      if ((await withoutName(start)) !== (await withoutName(end))) return undefined;
      const identityFallback = String(options.identityFallback).replace('OrSingleValue', '');
      const make = [name, skeleton, { ...options, identityFallback }] as const;
      const equal = await askMended({ ...asked, make, call: [member, [start, start]] }, ask);
      return isRecord(equal) && equal.text ? { text: equal.text, identity: 'equalAfterRounding' } : equal;
    },
  },
  {
    reason: 'ICU refuses a unit without a name only when it formats',
    topics: /^units/,
    async predict(asked, ask) {
      const isNameless = asked.call[0] === 'toSkeleton' && throws(await ask({ ...asked, call: ['format', [1]] }));
      return isNameless ? refusal('unsupported') : undefined;
    },
  },
  {
    reason: 'In a derived name, ICU takes the apostrophe for feet as a quote where it comes before the number',
    topics: /^units-derived/,
    predict: withFeetForYards,
  },
  {
    reason: 'ICU converts in doubles, so a result that is exactly a tie falls on either side',
    topics: /^units/,
    async predict(asked, ask) {
      const [member, [value, ...others] = []] = [asked.call[0], asked.call[1] ?? []];
      const isHalfEven = !skeletonOf(asked).includes('rounding-mode');
      if (member !== 'format' || typeof value !== 'number' || others.length > 0 || !isHalfEven) return undefined;
      const below = await ask({ ...asked, call: [member, [value * (1 - 1e-14)]] });
      const above = await ask({ ...asked, call: [member, [value * (1 + 1e-14)]] });
      const evens = [below, above].filter((text) => /[02468]\D*$/.test(`${text}`));
      return evens.length === 1 ? evens[0] : undefined;
    },
  },
  {
    reason: 'ICU ignores -u-ms-uksystem',
    topics: /^units/,
    predict(asked, ask) {
      const make = JSON.stringify(asked.make);
      return make.includes('ms-uksystem')
        ? ask({ ...asked, make: JSON.parse(make.replace('ms-uksystem', 'rg-gbzzzz')) })
        : undefined;
    },
  },
];
