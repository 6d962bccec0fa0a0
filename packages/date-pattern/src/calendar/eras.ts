// The Buddhist, Japanese and Minguo calendars have the Gregorian months and days, and only count the years otherwise.
import { rangeError } from '@isoform/support/internal';
import type { Calendar } from './calendar.ts';

export interface Era {
  /** The number of the era's first day. An era without one reaches back for ever. */
  readonly start?: number;
  /** The Gregorian year that is the era's year 1. */
  readonly firstYear: number;
  /** Whether the years count into the past, as those before Christ do. */
  readonly isBackward?: boolean;
}

/** `base` with other eras, which are in the order of time. */
export function withEras(base: Calendar, eras: readonly Era[]): Calendar {
  return {
    dateOf(dayNumber) {
      const { year, month, day } = base.dateOf(dayNumber);
      for (let era = eras.length - 1; era >= 0; era--) {
        const { start = -Infinity, firstYear, isBackward } = eras[era] as Era;
        if (dayNumber >= start) {
          return { era, yearOfEra: 1 + (isBackward ? firstYear - year : year - firstYear), year, month, day };
        }
      }
      throw rangeError(
        `This calendar's eras before ${eras[0]?.firstYear} are not supported; use the Gregorian calendar (-u-ca-gregory)`,
        'unsupported',
      );
    },
    dayNumberOf: base.dayNumberOf,
    yearOf(yearOfEra, era = eras.length - 1) {
      const { firstYear, isBackward } = eras[era] as Era;
      return isBackward ? firstYear - (yearOfEra - 1) : firstYear + (yearOfEra - 1);
    },
  };
}
