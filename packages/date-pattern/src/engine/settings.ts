// What a dialect resolves a pattern and a locale into. It is plain data that knows no time zone. Compiled catalogs
// store it, so a released field type or unit keeps its meaning.
import type { CalendarRules } from '../calendar/rules.ts';
import type { Week } from '../calendar/weeks.ts';

/** What the locales' date and time styles show. The hours go by the names of their cycles: `h23` is 0 to 23. */
export type CommonUnit =
  'era' | 'year' | 'month' | 'day' | 'weekday' | 'halfDay' | 'h11' | 'h12' | 'h23' | 'h24' | 'minute' | 'second';

export type RareUnit =
  | 'runningYear'
  | 'relatedYear'
  | 'weekYear'
  | 'quarter'
  | 'weekOfYear'
  | 'weekOfMonth'
  | 'dayOfYear'
  | 'weekdayInMonth'
  | 'localWeekday'
  | 'julianDay'
  | 'millisecond'
  | 'millisecondOfDay';

export type Unit = CommonUnit | RareUnit;

export interface NumberField {
  readonly type: 'number';
  readonly unit: Unit;
  /** The least count of digits. */
  readonly width: number;
  /** Whether only the last two digits show, as for `yy`. */
  readonly isCut?: boolean;
}

export interface NameField {
  readonly type: 'name';
  readonly unit: Unit;
  /** From the unit's first value on. */
  readonly names: readonly string[];
  /** The lists, in the same order, that a parse accepts. Stored settings have none. */
  readonly alsoRead?: readonly (readonly string[])[];
}

/** A field of any other type needs a feature that prints it. */
export interface Field {
  readonly type: string;
}

export interface DateSettings {
  /** A string stands for itself. */
  readonly fields: readonly (Field | string)[];
  /** From zero to nine; absent for ASCII digits. */
  readonly digits?: string;
  /** By default `-`. */
  readonly minusSign?: string;
  /** Needed by the units that count weeks. */
  readonly week?: Week;
  readonly calendar?: CalendarRules;
}
