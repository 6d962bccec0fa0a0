// The patterns of one of the two calendars that CLDR's JSON has: the Gregorian, and the generic one for all others.
import type { DatePatterns, DateStyles } from '../../../../../packages/locale-data/src/parts/dates.ts';
import { localeFile } from '../cldr.ts';
import { filedAs, parentOf, ROOT } from '../tags.ts';

type CldrCalendar = 'gregorian' | 'generic';
type Text = string | { _value: string; _numbers: string };
export type Styles = Record<keyof DateStyles, Text>;

export interface CldrPatterns extends Record<'dateFormats' | 'timeFormats', Styles> {
  dateTimeFormats: Styles & Record<'availableFormats' | 'appendItems', Record<string, string>>;
  'dateTimeFormats-atTime': { standard: Styles };
}

export function calendarFile<Shape = CldrPatterns>(tag: string, name: CldrCalendar): Shape {
  return localeFile<{ dates: { calendars: Record<string, Shape> } }>('dates', tag, `ca-${name}`).dates.calendars[
    name
  ] as Shape;
}

export function styles({ full, long, medium, short }: Styles): DateStyles {
  const text = (pattern: Text): string => (typeof pattern === 'string' ? pattern : pattern._value);
  return { full: text(full), long: text(long), medium: text(medium), short: text(short) };
}

/** A pattern that varies with the plural form of a week's number is taken in its general form. */
function skeletons(availableFormats: Record<string, string>): Record<string, string> {
  const entries = Object.entries(availableFormats).map(([key, pattern]) => [key.replace(/-count-other$/, ''), pattern]);
  return Object.fromEntries(entries.filter(([key]) => !key?.includes('-')));
}

/** For each field of a skeleton: CLDR's item that appends it, or the nearest where it has none, and its name in CLDR. */
const APPENDED: Readonly<Record<string, readonly [item: string, name: string]>> = {
  era: ['Era', 'era'],
  year: ['Year', 'year'],
  quarter: ['Quarter', 'quarter'],
  month: ['Month', 'month'],
  weekOfYear: ['Week', 'week'],
  weekOfMonth: ['Week', 'weekOfMonth'],
  weekday: ['Day-Of-Week', 'weekday'],
  dayOfYear: ['Day', 'dayOfYear'],
  weekdayInMonth: ['Day', 'weekdayOfMonth'],
  day: ['Day', 'day'],
  period: ['Hour', 'dayperiod'],
  hour: ['Hour', 'hour'],
  minute: ['Minute', 'minute'],
  second: ['Second', 'second'],
  zone: ['Timezone', 'zone'],
};

/** Most items are the root's, so that the field's name is all there is to store. */
const USUAL_ITEM = '{0} ({2}: {1})';

function appendItems(tag: string, items: Record<string, string>): Record<string, string> {
  const { fields } = localeFile<{ dates: { fields: Record<string, { displayName: string }> } }>(
    'dates',
    tag,
    'dateFields',
  ).dates;
  const entries = Object.entries(APPENDED).map(([field, [item, name]]) => {
    const template = items[item] as string;
    const displayName = fields[name]?.displayName as string;
    return [
      field,
      template === USUAL_ITEM ? displayName : template.replace('{2}', `'${displayName.replaceAll("'", "''")}'`),
    ];
  });
  return Object.fromEntries(entries);
}

/** The skeletons of the locales read so far, which include the parents, as those come first. */
const skeletonsByLocale = new Map<string, Record<string, string>>();

function skeletonsOf(tag: string, name: CldrCalendar): Record<string, string> {
  const key = `${tag}/${name}`;
  const found = skeletonsByLocale.get(key) ?? skeletons(calendarFile(tag, name).dateTimeFormats.availableFormats);
  skeletonsByLocale.set(key, found);
  return found;
}

function ownSkeletons(tag: string, name: CldrCalendar): string[] {
  const parent = tag === ROOT ? ROOT : filedAs(parentOf(tag));
  if (parent === ROOT) return [];
  const [own, inherited] = [skeletonsOf(tag, name), skeletonsOf(parent, name)];
  const changed = Object.keys(own).filter((skeleton) => own[skeleton] !== inherited[skeleton]);
  return [...new Set([...changed.sort(), ...ownSkeletons(parent, name)])];
}

export function datePatterns(tag: string, name: CldrCalendar): DatePatterns {
  const calendar = calendarFile(tag, name);
  const { short } = calendar.dateFormats;
  if (typeof short !== 'string' && short._numbers !== 'M=romanlow') throw new Error(`${tag} has ${short._numbers}`);
  return {
    dateFormats: styles(calendar.dateFormats),
    timeFormats: styles(calendar.timeFormats),
    atTimeFormats: styles(calendar['dateTimeFormats-atTime'].standard),
    shortMonthNumerals: typeof short === 'string' ? undefined : 'i ii iii iv v vi vii viii ix x xi xii'.split(' '),
    skeletons: skeletonsOf(tag, name),
    ownSkeletons: ownSkeletons(tag, name),
    appendItems: appendItems(tag, calendar.dateTimeFormats.appendItems),
  };
}
