// Picks from a locale what ICU would: the calendar, the data for that calendar, and the clock.
import { localePart, lookUp, quote, rangeError } from '@isoform/support/internal';
import type { CalendarRules } from '../calendar/rules.ts';
import { localeOf } from '../locale/locale.ts';
import type { CalendarData, CalendarName, DateLocale, DatesData } from '../locale/types.ts';
import { calendarByRegion, clocksByRegion, enUsDates } from './locale.generated.ts';

export interface IcuLocale extends DateLocale {
  /** The names and patterns of the locale's calendar. */
  readonly dates: DatesData;
  /** Absent for the Gregorian calendar. */
  readonly calendar?: { readonly name: CalendarName; readonly rules: CalendarRules };
}

const CALENDAR_NAMES: readonly string[] = ['buddhist', 'japanese', 'roc', 'persian'];

function calendarNameOf({ keywords, region }: DateLocale): CalendarName | undefined {
  const name = keywords?.ca ?? lookUp<string>(calendarByRegion, region);
  if (name === undefined || name === 'gregory' || name === 'gregorian') return undefined;
  if (!CALENDAR_NAMES.includes(name)) {
    const choices = `gregory, ${CALENDAR_NAMES.join(', ')}`;
    throw rangeError(`The calendar ${quote(name)} is not supported; give -u-ca- one of ${choices}`, 'unsupported');
  }
  return name as CalendarName;
}

let builtIn: DateLocale | undefined;

/** The shared `en-US`, with the data that only ICU reads. */
function builtInLocale(): DateLocale {
  const shared = localeOf(undefined);
  builtIn ??= { ...shared, dates: { ...localePart(shared, 'dates'), ...enUsDates } };
  return builtIn;
}

/** The `locale` option, checked, or the built-in one. */
export function icuLocale(option: DateLocale | undefined): IcuLocale {
  const locale = localeOf(option ?? builtInLocale());
  const dates = localePart(locale, 'dates');
  const name = calendarNameOf(locale);
  const { tag, numbers, week, region, clockRegion, requestedTag, keywords, zonePlaces } = locale;
  const core = { tag, numbers, week, region, clockRegion, requestedTag, keywords, zonePlaces };
  if (!name) return { ...core, dates };
  const calendars = dates.calendars?.[name] ? dates.calendars : localePart(locale, 'calendars');
  const { generic } = calendars;
  const { rules, ...own } = calendars[name] as CalendarData;
  return {
    ...core,
    calendar: { name, rules },
    dates: {
      ...dates,
      standaloneMonths: own.months ? undefined : dates.standaloneMonths,
      ...generic,
      ...own,
      skeletons: { ...generic.skeletons, ...own.skeletons },
      ownSkeletons: [...Object.keys(own.skeletons ?? {}).sort(), ...(generic.ownSkeletons ?? [])],
    },
  };
}

export const languageOf = (tag: string): string => tag.split('-')[0] as string;

/** The letters that a skeleton's `j` and `C` stand for (UTS #35, part 4, "Time Data"). */
export interface Clock {
  /** The hour that the locale prefers. */
  readonly preferred: string;
  /** The first format that its region allows: an hour, and maybe `b` or `B`. */
  readonly allowed: string;
}

const HOUR_BY_CYCLE: Readonly<Record<string, string>> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

export function clockOf({ tag, region = 'US', clockRegion = region, keywords }: DateLocale): Clock {
  const clockIn = (place: string): string | undefined =>
    Object.entries(clocksByRegion).find(([, places]) => places.split(' ').includes(place))?.[0];
  const [preferred, allowed] = (clockIn(`${languageOf(tag)}-${clockRegion}`) ?? clockIn(clockRegion) ?? 'H H').split(
    ' ',
  );
  return { preferred: lookUp(HOUR_BY_CYCLE, keywords?.hc) ?? preferred, allowed } as Clock;
}
