// The meaning of ICU's pattern letters (UTS #35, part 4, "Date Field Symbol Table").
import type { GmtOffsetField, IsoOffsetField } from '../engine/offsets.ts';
import type { DateSettings, NameField, NumberField, Unit } from '../engine/settings.ts';
import { weekOf } from '../locale/locale.ts';
import type { DateNames, DatesData } from '../locale/types.ts';
import { type Pattern, patternSyntax, type Run, resolveRuns } from '../syntax/pattern.ts';
import type { JapaneseYearField } from './calendar.ts';
import { type FractionField, NOON, type PeriodField } from './fields.ts';
import { type IcuLocale, languageOf } from './locale.ts';
import type { ZoneNameField } from './zone-names.ts';
import type { ZonePlaceField } from './zone-places.ts';

type ZoneField = IsoOffsetField | GmtOffsetField | ZoneNameField | ZonePlaceField;
type IcuField = NumberField | NameField | FractionField | PeriodField | JapaneseYearField | ZoneField;

/** ICU pads no number further. */
export const MAX_WIDTH = 10;

/** The letters that are a number at every width. */
export const UNIT_BY_LETTER: Readonly<Record<string, Unit>> = {
  y: 'year',
  U: 'year',
  Y: 'weekYear',
  u: 'runningYear',
  r: 'relatedYear',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  d: 'day',
  D: 'dayOfYear',
  F: 'weekdayInMonth',
  g: 'julianDay',
  K: 'h11',
  h: 'h12',
  H: 'h23',
  k: 'h24',
  m: 'minute',
  s: 'second',
  A: 'millisecondOfDay',
};

export function namesAt(names: DateNames, count: number): readonly string[] {
  if (count === 4) return names.wide;
  if (count === 5) return names.narrow;
  return (count === 6 && names.short) || names.abbreviated;
}

function numberField(unit: Unit, count: number): NumberField {
  const field: NumberField = { type: 'number', unit, width: Math.min(count, MAX_WIDTH) };
  return count === 2 && (unit === 'year' || unit === 'weekYear') ? { ...field, isCut: true } : field;
}

function nameField(unit: Unit, names: DateNames, count: number): NameField {
  return { type: 'name', unit, names: namesAt(names, count) };
}

function periodField(
  { letter, count }: Run,
  { dayPeriods, periodOfHour }: DatesData,
  { letters }: Pattern,
): PeriodField {
  return {
    type: 'period',
    // Past five letters, ICU abbreviates AM and PM but not the other periods.
    names: namesAt(dayPeriods, count).map((name, period) =>
      count > 5 && period >= NOON ? (dayPeriods.wide[period] as string) : name,
    ),
    periodOfHour: letter === 'B' ? periodOfHour : periodOfHour.map((_, hour) => (hour < 12 ? 0 : 1)),
    showsMinutes: letters.has('m'),
    showsSeconds: letters.has('s'),
  };
}

/** The forms of `x` to `xxxxx`. */
const ISO_OFFSETS: readonly IsoOffsetField[] = [
  { type: 'isoOffset', least: 1, most: 2 },
  { type: 'isoOffset', least: 2, most: 2 },
  { type: 'isoOffset', least: 2, most: 2, separator: ':' },
  { type: 'isoOffset', least: 2, most: 3 },
  { type: 'isoOffset', least: 2, most: 3, separator: ':' },
];

function isoOffsetField(count: number, zero?: 'Z'): IsoOffsetField | '' {
  const form = ISO_OFFSETS[count - 1];
  return form ? { ...form, zero } : '';
}

const PLACE_FORMS = ['shortId', 'id', 'city', 'location'] as const;

/** A width that the table does not list prints nothing, as in ICU. */
function zoneField({ letter, count }: Run, { tag, numbers, dates, zonePlaces }: IcuLocale): ZoneField | '' {
  const { gmtFormat, hourFormat } = dates;
  const isLong = count > 3;
  const isListed = count === 1 || count === 4;
  const width = isLong ? 'long' : 'short';
  const gmt: GmtOffsetField = { type: 'gmtOffset', gmtFormat, hourFormat, isLong };
  const name = {
    type: 'zoneName',
    tag,
    numberingSystem: numbers.numberingSystem,
    gmtFormat,
    hourFormat,
    gmt: dates.gmt?.[width],
  } as const;
  switch (letter) {
    case 'Z':
      if (count === 5) return isoOffsetField(5, 'Z');
      return isLong ? gmt : isoOffsetField(4);
    case 'X':
      return isoOffsetField(count, 'Z');
    case 'x':
      return isoOffsetField(count);
    case 'O':
      return isListed ? gmt : '';
    case 'z':
      return { ...name, timeZoneName: width, utc: dates.utc[width] };
    case 'v':
      return isListed ? { ...name, timeZoneName: `${width}Generic` } : '';
    default: {
      const form = PLACE_FORMS[count - 1];
      if (!form) return '';
      return {
        type: 'zonePlace',
        form,
        tag,
        gmtFormat,
        hourFormat,
        zonePlaces: form === 'id' ? undefined : zonePlaces,
      };
    }
  }
}

/** Japanese has a word for the first year of an era, which goes with the sign for "year". */
const spellsFirstYear = ({ tag, calendar }: IcuLocale, { source }: Pattern): boolean =>
  calendar?.name === 'japanese' && languageOf(tag) === 'ja' && source.includes('年');

function fieldOf(run: Run, locale: IcuLocale, pattern: Pattern): IcuField | '' | undefined {
  const { letter, count } = run;
  const { dates } = locale;
  const { eras, quarters, months, weekdays } = dates;
  const { standaloneQuarters = quarters, standaloneMonths = months, standaloneWeekdays = weekdays } = dates;
  if (letter === 'y' && spellsFirstYear(locale, pattern)) return { type: 'japaneseYear' };
  const unit = UNIT_BY_LETTER[letter];
  if (unit) return numberField(unit, count);
  switch (letter) {
    case 'G':
      return nameField('era', eras, count);
    case 'Q':
    case 'q':
      if (count < 3) return numberField('quarter', count);
      return nameField('quarter', letter === 'Q' ? quarters : standaloneQuarters, Math.min(count, 5));
    case 'M':
    case 'L':
      if (count < 3 || count > 5) return numberField('month', count);
      return nameField('month', letter === 'M' ? months : standaloneMonths, count);
    case 'E':
      return nameField('weekday', weekdays, count);
    case 'e':
      return count < 3 ? numberField('localWeekday', count) : nameField('weekday', weekdays, count);
    case 'c':
      return count < 3 ? numberField('localWeekday', 1) : nameField('weekday', standaloneWeekdays, count);
    case 'a':
      return { type: 'name', unit: 'halfDay', names: namesAt(dates.dayPeriods, count).slice(0, NOON) };
    case 'b':
    case 'B':
      return periodField(run, dates, pattern);
    case 'S':
      return { type: 'fraction', width: Math.min(count, 3 + MAX_WIDTH) };
    case 'l':
      return '';
    default:
      return 'zZOvVXx'.includes(letter) ? zoneField(run, locale) : undefined;
  }
}

/** `monthNumerals` stand in for the digits of `M`. */
export function resolveIcu(source: string, locale: IcuLocale, monthNumerals?: readonly string[]): DateSettings {
  const pattern = patternSyntax(source);
  const { digits, minusSign } = locale.numbers;
  const fields = resolveRuns(pattern, (run): IcuField | '' | undefined =>
    monthNumerals && run.letter === 'M'
      ? { type: 'name', unit: 'month', names: monthNumerals }
      : fieldOf(run, locale, pattern),
  );
  return { fields, digits, minusSign, week: weekOf(locale), calendar: locale.calendar?.rules };
}
