// Turns a skeleton into one of the locale's patterns, adjusted and added to (UTS #35, part 4, "Matching Skeletons" and
// "Missing Skeleton Fields").
import { rangeError } from '@isoform/support/internal';
import { fillIn } from '../../locale/locale.ts';
import type { DateStyle } from '../../locale/types.ts';
import { type Clock, clockOf, type IcuLocale } from '../locale.ts';
import { bestMatch, type Candidate, candidatesOf, type Match } from './match.ts';
import {
  completed,
  FIELDS,
  type Form,
  fieldOf,
  fieldsIn,
  NUMBER,
  type Skeleton,
  type SkeletonField,
  skeletonSyntax,
  widthOf,
} from './syntax.ts';

interface Request {
  readonly locale: IcuLocale;
  readonly candidates: readonly Candidate[];
  readonly wanted: Skeleton;
  /** The letter that every hour takes, where the skeleton's own gives way to the locale's. */
  readonly hourLetter: string | undefined;
}

/** The other way to count the same hours: from 0 or from 1. */
const TWIN_HOUR: Readonly<Record<string, string>> = { h: 'K', K: 'h', H: 'k', k: 'H' };

/** Replaces `j`, `J` and `C`. Their count tells the width of the hour, and then that of the day period. */
function withClock(skeleton: Skeleton, clock: Clock): Skeleton {
  const { hour, period } = skeleton;
  if (hour?.letter === 'J') return { ...skeleton, hour: { letter: 'H', count: hour.count } };
  if (hour?.letter !== 'j' && hour?.letter !== 'C') return skeleton;
  const [hourLetter = '', periodLetter = 'a'] = hour.letter === 'j' ? clock.preferred : clock.allowed;
  const impliedPeriod = { letter: periodLetter, count: hour.count < 3 ? 1 : 3 + Math.floor((hour.count - 1) / 2) };
  return {
    ...skeleton,
    hour: { letter: hourLetter, count: hour.count % 2 === 0 ? 2 : 1 },
    period: period && period.letter !== 'a' ? period : impliedPeriod,
  };
}

const isNumber = (form: Form): boolean => widthOf(form) === NUMBER;

function adjustedCount(field: SkeletonField, written: Form, wanted: Form, match: Match): number {
  // The padding of a clock is the locale's choice.
  if (field === 'hour' || field === 'minute' || field === 'second') return written.count;
  const count = wanted.letter === 'E' ? Math.max(wanted.count, 3) : wanted.count;
  if (!match.isListed || wanted.letter === 'c' || wanted.letter === 'e') return count;
  // Where the locale answers this very width with another, or a name with a number, it means it.
  return match.skeleton[field]?.count === count || isNumber(written) !== isNumber(wanted) ? written.count : count;
}

function adjustedLetter(field: SkeletonField, written: Form, wanted: Form, { hourLetter }: Request): string {
  if (field === 'hour') return hourLetter ?? written.letter;
  // The locale knows whether a name stands alone, and which year suits its calendar.
  const isLocalChoice = field === 'month' || field === 'weekday' || (field === 'year' && wanted.letter !== 'Y');
  return isLocalChoice ? written.letter : wanted.letter;
}

/** Replaces each run of letters in a pattern, outside its quotes. */
function replaceRuns(pattern: string, replace: (run: string, field: SkeletonField) => string): string {
  return pattern.replace(/'[^']*'|([A-Za-z])\1*/g, (run, letter: string | undefined) => {
    const field = letter && fieldOf(letter);
    return field ? replace(run, field) : run;
  });
}

/** The matched pattern with the letters and widths that were asked for. */
function adjusted(match: Match, request: Request): string {
  return replaceRuns(match.pattern, (run, field) => {
    const wanted = request.wanted[field];
    if (!wanted) return run;
    const written = { letter: run.charAt(0), count: run.length };
    const count = adjustedCount(field, written, wanted, match);
    const letter = adjustedLetter(field, written, wanted, request);
    // `E` has no form that is a number.
    return (letter === 'E' && count < 3 ? 'e' : letter).repeat(count);
  });
}

function appended(pattern: string, addition: string, field: SkeletonField, { dates }: IcuLocale): string {
  const item = dates.appendItems?.[field === 'fraction' ? 'second' : field] ?? '{0} {1}';
  return fillIn(item.includes('{0}') ? item : `{0} ('${item.replace(/'/g, "''")}': {1})`, pattern, addition);
}

/**
 * The pattern for the date's or the time's fields: the best match, and the best for what that lacks. ICU appends no
 * second time, so a field that neither has is lost.
 */
function assembled(fields: readonly SkeletonField[], request: Request): string {
  if (fields.length === 0) return '';
  const { locale, candidates, wanted } = request;
  const first = bestMatch(candidates, wanted, fields);
  let pattern = adjusted(first, request);
  let { missing } = first;
  if (wanted.fraction && missing.includes('fraction') && first.skeleton.second) {
    const fraction = (locale.numbers.decimal ?? '.') + 'S'.repeat(wanted.fraction.count);
    pattern = replaceRuns(pattern, (run, field) => (field === 'second' ? run + fraction : run));
    missing = missing.filter((field) => field !== 'fraction');
  }
  if (missing.length === 0) return pattern;
  const next = bestMatch(candidates, wanted, missing);
  const smallest = missing.filter((field) => next.skeleton[field]).pop() as SkeletonField;
  return appended(pattern, adjusted(next, request), smallest, locale);
}

/** The style whose way to join a date and a time suits the skeleton. */
function joiningStyle({ month, weekday }: Skeleton): DateStyle {
  if (month?.count === 4) return weekday ? 'full' : 'long';
  return month?.count === 3 ? 'medium' : 'short';
}

const isOfDate = (field: SkeletonField): boolean => FIELDS.indexOf(field) < FIELDS.indexOf('period');

/** With `usesStyles`, the patterns of the date and time styles can match too. */
export function skeletonPattern(source: string, locale: IcuLocale, usesStyles = true): string {
  const { dates } = locale;
  const asked = skeletonSyntax(source);
  if (!dates.skeletons) {
    const remedy = `import dates from '@isoform/locale-data/${locale.tag}/dates'`;
    throw rangeError(`The locale's dates have no patterns for skeletons: ${remedy}`, 'missing-locale-data');
  }
  const clock = clockOf(locale);
  const wanted = completed(withClock(asked, clock));
  const hour = wanted.hour?.letter ?? '';
  const takesClock = asked.hour?.letter === 'J' || clock.preferred === hour || clock.preferred === TWIN_HOUR[hour];
  const candidates = candidatesOf(dates, usesStyles);
  const request = { locale, candidates, wanted, hourLetter: takesClock ? clock.preferred : undefined };

  const fields = fieldsIn(wanted);
  if (fields.length === 0) return '';
  const whole = bestMatch(candidates, wanted, fields);
  if (whole.missing.length === 0) return adjusted(whole, request);
  const date = assembled(fields.filter(isOfDate), request);
  const time = assembled(
    fields.filter((field) => !isOfDate(field)),
    request,
  );
  return date && time ? fillIn(dates.atTimeFormats[joiningStyle(wanted)], time, date) : date || time;
}
