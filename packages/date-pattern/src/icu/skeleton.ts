// The host's Intl chooses the pattern for a skeleton. It does not tell which, so the pattern is read off the
// parts of a sample date. Names, digits and the calendar are then the same as for any other pattern.
import { localePart, syntaxError } from '@isoform/support/internal';
import { modulo, weekdayOf } from '../calendar/calendar.ts';
import { GREGORIAN } from '../calendar/gregorian.ts';
import { inLocalDigits } from '../engine/format.ts';
import type { DateLocale, DateNames, DatesData } from '../locale/types.ts';
import { patternSyntax } from '../syntax/pattern.ts';
import { hostFormat } from '../zone/time-zone.ts';
import { namesAt } from './resolve.ts';

/** 31 December 2001. */
const IN_FIRST_WEEK_OF_2002 = 1_009_756_800_000;

const NUMBERS = ['numeric', '2-digit'];
const NAMES = ['short', 'short', 'short', 'long', 'narrow'];
/** ICU keeps the locale's own padding of hours, minutes and seconds. */
const CLOCK = ['numeric', 'numeric'];

/** For each of Intl's options: the letters that ask for it, and its value for each count of them. */
const OPTIONS: Record<string, readonly [letters: string, values: readonly (string | number)[]]> = {
  era: ['G', NAMES],
  year: ['y', ['numeric', '2-digit', 'numeric', 'numeric']],
  month: ['ML', ['numeric', '2-digit', 'short', 'long', 'narrow']],
  day: ['d', NUMBERS],
  weekday: ['Ec', NAMES],
  dayPeriod: ['B', NAMES],
  hour: ['jhHKk', CLOCK],
  minute: ['m', CLOCK],
  second: ['s', CLOCK],
  fractionalSecondDigits: ['S', [1, 2, 3]],
  timeZoneName: ['zZOvVXx', ['short', 'short', 'short', 'long', 'long']],
};
const HOUR_LETTERS = 'KhHk';
const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'];

/** Of the first `count` names, the one that best shows its context at the width that is asked for, and then its width. */
function mostTelling(count: number, asked: string | undefined, names: DateNames, standalone = names): number {
  const [inText, alone] = [names, standalone].map((each) => namesAt(each, Math.max(asked?.length ?? 0, 3)));
  const scores = Array.from(
    { length: count },
    (_, index) => 2 * +(inText?.[index] !== alone?.[index]) + +(names.abbreviated[index] !== names.wide[index]),
  );
  return scores.indexOf(Math.max(...scores));
}

/** A date whose numbers have one digit each, so that padding shows, and whose names show their width and context. */
function sampleDate(dates: DatesData, asked: Readonly<Record<string, string>>): Date {
  const month = mostTelling(asked.month?.length === 4 ? 12 : 9, asked.month, dates.months, dates.standaloneMonths);
  const weekday = mostTelling(7, asked.weekday, dates.weekdays, dates.standaloneWeekdays) + 1;
  const day = 3 + modulo(weekday - weekdayOf(GREGORIAN.dayNumberOf(2001, month + 1, 3)), 7);
  return new Date(Date.UTC(2001, month, day, 4, 5, 6));
}

/** The run that prints a name of the sample, if the locale has that name. The width that was asked for comes first. */
function nameRun(
  dates: DatesData,
  sample: Date,
  { type, value }: Intl.DateTimeFormatPart,
  asked = '',
): string | undefined {
  const kinds: Record<string, [letters: string, index: number, ...names: (DateNames | undefined)[]]> = {
    era: ['G', 1, dates.eras],
    month: ['ML', sample.getUTCMonth(), dates.months, dates.standaloneMonths],
    weekday: ['Ec', (sample.getUTCDay() + 6) % 7, dates.weekdays, dates.standaloneWeekdays],
    dayPeriod: ['a', 0, dates.dayPeriods],
  };
  const [letters = '', index = 0, ...contexts] = kinds[type] ?? [];
  for (const count of [Math.max(asked.length, 3), 3, 4, 5]) {
    const letter = letters[contexts.findIndex((names) => names && namesAt(names, count)[index] === value)];
    if (letter) return letter.repeat(count > 3 || 'MLc'.includes(letter) ? count : 1);
  }
  return undefined;
}

export function skeletonPattern(skeleton: string, locale: DateLocale): string {
  const dates = localePart(locale, 'dates');
  const context = { digits: locale.numbers.digits ? [...locale.numbers.digits] : undefined };
  const { numberingSystem } = locale.numbers;
  const options: Record<string, string | number | undefined> = {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem,
  };
  const asked: Record<string, string> = {};
  const unsupported = (offset: number): SyntaxError =>
    syntaxError('Intl has no such date skeleton; use a pattern', skeleton, offset, 'unsupported');
  for (const { letter, count, offset } of patternSyntax(skeleton).runs) {
    // An hour brings its own AM or PM.
    if (letter === 'a' && count < 4 && /[jhk]/i.test(skeleton)) continue;
    const option = Object.keys(OPTIONS).find((name) => OPTIONS[name]?.[0].includes(letter)) ?? '';
    options[option] = OPTIONS[option]?.[1][count - 1];
    if (!options[option]) throw unsupported(offset);
    options.hourCycle ??= HOUR_CYCLES[HOUR_LETTERS.indexOf(letter)];
    asked[option] = letter.repeat(count);
  }
  const host = hostFormat(locale.tag, options);
  const { hourCycle, year } = host.resolvedOptions();
  // Intl adds a whole date to a skeleton that has neither a date nor a time.
  if (year && !asked.year) throw unsupported(0);
  // A few locales have a week year in a pattern by mistake, and V8 aborts the process when asked for its parts.
  if (host.format(IN_FIRST_WEEK_OF_2002).includes(inLocalDigits('02', context))) throw unsupported(0);

  const sample = sampleDate(dates, asked);
  function runOf(part: Intl.DateTimeFormatPart): string {
    const { type, value } = part;
    if (type === 'literal') return value.replaceAll("'", "''").replace(/[a-z](.*[a-z])?/is, "'$&'");
    // A name such as "matin" can stand both for AM and for a period of B.
    if (type === 'dayPeriod' && asked.dayPeriod) return asked.dayPeriod;
    if (!/^\p{Nd}+$/u.test(value)) return nameRun(dates, sample, part, asked[type]) ?? asked[type] ?? 'a';
    const { length } = [...value];
    if (type === 'year' && length > 2) return asked.year === 'yy' ? 'y' : (asked.year as string);
    const letter = type === 'hour' ? HOUR_LETTERS[HOUR_CYCLES.indexOf(hourCycle as string)] : OPTIONS[type]?.[0][0];
    return (letter ?? 'S').repeat(length);
  }
  return host.formatToParts(sample).map(runOf).join('');
}
