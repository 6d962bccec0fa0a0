import type { DateNames, DateStyles, DatesData } from '../../../../../packages/locale-data/src/parts/dates.ts';
import { localeFile, supplemental } from '../cldr.ts';

type Names = Record<string, string>;
type Widths = Record<'abbreviated' | 'wide' | 'narrow', Names> & { short?: Names };
type Contexts = Record<'format' | 'stand-alone', Widths>;
type Styles = Record<keyof DateStyles, string | { _value: string }>;
type PeriodRules = Record<string, { _from?: string; _before?: string }>;

interface Gregorian
  extends Record<'months' | 'days' | 'quarters' | 'dayPeriods', Contexts>,
    Record<'dateFormats' | 'timeFormats' | 'dateTimeFormats', Styles> {
  eras: Record<'eraAbbr' | 'eraNames' | 'eraNarrow', Names>;
  'dateTimeFormats-atTime': { standard: Styles };
}

interface ZoneNames {
  hourFormat: string;
  gmtFormat: string;
  zone?: { Etc?: { UTC?: Partial<Record<'short' | 'long', { standard?: string }>> } };
}

const { dayPeriodRuleSet } = supplemental<{ dayPeriodRuleSet: Record<string, PeriodRules> }>('dayPeriods');

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const countTo = (last: number): string[] => Array.from({ length: last }, (_, index) => String(index + 1));

function names({ abbreviated, wide, narrow, short }: Widths, keys: readonly string[]): DateNames {
  const list = (byKey: Names): string[] => keys.map((key) => byKey[key] ?? '');
  return { abbreviated: list(abbreviated), wide: list(wide), narrow: list(narrow), short: short && list(short) };
}

function standaloneNames(contexts: Contexts, keys: readonly string[]): DateNames | undefined {
  const standalone = names(contexts['stand-alone'], keys);
  return JSON.stringify(standalone) === JSON.stringify(names(contexts.format, keys)) ? undefined : standalone;
}

function styles({ full, long, medium, short }: Styles): DateStyles {
  const text = (pattern: Styles['full']): string => (typeof pattern === 'string' ? pattern : pattern._value);
  return { full: text(full), long: text(long), medium: text(medium), short: text(short) };
}

/** Day period rules belong to a language, so they pass down by truncation and not by CLDR's parent locales. */
function periodRulesOf(tag: string): PeriodRules {
  return dayPeriodRuleSet[tag] ?? (tag.includes('-') ? periodRulesOf(tag.slice(0, tag.lastIndexOf('-'))) : {});
}

function periodAt(rules: PeriodRules, hour: number): string | undefined {
  return Object.entries(rules).find(([, { _from, _before }]) => {
    if (!_from || !_before) return false;
    const [from, before] = [Number.parseInt(_from, 10), Number.parseInt(_before, 10)];
    return from < before ? hour >= from && hour < before : hour >= from || hour < before;
  })?.[0];
}

function dayPeriods(tag: string, widths: Widths): Pick<DatesData, 'dayPeriods' | 'periodOfHour'> {
  const rules = periodRulesOf(tag);
  const periods = Array.from({ length: 24 }, (_, hour) => {
    const period = periodAt(rules, hour);
    return period && widths.abbreviated[period] ? period : hour < 12 ? 'am' : 'pm';
  });
  const keys = [...new Set(['am', 'pm', 'noon', ...periods])];
  return { dayPeriods: names(widths, keys), periodOfHour: periods.map((period) => keys.indexOf(period)) };
}

export function dates(tag: string): DatesData {
  const calendar = localeFile<{ dates: { calendars: { gregorian: Gregorian } } }>('dates', tag, 'ca-gregorian').dates
    .calendars.gregorian;
  const zones = localeFile<{ dates: { timeZoneNames: ZoneNames } }>('dates', tag, 'timeZoneNames').dates.timeZoneNames;
  const { eras, quarters, months, days } = calendar;
  const utc = zones.zone?.Etc?.UTC;
  return {
    eras: names({ abbreviated: eras.eraAbbr, wide: eras.eraNames, narrow: eras.eraNarrow }, ['0', '1']),
    quarters: names(quarters.format, countTo(4)),
    standaloneQuarters: standaloneNames(quarters, countTo(4)),
    months: names(months.format, countTo(12)),
    standaloneMonths: standaloneNames(months, countTo(12)),
    weekdays: names(days.format, WEEKDAYS),
    standaloneWeekdays: standaloneNames(days, WEEKDAYS),
    ...dayPeriods(tag, calendar.dayPeriods.format),
    dateFormats: styles(calendar.dateFormats),
    timeFormats: styles(calendar.timeFormats),
    dateTimeFormats: styles(calendar.dateTimeFormats),
    atTimeFormats: styles(calendar['dateTimeFormats-atTime'].standard),
    hourFormat: zones.hourFormat,
    gmtFormat: zones.gmtFormat,
    utc: { short: utc?.short?.standard, long: utc?.long?.standard },
  };
}
