// A skeleton's format for MessageFormat 2: with typed parts, without a parser, and Gregorian in all years, as ISO 8601 is.
import { PROLEPTIC_GREGORIAN } from '../../calendar/gregorian.ts';
import type { Feature } from '../../engine/context.ts';
import { contextOf, type FormatDate, formatIn } from '../../engine/format.ts';
import { withOffsets } from '../../engine/offsets.ts';
import { withRareUnits } from '../../engine/rare-units.ts';
import type { Field, NumberField } from '../../engine/settings.ts';
import type { DateLocale } from '../../locale/types.ts';
import { withCalendar } from '../calendar.ts';
import { withPeriods } from '../fields.ts';
import { icuLocale } from '../locale.ts';
import { resolveIcu } from '../resolve.ts';
import { withZoneNames } from '../zone-names.ts';
import { skeletonPattern } from './resolve.ts';

export interface SkeletonFormat {
  readonly format: FormatDate;
  /** The types are those of `Intl.DateTimeFormat`. */
  formatToParts(date: Date | number): { type: string; value: string }[];
}

const withProlepticYears: Feature = (context) => ({ ...context, calendar: PROLEPTIC_GREGORIAN });

const FEATURES = [withProlepticYears, withRareUnits, withOffsets, withPeriods, withZoneNames, withCalendar];

/** By a field's unit, or its type if it has none. Any other unit has `Intl`'s name already. */
const PART_TYPES: Readonly<Record<string, string>> = {
  weekYear: 'year',
  japaneseYear: 'year',
  localWeekday: 'weekday',
  halfDay: 'dayPeriod',
  period: 'dayPeriod',
  h11: 'hour',
  h12: 'hour',
  h23: 'hour',
  h24: 'hour',
  zoneName: 'timeZoneName',
  gmtOffset: 'timeZoneName',
};

function partTypeOf(field: Field | string): string {
  if (typeof field === 'string') return 'literal';
  const name = (field as Partial<NumberField>).unit ?? field.type;
  return PART_TYPES[name] ?? name;
}

/** `skeleton` may have the fields from the year to the second, and a zone's name. */
export function skeletonFormat(skeleton: string, given: DateLocale | undefined, timeZone: string): SkeletonFormat {
  const locale = icuLocale(given);
  const settings = resolveIcu(skeletonPattern(skeleton, locale), locale);
  const context = contextOf(settings, timeZone, FEATURES);
  let pieces: { type: string; format: FormatDate }[] | undefined;
  return {
    format: formatIn(context),
    formatToParts(date) {
      pieces ??= settings.fields.map((field) => ({
        type: partTypeOf(field),
        format: formatIn({ ...context, settings: { ...settings, fields: [field] } }),
      }));
      return pieces.map(({ type, format }) => ({ type, value: format(date) })).filter(({ value }) => value);
    },
  };
}
