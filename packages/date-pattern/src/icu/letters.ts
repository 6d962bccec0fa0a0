// ICU's pattern letters (UTS #35, part 4, "Date Field Symbol Table").
import type { Moment } from '../calendar.ts';
import type { Context } from '../context.ts';
import { type Field, inLocalDigits, nameField, numberField, pad } from '../fields.ts';
import type { FieldMaker, Pattern } from '../pattern.ts';
import { readInteger, readName, store } from '../scanner.ts';
import type { DateNames } from '../types.ts';
import { hourOf, UNITS, type Unit } from '../units.ts';
import { zoneField } from './zones.ts';

/** ICU pads no number further. */
const MAX_WIDTH = 10;
const NOON = 2;

export function namesAt(names: DateNames, count: number): readonly string[] {
  return [names.wide, names.narrow, names.short][count - 4] ?? names.abbreviated;
}

/** The leading digits of the fraction of a second, cut and not rounded. */
function fractionField(context: Context, count: number): Field {
  const width = Math.min(count, 3 + MAX_WIDTH);
  return {
    isNumeric: true,
    format: (moment) => inLocalDigits(pad(UNITS.S(moment), 3).padEnd(width, '0').slice(0, width), context),
    read(scanner, abuts) {
      const start = scanner.index;
      const value = readInteger(scanner, context, abuts ? width : undefined);
      const places = [...scanner.text.slice(start, scanner.index).trim()].length;
      return value >= 0 && store(scanner, 'S', Math.floor(+`${value}e${3 - places}`));
    },
  };
}

/** `b` and `B`. It is noon for as long as the pattern shows 12:00:00; ICU never says midnight, which is ambiguous. */
function periodField({ dates }: Context, isFlexible: boolean, count: number, { runs }: Pattern): Field {
  const { dayPeriods, periodOfHour } = dates;
  // Past five letters, ICU abbreviates AM and PM but not the other periods.
  const names = namesAt(dayPeriods, count).map((name, period) =>
    count > 5 && period >= NOON ? (dayPeriods.wide[period] as string) : name,
  );
  const shown = (['m', 's'] as const).filter((unit) => runs.some((run) => run.letter === unit));
  const isNoon = (moment: Moment): boolean => hourOf(moment) === 12 && !shown.some((unit) => UNITS[unit](moment));
  return {
    format: (moment) =>
      (isNoon(moment) && names[NOON]) ||
      (names[isFlexible ? (periodOfHour[hourOf(moment)] as number) : UNITS.a(moment)] as string),
    read(scanner) {
      const period = readName(scanner, [names, dayPeriods.wide, dayPeriods.abbreviated]);
      if (period <= NOON) return period >= 0 && store(scanner, 'a', Math.min(period, 1));
      const start = periodOfHour.findIndex((other, hour) => other === period && periodOfHour.at(hour - 1) !== period);
      return store(scanner, 'B', start + (periodOfHour.filter((other) => other === period).length >> 1));
    },
  };
}

export const icuField: FieldMaker = (run, context, pattern) => {
  const { letter, count } = run;
  const { dates } = context;
  const number = (unit: Unit, width = count): Field => numberField(context, unit, Math.min(width, MAX_WIDTH));
  const name = (unit: Unit, names: DateNames, standalone?: DateNames, width = count): Field => {
    const own = ('Lcq'.includes(letter) && standalone) || names;
    const lists = [namesAt(own, width), own.wide, own.abbreviated];
    const [printed, ...others] = unit === 'a' ? lists.map((list) => list.slice(0, NOON)) : lists;
    return nameField(context, unit, printed as string[], others);
  };
  switch (letter) {
    case 'G':
      return name('G', dates.eras);
    case 'U':
      return number('y');
    case 'r':
      return number('u');
    case 'Q':
    case 'q':
      return count > 2 ? name('Q', dates.quarters, dates.standaloneQuarters, Math.min(count, 5)) : number('Q');
    case 'M':
    case 'L':
      return count > 2 && count < 6 ? name('M', dates.months, dates.standaloneMonths) : number('M');
    case 'E':
    case 'e':
    case 'c':
      if (letter !== 'E' && count < 3) return number('e', letter === 'c' ? 1 : count);
      return name('E', dates.weekdays, dates.standaloneWeekdays);
    case 'a':
      return name('a', dates.dayPeriods);
    case 'b':
    case 'B':
      return periodField(context, letter === 'B', count, pattern);
    case 'S':
      return fractionField(context, count);
    case 'l':
      return '';
  }
  if ('zZOvVXx'.includes(letter)) return zoneField(run, context, pattern);
  return letter in UNITS ? number(letter as Unit) : undefined;
};
