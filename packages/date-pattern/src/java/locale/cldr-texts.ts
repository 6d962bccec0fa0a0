// The texts that Java has where it agrees with CLDR. The generator of locale-data stores only what differs from these.
import type { DateNames, DateStyles, DatesData } from '../../locale/types.ts';

/** Names by the pattern letters that print them, such as `MMMM`, and the patterns of the styles from full to short. */
export type Texts = Readonly<Record<string, readonly string[] | undefined>>;

export type StyleKey = 'dateFormats' | 'timeFormats' | 'dateTimeFormats';

const NOON = 2;

const inOrder = ({ full, long, medium, short }: DateStyles): string[] => [full, long, medium, short];

function namesOf(dates: DatesData, letter: string): DateNames {
  const { quarters, months, weekdays } = dates;
  const { standaloneQuarters = quarters, standaloneMonths = months, standaloneWeekdays = weekdays } = dates;
  const byLetter: Record<string, DateNames> = {
    G: dates.eras,
    Q: quarters,
    q: standaloneQuarters,
    M: months,
    L: standaloneMonths,
    E: weekdays,
    c: standaloneWeekdays,
  };
  return byLetter[letter] as DateNames;
}

/** The periods of the 24 hours, then those of midnight and of noon. */
function dayPeriods({ periodOfHour }: DatesData, names: readonly string[]): string[] {
  const byHour = periodOfHour.map((period) => names[period] as string);
  return [...byHour, byHour[0] as string, names[NOON] || (byHour[12] as string)];
}

/** For `DateTimeFormatter`. */
export function cldrTimeTexts(dates: DatesData, key: string): readonly string[] {
  if (key.endsWith('Formats')) return inOrder(dates[key as StyleKey]);
  if (key === 'a') return dates.dayPeriods.wide.slice(0, 2);
  if (key === 'O') return [dates.gmtFormat.replace('{0}', '').trim()];
  if (key[0] === 'B') return dayPeriods(dates, dates.dayPeriods[key.length < 5 ? 'wide' : 'narrow']);
  const names = namesOf(dates, key[0] as string);
  return key.length === 3 ? names.abbreviated : key.length === 4 ? names.wide : names.narrow;
}

/** For `SimpleDateFormat`, from those of `DateTimeFormatter`. */
export function textsFromTime(timeTexts: (key: string) => readonly string[], key: string): readonly string[] {
  if (key === 'GGGG') return timeTexts('GGG');
  if (!key.endsWith('Formats')) return timeTexts(key);
  // The styles have two letters that SimpleDateFormat lacks: flexible day periods and stand-alone weekdays.
  return timeTexts(key).map((pattern) =>
    pattern.replace(/'[^']*'|[Bc]/g, (text) => ({ B: 'a', c: 'E' })[text] ?? text),
  );
}
