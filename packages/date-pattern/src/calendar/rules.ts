import type { Calendar } from './calendar.ts';
import { type Era, withEras } from './eras.ts';
import { GREGORIAN } from './gregorian.ts';
import { persianCalendar } from './persian.ts';

/** How a calendar other than the Gregorian counts. The tables are locale data, so that only its users carry them. */
export interface CalendarRules {
  /** For a calendar with the Gregorian months. */
  readonly eras?: readonly Era[];
  /** For the Persian calendar: the years that start a day earlier than its 33-year cycle says. */
  readonly earlyYears?: readonly number[];
}

export const calendarOf = ({ eras, earlyYears = [] }: CalendarRules): Calendar =>
  eras ? withEras(GREGORIAN, eras) : persianCalendar(earlyYears);
