// Where date-pattern's root departs from ICU on purpose. docs/differences.md lists each for users.
import { isRecord, type Value } from '@isoform/cases/question';
import { type Ask, type Asked, type KnownDifference, refusal } from '../known-difference.ts';

const topics = /^date-icu/;

const FIELD = /'[^']*(?:'|$)|([A-Za-z])\1*/g;
const START_OF_MEIJI = '1868-10-23';

const optionsOf = ({ make }: Asked): Record<string, Value | undefined> => make?.at(-1) as Record<string, Value>;
const tagOf = (asked: Asked): string => (optionsOf(asked).locale as { $locale: string } | undefined)?.$locale ?? '';
const isFormat = ({ call }: Asked): boolean => call[0] === 'format';

async function formatted(asked: Asked, ask: Ask, pattern: string, options = optionsOf(asked)): Promise<string> {
  return (await ask({ from: asked.from, make: ['DateFormat', pattern, options], call: asked.call })) as string;
}

const patternOf = async ({ from, make }: Asked, ask: Ask): Promise<string> =>
  (await ask({ from, make, call: ['toPattern', []] })) as string;

/** `jmB` and the like, with `j` spelled as the hour that ICU takes for it. */
async function withKeptPeriod(asked: Asked, ask: Ask): Promise<Asked['make']> {
  const [name, skeleton] = asked.make ?? [];
  if (name !== 'DateFormat.skeleton' || !/j/.test(`${skeleton}`) || !/[bB]/.test(`${skeleton}`)) return asked.make;
  const hour = /[hHkK]/.exec((await patternOf(asked, ask)).replace(/'[^']*'/g, ''))?.[0] ?? 'j';
  return [name, `${skeleton}`.replace(/j/g, hour), optionsOf(asked)];
}

/** The right value of `Y` or `r`, from fields that ICU has right. */
async function yearFor(letter: string, asked: Asked, ask: Ask): Promise<number | undefined> {
  const options = { ...optionsOf(asked), locale: { $locale: tagOf(asked).replace(/(-u(?=-)|$)/, '-u-nu-latn') } };
  const numbers = (await formatted(asked, ask, 'y;u;Y;r', options)).replace(/[^\d;\-−]/g, '').replaceAll('−', '-');
  const [ofEra = 0, running = 0, ofWeek = 0, related = 0] = numbers.split(';').map(Number);
  const isPersian = related !== running;
  if (letter === 'r') return isPersian ? related - 1 : undefined;
  const isGregorian = isPersian || ofEra === running || ofEra === 1 - running;
  const isBackward = tagOf(asked).includes('roc') && running < 1912;
  return isGregorian ? undefined : ofEra + (ofWeek - running) * (isBackward ? -1 : 1);
}

/** A number as `run` would print it: ICU's `u` prints it for the right day of that Gregorian year. */
async function spelled(year: number, run: string, asked: Asked, ask: Ask): Promise<string> {
  const isCut = run === 'YY';
  const locale = { $locale: tagOf(asked).replace(/-u-.*|$/, '-u-ca-gregory') };
  const call = ['format', [new Date(0).setUTCFullYear(year, 6)]] as const;
  return formatted({ ...asked, call }, ask, isCut ? 'YY' : 'u'.repeat(run.length), { locale });
}

async function withRightYears(asked: Asked, ask: Ask): Promise<string | undefined> {
  const pattern = await patternOf(asked, ask);
  let mended = pattern;
  for (const { 0: run, 1: letter, index } of [...pattern.matchAll(FIELD)].reverse()) {
    const year = letter === 'Y' || letter === 'r' ? await yearFor(letter, asked, ask) : undefined;
    if (year === undefined) continue;
    mended = mended.slice(0, index) + (await spelled(year, run, asked, ask)) + mended.slice(index + run.length);
  }
  return mended === pattern ? undefined : formatted(asked, ask, mended);
}

function shifted(answer: Value | undefined): Value | undefined {
  if (!isRecord(answer)) return undefined;
  const { value, end, errorIndex } = answer;
  return value ? { value, end: Number(end) - 1 } : { errorIndex: Number(errorIndex) - 1 };
}

export const differences: KnownDifference[] = [
  {
    reason: 'ICU prints nothing for a letter that is no field',
    topics,
    predict({ make }) {
      const letters = make?.[0] === 'DateFormat' ? `${make[1]}`.replace(/'[^']*('|$)/g, '') : '';
      return /[fijnoptCIJNPRT]/.test(letters) ? refusal('invalid-pattern') : undefined;
    },
  },
  {
    reason: 'The Japanese eras before Meiji are unsupported',
    topics,
    async predict(asked, ask) {
      if (!isFormat(asked) || !tagOf(asked).includes('japanese')) return undefined;
      const { timeZone } = optionsOf(asked);
      const day = await formatted(asked, ask, 'uuuuu-MM-dd', { timeZone });
      return day < `0${START_OF_MEIJI}` ? refusal('unsupported') : undefined;
    },
  },
  {
    reason: 'ICU prints Y as a Gregorian year in calendars with other eras, and r one too high in the Persian',
    topics,
    predict: (asked, ask) => (isFormat(asked) ? withRightYears(asked, ask) : undefined),
  },
  {
    reason: 'ICU appends some fields of a skeleton between the marks of a debugger',
    topics,
    predict: ({ reference }) =>
      typeof reference === 'string' && reference.includes('├')
        ? reference.replace('├', '(').replace('┤', ')')
        : undefined,
  },
  {
    reason: 'ICU ignores b and B in a skeleton that has j',
    topics,
    async predict(asked, ask) {
      const make = await withKeptPeriod(asked, ask);
      return make === asked.make ? undefined : ask({ from: asked.from, make, call: asked.call });
    },
  },
  {
    reason: 'ICU reads a date that no Date can hold',
    topics,
    predict({ reference }) {
      const time = (reference as { value?: { $date: number } }).value?.$date ?? 0;
      return Math.abs(time) > 8.64e15 ? { errorIndex: 0 } : undefined;
    },
  },
  {
    reason: 'ICU does not take a capital I for the Turkish dotless i',
    topics,
    predict(asked, ask) {
      const { from, make, call } = asked;
      const text = `${call[1]?.[0]}`;
      if (isFormat(asked) || !tagOf(asked).startsWith('tr') || !text.includes('I')) return undefined;
      const dotless = text.replace(/(MAY|KAS|ARAL|SAL)I/g, '$1ı');
      return ask({ from, make, call: ['parseAt', [dotless]] });
    },
  },
  {
    reason: 'ICU misses the failure of touching numbers at the very start of a text',
    topics,
    async predict({ from, make, call: [method, args] }, ask) {
      if (method !== 'parseAt' || !/^([A-Za-z])\1*(?!\1)[A-Za-z]/.test(`${make?.[1]}`)) return undefined;
      return shifted(await ask({ from, make, call: ['parseAt', [`x${args?.[0]}`, 1]] }));
    },
  },
];
