// Where date-pattern/java departs from the JDK on purpose. docs/differences.md lists each for users.
import { isRecord, type Value } from '@isoform/cases/question';
import type { KnownDifference } from '../known-difference.ts';

const topics = /^date-java-(parse|strict)/;

const MAX_TIME = 8.64e15;
const STAND_IN = '\ue000';
/** A two-digit year stands for one from 80 years back, so this year's digits are those of both ends of its window. */
const PIVOT_YEAR = new Date().getUTCFullYear() + 20;
const PIVOT_DIGITS = new RegExp(`(?<!\\d)${`${PIVOT_YEAR}`.slice(2)}(?!\\d)`);

const parsed = (answer: Value): { value?: { $date: number }; end?: number; errorIndex?: number } =>
  isRecord(answer) ? answer : {};

export const differences: KnownDifference[] = [
  {
    reason: "With -u-rg-, Java's styles take the other region's calendar and zone names, and its patterns do not",
    topics: /^date-java-keywords/,
    async predict({ from, make, call }, ask) {
      if (make?.[0] !== 'DateFormat.styled' || !JSON.stringify(make).includes('-u-rg-')) return undefined;
      const { locale, timeZone } = make[1] as Record<string, Value>;
      const pattern = (await ask({ from, make, call: ['toPattern', []] })) as string;
      return ask({ from, make: ['DateFormat', pattern, { locale, timeZone }], call });
    },
  },
  {
    reason: "A zone's offsets are the host's, whose rules can be newer than those of JDK 17",
    topics: /^date-java-(format|zones|calendars|keywords)/,
    async predict({ from, make, call }, ask) {
      const options = make?.at(-1);
      if (!make || !isRecord(options) || !isRecord(options.locale) || options.locale.jdk !== 17) return undefined;
      const { timeZone } = options;
      const offsetIn = (jdk: number): ReturnType<typeof ask> =>
        ask({ from, make: ['DateFormat', 'XXX', { locale: { $locale: 'en-US', jdk }, timeZone }], call });
      const offset = await offsetIn(25);
      if (offset === (await offsetIn(17))) return undefined;
      const format = async (pattern: string, zone = timeZone): Promise<string> =>
        `${await ask({ from, make: ['DateFormat', pattern, { locale: options.locale, timeZone: zone }], call })}`;
      // At the fixed offset the zone would lose its names, so a stand-in holds their places.
      const runs: string[] = [];
      const pattern = `${await ask({ from, make, call: ['toPattern', []] })}`.replace(/'[^']*'|z+/g, (run) =>
        run.startsWith('z') && runs.push(run) ? STAND_IN : run,
      );
      let text = await format(pattern, `GMT${offset}`);
      for (const run of runs) text = text.replace(STAND_IN, await format(run));
      return text;
    },
  },
  {
    reason: 'Java drops the offset of GMT+01:00 if an extra blank comes before it',
    topics,
    async predict({ from, make, call }, ask) {
      const text = String(call[1]?.[0]);
      const blank = text.search(/\s GMT/i) + 1;
      if (blank === 0) return undefined;
      const answer = await ask({ from, make, call: ['parseAt', [text.slice(0, blank) + text.slice(blank + 1)]] });
      const { value, end = 0, errorIndex = 0 } = parsed(answer ?? null);
      return value ? { value, end: end + 1 } : { errorIndex: errorIndex + 1 };
    },
  },
  {
    reason: 'A strict Java checks a two-digit year that is 80 years back in both of its centuries',
    topics,
    async predict({ from, make, call, reference }, ask) {
      const text = String(call[1]?.[0]);
      const whole = text.replace(PIVOT_DIGITS, `${PIVOT_YEAR}`);
      if (whole === text || parsed(reference).value || !JSON.stringify(make).includes('"strict":true'))
        return undefined;
      const { value, end = 0 } = parsed((await ask({ from, make, call: ['parseAt', [whole]] })) ?? null);
      return value && { value, end: end - 2 };
    },
  },
  {
    reason: 'After the two-digit year that is 80 years back, Java adds a century to a second year field',
    topics,
    predict({ from, make, call }, ask) {
      const text = String(call[1]?.[0]);
      // The later field replaces the year, so any other will do for the first.
      const other = text.replace(PIVOT_DIGITS, `${(PIVOT_YEAR % 100) + 1}`);
      const hasTwoYears = /y[^y]+y/.test(`${make?.[1]}`);
      return hasTwoYears && other !== text ? ask({ from, make, call: ['parseAt', [other]] }) : undefined;
    },
  },
  {
    reason: 'Java parses a date that no Date can hold',
    topics,
    predict({ make, reference }) {
      const { value, end } = parsed(reference);
      if (!value || Math.abs(value.$date) <= MAX_TIME) return undefined;
      return { errorIndex: JSON.stringify(make).includes('"strict":true') ? end : 0 };
    },
  },
  {
    reason: 'Java fails without an index when a pattern reads nothing',
    topics,
    predict: ({ reference }) => (parsed(reference).errorIndex === -1 ? { errorIndex: 0 } : undefined),
  },
];
