import { isRecord, type Value } from '@isoform/cases/question';
import { type Ask, type Asked, type KnownDifference, refusal } from '../known-difference.ts';

const topics = /^spellout/;
const WRITTEN_NUMBER = /\p{Nd}(.?\p{Nd})*/u;
/** In the made-up rules, the forms of a plural are `A10.`, `I10.` and `OS10.`. */
const SHORT_FORM = /[AI](?=\d+\.)/g;

/** The numeric string of the value that is formatted. */
function numeralOf({ call: [member, args] }: Asked): string {
  const [value] = member === 'format' ? (args ?? []) : [];
  return String(isRecord(value) ? (value.$bigint ?? value.$decimal ?? value.$number) : (value ?? ''));
}

/** What the same format makes of another value. */
async function textOf(asked: Asked, ask: Ask, value: Value): Promise<string | undefined> {
  const text = await ask({ ...asked, call: ['format', [value]] });
  return typeof text === 'string' ? text : undefined;
}

/** A set with a rule for fractions tells 1.25 from 1, or at least writes 1.25 and 1.75 alike. */
async function roundsFractions(asked: Asked, ask: Ask): Promise<boolean> {
  const [one, low, high, two] = await inTurn([1, 1.25, 1.75, 2], (value) => textOf(asked, ask, value));
  return one === low && high?.replace(/\D+$/, '') === two?.replace(/\D+$/, '');
}

async function inTurn<Item, Result>(items: Item[], act: (item: Item) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await act(item));
  return results;
}

/** The text of a magnitude, asked in a form that avoids ICU's faults with fractions. */
async function soundText(asked: Asked, ask: Ask, magnitude: string): Promise<string | undefined> {
  const isRounded = /\.\d*[1-9]/.test(magnitude) && (await roundsFractions(asked, ask));
  return textOf(asked, ask, isRounded ? Math.round(Number(magnitude)) : magnitude);
}

/** A reading of `text` without the error of a sum of doubles, and without spaces at its end. */
function asExactFraction(text: string, answer: Value | undefined): { value: number; end: number } | undefined {
  if (!isRecord(answer) || typeof answer.value !== 'number') return undefined;
  const { value } = answer;
  const end = text.slice(0, Number(answer.end)).replace(/ +$/, '').length;
  return { value: Number.isInteger(value) ? value : Number(value.toPrecision(15)), end };
}

export const differences: KnownDifference[] = [
  {
    reason: 'Without a -x rule, ICU garbles a negative number or drops its sign',
    topics,
    async predict(asked, ask) {
      const numeral = numeralOf(asked);
      if (!/^-\d/.test(numeral)) return undefined;
      const options = asked.make?.at(-1);
      const locale = isRecord(options) ? options.locale : undefined;
      const make = ['DecimalFormat', '0', { locale }] as const;
      const minusOne = await ask({ from: 'number-pattern', make, call: ['format', [-1]] });
      const text = await soundText(asked, ask, numeral.slice(1));
      return text && String(minusOne).replace(/\p{Nd}/u, text);
    },
  },
  {
    reason: 'Without an x.x rule, ICU garbles a fraction that rounds up',
    topics,
    async predict(asked, ask) {
      const value = Number(numeralOf(asked));
      if (Math.abs(value) % 1 < 0.5 || !Number.isFinite(value) || !(await roundsFractions(asked, ask)))
        return undefined;
      return textOf(asked, ask, Math.sign(value) * Math.round(Math.abs(value)));
    },
  },
  {
    reason: 'ICU cuts a number to 32 bits to pick its plural form',
    topics,
    async predict(asked, ask) {
      const [, digits = ''] = /^-?(\d{10,19})(\.0*)?$/.exec(numeralOf(asked)) ?? [];
      const { reference } = asked;
      if (!digits || typeof reference !== 'string') return undefined;
      // No plural rule looks further than the last six digits.
      const ending = /\P{Nd}*$/u.exec((await textOf(asked, ask, Number(`1${digits.slice(-6)}`))) ?? '')?.[0];
      return /\p{Nd}/u.test(reference) ? reference.replace(/\P{Nd}*$/u, ending ?? '') : undefined;
    },
  },
  {
    reason: 'ICU hands a negative number to a decimal pattern as a double',
    topics,
    async predict(asked, ask) {
      const [, digits] = /^-(\d{16,19})$/.exec(numeralOf(asked)) ?? [];
      const exact = digits && WRITTEN_NUMBER.exec((await textOf(asked, ask, { $bigint: digits })) ?? '')?.[0];
      return exact ? String(asked.reference).replace(WRITTEN_NUMBER, exact) : undefined;
    },
  },
  {
    reason: 'ICU looks for a plural ending in the words after the number',
    topics,
    predict(asked, ask) {
      const [member, args] = asked.call;
      const [, ordinal] = /^(\S*\d\S+) \p{L}/u.exec(String(args?.[0])) ?? [];
      const hasFailed = isRecord(asked.reference) && 'errorIndex' in asked.reference;
      return member === 'parseAt' && hasFailed && ordinal ? ask({ ...asked, call: [member, [ordinal]] }) : undefined;
    },
  },
  {
    reason: 'Where a text has two forms of one plural, ICU sees only one of them',
    topics: /^spellout-rules/,
    async predict(asked, ask) {
      const [member, args] = asked.call;
      const text = String(args?.[0]);
      const inOneForm = text.replace(SHORT_FORM, 'OS');
      if (member !== 'parseAt' || inOneForm === text) return undefined;
      const read = asExactFraction(inOneForm, await ask({ ...asked, call: [member, [inOneForm]] }));
      const gained = [...text.matchAll(SHORT_FORM)].filter(({ index }, before) => index + before < (read?.end ?? 0));
      return read && { value: read.value, end: read.end - gained.length };
    },
  },
  {
    reason: 'ICU hands the sign of -0 to a decimal pattern',
    topics,
    predict: (asked, ask) => (numeralOf(asked) === '-0' ? textOf(asked, ask, 0) : undefined),
  },
  {
    reason: 'ICU prints nothing for a number that no rule serves',
    topics,
    predict: ({ reference }) => (reference === '' ? refusal('invalid-value') : undefined),
  },
  {
    reason: 'ICU adds a parsed fraction as a double, and takes the spaces after its digits',
    topics,
    predict: ({ call: [member, args], reference }) =>
      member === 'parseAt' ? asExactFraction(String(args?.[0]), reference) : undefined,
  },
];
