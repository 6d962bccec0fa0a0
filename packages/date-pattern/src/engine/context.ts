import type { Calendar, Moment } from '../calendar/calendar.ts';
import type { TimeZone } from '../zone/time-zone.ts';
import type { DateSettings, Unit } from './settings.ts';

/** Gives one unit's value at a moment. */
export type Measure = (moment: Moment, context: Context) => number;

/** Gives one field's text at a moment. */
export type FieldFormat = (moment: Moment) => string;

/** The settings of a format, with all that cannot be data. */
export interface Context {
  readonly settings: DateSettings;
  /** Absent for ASCII digits. */
  readonly digits: readonly string[] | undefined;
  readonly zone: TimeZone;
  readonly calendar: Calendar;
  readonly measures: Readonly<Partial<Record<Unit, Measure>>>;
  /** By the type of the field that each takes. */
  readonly formats: Readonly<Record<string, (field: never, context: Context) => FieldFormat>>;
}

/**
 * Adds to a context what only some formats need: units, types of field, a calendar, or a dialect's view of the zone.
 * A `DateFormat` has all the features of its dialect, and a compiled catalog imports those that it uses.
 */
export type Feature = (context: Context) => Context;
