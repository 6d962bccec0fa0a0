// The host's Intl chooses the pattern for a skeleton. It does not tell which, so the pattern is read off the
// parts of a sample date. Names, digits and the calendar are then the same as for any other pattern.
import { syntaxError } from '@isoform/support';
import type { Context } from '../context.ts';
import { readPattern } from '../pattern.ts';
import { hostFormat } from '../time-zone.ts';
import type { DateNames } from '../types.ts';
import { namesAt } from './letters.ts';

/** Saturday 3 February 2001, 04:05:06 UTC: each number has one digit, so that padding shows. */
const SAMPLE = 981_173_106_000;

const NUMBERS = ['numeric', '2-digit'];
const NAMES = ['short', 'short', 'short', 'long', 'narrow'];
/** ICU keeps the locale's own padding of hours, minutes and seconds. */
const CLOCK = ['numeric', 'numeric'];

/** For each of Intl's options: the letters that ask for it, and its value for each count of them. */
const OPTIONS: Record<string, readonly [letters: string, values: readonly (string | number)[]]> = {
  era: ['G', NAMES],
  year: ['y', [...NUMBERS, 'numeric', 'numeric']],
  month: ['ML', [...NUMBERS, 'short', 'long', 'narrow']],
  day: ['d', NUMBERS],
  weekday: ['Ec', NAMES],
  dayPeriod: ['B', NAMES],
  hour: ['jhHKk', CLOCK],
  minute: ['m', CLOCK],
  second: ['s', CLOCK],
  fractionalSecondDigits: ['S', [1, 2, 3]],
  timeZoneName: ['zZOvVXx', ['short', 'short', 'short', 'long', 'long']],
};
const HOUR_CYCLES: Record<string, string> = { K: 'h11', h: 'h12', H: 'h23', k: 'h24' };

export function skeletonPattern(skeleton: string, { locale, dates }: Context): string {
  const options: Record<string, string | number | undefined> = { timeZone: 'UTC', numberingSystem: 'latn' };
  const asked: Record<string, string> = {};
  const unsupported = (offset: number): SyntaxError =>
    syntaxError('Intl has no such date skeleton; use a pattern', skeleton, offset, 'unsupported');
  for (const { letter, count, offset } of readPattern(skeleton).runs) {
    // An hour of 12 brings its own day period.
    if (letter === 'a' && count < 4) continue;
    const [option = '', [, values = []] = []] =
      Object.entries(OPTIONS).find(([, [letters]]) => letters.includes(letter)) ?? [];
    options[option] = values[count - 1];
    if (!options[option]) throw unsupported(offset);
    options.hourCycle ??= HOUR_CYCLES[letter];
    asked[option] = letter.repeat(count);
  }
  const host = hostFormat(locale.tag, options);
  const { hourCycle, year } = host.resolvedOptions();
  // Intl adds a whole date to a skeleton that has neither a date nor a time.
  if (year && !asked.year) throw unsupported(0);

  const fieldOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
    const nameRun = (letter: string, names: DateNames | undefined, index: number): string | undefined => {
      const count = [asked[type]?.length ?? 0, 3, 4, 5].find((n) => names && namesAt(names, n)[index] === value);
      return count === undefined
        ? undefined
        : letter.repeat(letter === 'E' || letter === 'G' || letter === 'a' ? count || 1 : Math.max(count, 3));
    };
    if (type === 'literal') return value.replaceAll("'", "''").replace(/[a-z](.*[a-z])?/is, "'$&'");
    if (type === 'year') return value.length === 2 ? 'yy' : (asked.year as string).replace(/^yy$/, 'y');
    if (type === 'era') return nameRun('G', dates.eras, 1) ?? 'G';
    if (type === 'weekday') return nameRun('E', dates.weekdays, 5) ?? nameRun('c', dates.standaloneWeekdays, 5) ?? 'E';
    if (type === 'dayPeriod') return asked[type] ?? nameRun('a', dates.dayPeriods, 0) ?? 'B';
    if (type === 'timeZoneName') return asked[type] as string;
    if (type === 'month' && !+value) {
      return nameRun('M', dates.months, 1) ?? nameRun('L', dates.standaloneMonths, 1) ?? (asked.month as string);
    }
    const hour = Object.keys(HOUR_CYCLES).find((letter) => HOUR_CYCLES[letter] === hourCycle);
    return ((type === 'hour' ? hour : OPTIONS[type]?.[0][0]) ?? 'S').repeat(value.length);
  };
  return host.formatToParts(SAMPLE).map(fieldOf).join('');
}
