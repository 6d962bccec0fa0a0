// What the keywords of a tag's `-u-` extension change in a JDK's locale.
import { lookUp, type Subtags } from '@isoform/support/internal';
import type { JdkData, JdkDates, JdkDateTexts, JdkLists, JdkVariants, JdkZones } from './types.ts';

export interface JdkLocale {
  /** The locale of CLDR for which the JDK has just this data, if there is one. */
  readonly tag: string | undefined;
  readonly data: JdkData;
  readonly variants: JdkVariants;
  readonly zones: JdkZones;
  readonly lists: JdkLists | undefined;
}

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const ISO_WEEK = { firstDay: 1, minimalDays: 4 };
const ASCII_DIGITS = '0123456789';

/** The texts that follow `-u-rg-`. The others stay those of the tag's own region. */
const STYLES = ['dateFormats', 'timeFormats', 'dateTimeFormats'];
const REGIONAL_TIME = [...STYLES, 'QQQ', 'QQQQ', 'QQQQQ', 'qqq', 'qqqq', 'qqqqq'];
const REGIONAL_TEXT = [...STYLES, 'GGGG', 'MMM', 'MMMM', 'EEE', 'EEEE', 'a'];

/** A JDK ignores a calendar that it lacks. */
function inCalendar({ data: { dates }, variants }: JdkLocale, name: string | undefined): JdkDates {
  const calendar = name === 'iso8601' ? 'gregory' : name;
  const changes = calendar === dates.calendar ? undefined : lookUp(variants.calendars, calendar);
  return changes ? { ...dates, ...changes, text: { ...dates.text, ...changes.text } } : dates;
}

function inRegion(own: JdkDates, regional: JdkDates): JdkDates {
  const mixed = (kind: 'time' | 'text', keys: readonly string[]): JdkDateTexts => ({
    ...own[kind],
    ...Object.fromEntries(keys.map((key) => [key, regional[kind]?.[key]])),
  });
  // Other calendars bring their own names.
  const isGregorian = own.calendar === 'gregory' && regional.calendar === 'gregory';
  return { ...own, time: mixed('time', REGIONAL_TIME), text: mixed('text', isGregorian ? REGIONAL_TEXT : STYLES) };
}

function inNumbering({ data, variants }: JdkLocale, name: string | undefined): Pick<JdkData, 'symbols' | 'patterns'> {
  const { symbols, patterns } = data;
  return { symbols, patterns, ...(lookUp(variants.numberings, name) ?? lookUp(variants.tables.numberings, name)) };
}

/** A zone that has no name is called by its offset, in the locale's digits. */
function inDigits({ zones, data, variants }: JdkLocale, digits: string): JdkZones {
  const [from, to] = [data.symbols.digits || ASCII_DIGITS, digits || ASCII_DIGITS];
  if (from === to) return zones;
  const offset = new RegExp(`[${from}]+[:.]?[${from}]{2}`, 'g');
  const respell = (text: string): string => text.replace(/./g, (digit) => to[from.indexOf(digit)] ?? digit);
  const respellAll = (rows: JdkZones['long'], kept: readonly string[] = []): JdkZones['long'] =>
    Object.fromEntries(
      Object.entries(rows).map(([group, row]) => [group, kept.includes(group) ? row : row?.replace(offset, respell)]),
    );
  return { ...zones, long: respellAll(zones.long), short: respellAll(zones.short, variants.tables.asciiZoneGroups) };
}

/** `regional` is the same language in the region of `-u-rg-`. */
export function withKeywords(own: JdkLocale, regional: JdkLocale | undefined, request: Subtags): JdkLocale {
  const { ca, cu = '', fw = '', nu } = request.keywords;
  const base = regional ?? own;
  // The data of th_TH_TH has its digits already, where the JDK has that locale.
  const hasNumbering = request.variants.includes('th') && own.data.symbols.digits !== '';
  const { symbols, patterns } = nu && !hasNumbering ? inNumbering(own, nu) : base.data;
  const week = ca === 'iso8601' ? ISO_WEEK : base.data.week;
  const dates = inCalendar(own, ca);
  // A JDK looks at a keyword's currency only if the tag has a region.
  const currency = /^[a-z]{3}$/.test(cu) ? cu.toUpperCase() : base.data.currency;
  const data: JdkData = {
    ...base.data,
    symbols,
    patterns,
    currency: request.region ? currency : own.data.currency,
    ...(regional && !nu && !request.region && { digitsCurrency: currency }),
    week: DAYS.includes(fw) ? { ...week, firstDay: DAYS.indexOf(fw) + 1 } : week,
    dates: regional ? inRegion(dates, inCalendar(regional, ca)) : dates,
  };
  return { ...own, tag: undefined, data, zones: inDigits(own, symbols.digits) };
}
