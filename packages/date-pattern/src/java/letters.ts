// The pattern letters of java.text.SimpleDateFormat.
import { dayNumberOf, weekNumber } from '../calendar.ts';
import { nameField, numberField } from '../fields.ts';
import type { FieldMaker } from '../pattern.ts';
import type { Measure, Unit } from '../units.ts';
import { zoneField } from './zones.ts';

// In October 1582 Java counts the days that there were, and ICU goes by the day's number.
const weekOfMonth: Measure = ({ dayNumber, year, month }, week) =>
  weekNumber(dayNumber, dayNumberOf(year, month), week);
const weekdayInMonth: Measure = ({ dayNumber, year, month }) =>
  Math.floor((dayNumber - dayNumberOf(year, month)) / 7) + 1;

export const javaField: FieldMaker = (run, context, pattern) => {
  const { letter, count } = run;
  const { eras, months, standaloneMonths = months, weekdays, dayPeriods } = context.dates;
  const width = count > 3 ? 'wide' : 'abbreviated';
  switch (letter) {
    case 'G':
      return nameField(context, 'G', eras.abbreviated, []);
    case 'M':
    case 'L': {
      if (count < 3) return numberField(context, 'M', count);
      const names = letter === 'L' || pattern.runs.length === 1 ? standaloneMonths : months;
      const alsoRead = letter === 'L' ? [months.wide, months.abbreviated] : [];
      return nameField(context, 'M', names[width], [names.wide, names.abbreviated, ...alsoRead]);
    }
    case 'E':
      return nameField(context, 'E', weekdays[width], [weekdays.wide, weekdays.abbreviated]);
    case 'u':
      return numberField(context, 'E', count);
    case 'W':
      return numberField(context, 'W', count, weekOfMonth);
    case 'F':
      return numberField(context, 'F', count, weekdayInMonth);
    case 'a':
      return nameField(context, 'a', dayPeriods.wide.slice(0, 2), []);
  }
  if ('zZX'.includes(letter)) return zoneField(run, context, pattern);
  return 'yYwDdHkKhmsS'.includes(letter) ? numberField(context, letter as Unit, count) : undefined;
};
