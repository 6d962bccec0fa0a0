import type { DateNames, DatesData } from '../../../../../packages/locale-data/src/parts/dates.ts';
import { inheritedSkeletons, lineage } from '../../icu/lineage.ts';
import { localeFile, supplemental } from '../cldr.ts';
import { likelyRegionOf } from '../tags.ts';
import { calendarByRegion, calendars } from './calendars.ts';
import { type CldrPatterns, calendarFile, datePatterns, styles } from './date-patterns.ts';

type Names = Record<string, string>;
type Widths = Record<'abbreviated' | 'wide' | 'narrow', Names> & { short?: Names };
type Contexts = Record<'format' | 'stand-alone', Widths>;
type PeriodRules = Record<string, { _from?: string; _before?: string }>;

interface Gregorian extends Record<'months' | 'days' | 'quarters' | 'dayPeriods', Contexts>, CldrPatterns {
  eras: Record<'eraAbbr' | 'eraNames' | 'eraNarrow', Names>;
}

type ZoneName = Partial<Record<'short' | 'long', { standard?: string }>>;

interface ZoneNames {
  hourFormat: string;
  gmtFormat: string;
  zone?: { Etc?: { UTC?: ZoneName } };
  metazone?: { GMT?: ZoneName };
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

const zoneName = (name?: ZoneName): DatesData['utc'] => ({ short: name?.short?.standard, long: name?.long?.standard });

export function dates(tag: string): DatesData {
  const calendar = calendarFile<Gregorian>(tag, 'gregorian');
  const zones = localeFile<{ dates: { timeZoneNames: ZoneNames } }>('dates', tag, 'timeZoneNames').dates.timeZoneNames;
  const { eras, quarters, months, days } = calendar;
  const patterns = datePatterns(tag, 'gregorian');
  const ownCalendar = calendarByRegion[likelyRegionOf(tag)];
  return {
    eras: names({ abbreviated: eras.eraAbbr, wide: eras.eraNames, narrow: eras.eraNarrow }, ['0', '1']),
    quarters: names(quarters.format, countTo(4)),
    standaloneQuarters: standaloneNames(quarters, countTo(4)),
    months: names(months.format, countTo(12)),
    standaloneMonths: standaloneNames(months, countTo(12)),
    weekdays: names(days.format, WEEKDAYS),
    standaloneWeekdays: standaloneNames(days, WEEKDAYS),
    ...dayPeriods(tag, calendar.dayPeriods.format),
    ...patterns,
    skeletons: { ...patterns.skeletons, ...inheritedSkeletons(lineage(tag, 'gregorian')) },
    dateTimeFormats: styles(calendar.dateTimeFormats),
    hourFormat: zones.hourFormat,
    gmtFormat: zones.gmtFormat,
    utc: zoneName(zones.zone?.Etc?.UTC),
    gmt: zoneName(zones.metazone?.GMT),
    calendars: ownCalendar && calendars(tag, [ownCalendar]),
  };
}
