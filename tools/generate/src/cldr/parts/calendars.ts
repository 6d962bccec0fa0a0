// The calendars other than the Gregorian: ICU's data for each, over CLDR's generic calendar.
import type {
  CalendarData,
  CalendarName,
  Calendars,
  DateNames,
  DatePatterns,
  DateStyles,
} from '../../../../../packages/locale-data/src/parts/dates.ts';
import { earlyPersianYears } from '../../icu/calendars.generated.ts';
import { inheritedSkeletons, lineage, nearest } from '../../icu/lineage.ts';
import { CALENDAR_NAMES, FIRST_MODERN_ERA, type OwnCalendar } from '../../icu/own-calendar.ts';
import { supplemental } from '../cldr.ts';
import { calendarFile, datePatterns, styles } from './date-patterns.ts';

const { calendarData } = supplemental<{ calendarData: { japanese: { eras: Record<string, { _start: string }> } } }>(
  'calendarData',
);
const { calendarPreferenceData } = supplemental<{ calendarPreferenceData: Record<string, string[]> }>(
  'calendarPreferenceData',
);

/** The regions that do not prefer the Gregorian calendar. */
export const calendarByRegion = Object.fromEntries(
  Object.entries(calendarPreferenceData).flatMap(([region, [first]]) =>
    first === 'gregorian' ? [] : [[region, first]],
  ),
) as Readonly<Record<string, CalendarName>>;

const eraFrom = (date: string): { start: number; firstYear: number } => ({
  start: Date.parse(date) / 86_400_000,
  firstYear: Number.parseInt(date, 10),
});

const RULES: Record<CalendarName, CalendarData['rules']> = {
  buddhist: { eras: [{ firstYear: -542 }] },
  japanese: {
    eras: Object.values(calendarData.japanese.eras)
      .slice(FIRST_MODERN_ERA)
      .map(({ _start }) => eraFrom(_start)),
  },
  roc: { eras: [{ firstYear: 1911, isBackward: true }, eraFrom('1912-01-01')] },
  persian: { earlyYears: earlyPersianYears },
};

function eraNames(owns: readonly OwnCalendar[], count: number): DateNames {
  const nameOf = (width: string, era: number): string | undefined => nearest(owns, (own) => own.eras?.[width]?.[era]);
  const list = (width: string): string[] =>
    Array.from({ length: count }, (_, era) => nameOf(width, era) ?? (nameOf('abbreviated', era) as string));
  return { abbreviated: list('abbreviated'), wide: list('wide'), narrow: list('narrow') };
}

/** A missing list is an alias of another, as in CLDR's root. */
function monthNames(owns: readonly OwnCalendar[]): Pick<CalendarData, 'months' | 'standaloneMonths'> {
  const list = (context: string, width: string): readonly string[] | undefined =>
    nearest(owns, (own) => own.months?.[context]?.[width]);
  const wide = list('format', 'wide');
  const narrow = list('stand-alone', 'narrow');
  if (!wide || !narrow) return {};
  const abbreviated = list('format', 'abbreviated') ?? wide;
  const months = { abbreviated, wide, narrow: list('format', 'narrow') ?? narrow };
  const standalone = {
    abbreviated: list('stand-alone', 'abbreviated') ?? abbreviated,
    wide: list('stand-alone', 'wide') ?? wide,
    narrow,
  };
  return { months, standaloneMonths: JSON.stringify(standalone) === JSON.stringify(months) ? undefined : standalone };
}

function byStyle(patterns: readonly string[] | undefined): DateStyles | undefined {
  const [full, long, medium, short] = patterns ?? [];
  return patterns && ({ full, long, medium, short } as DateStyles);
}

/** ICU joins a date and a time as the Gregorian calendar does, if that has an "at" of its own. The generic one's is ignored. */
const gregorianAtTime = (tag: string): readonly string[] | undefined =>
  nearest(lineage(tag, 'gregorian'), (own) => own.atTimeFormats);

function calendar(tag: string, name: CalendarName): CalendarData {
  const owns = lineage(tag, name);
  const rules = RULES[name];
  const skeletons = inheritedSkeletons(owns);
  const joiners = gregorianAtTime(tag) ? undefined : nearest(owns, (own) => own.dateTimeFormats);
  return {
    rules,
    eras: eraNames(owns, rules.eras?.length ?? 1),
    ...monthNames(owns),
    dateFormats: byStyle(nearest(owns, (own) => own.dateFormats)),
    timeFormats: byStyle(nearest(owns, (own) => own.timeFormats)),
    atTimeFormats: byStyle(nearest(owns, (own) => own.atTimeFormats) ?? joiners),
    skeletons: Object.keys(skeletons).length > 0 ? skeletons : undefined,
  };
}

function generic(tag: string): DatePatterns {
  const file = calendarFile(tag, 'generic');
  const patterns = datePatterns(tag, 'generic');
  const owns = lineage(tag, 'generic');
  return {
    ...patterns,
    timeFormats: byStyle(nearest(owns, (own) => own.timeFormats)) as DateStyles,
    atTimeFormats: byStyle(gregorianAtTime(tag)) ?? styles(file.dateTimeFormats),
    skeletons: { ...patterns.skeletons, ...inheritedSkeletons(owns) },
  };
}

export function calendars(tag: string, names: readonly CalendarName[] = CALENDAR_NAMES): Calendars {
  return { generic: generic(tag), ...Object.fromEntries(names.map((name) => [name, calendar(tag, name)])) };
}
