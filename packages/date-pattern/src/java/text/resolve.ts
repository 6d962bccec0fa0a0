// The meaning of the pattern letters of java.text.SimpleDateFormat.
import { syntaxError } from '@isoform/support/internal';
import type { IsoOffsetField } from '../../engine/offsets.ts';
import type { DateSettings, NameField, NumberField, Unit } from '../../engine/settings.ts';
import { type Pattern, patternSyntax, type Run, resolveRuns } from '../../syntax/pattern.ts';
import type { JavaLocale } from '../locale/locale.ts';
import { zoneNamingOf } from '../zones/names.ts';
import type { ImperialYearField } from './calendars.ts';
import type { JavaZoneNameField } from './zone-field.ts';

export type JavaField = NumberField | NameField | ImperialYearField | IsoOffsetField | JavaZoneNameField;

const UNIT_BY_LETTER: Readonly<Record<string, Unit>> = {
  M: 'month',
  L: 'month',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  d: 'day',
  D: 'dayOfYear',
  F: 'weekdayInMonth',
  u: 'weekday',
  K: 'h11',
  h: 'h12',
  H: 'h23',
  k: 'h24',
  m: 'minute',
  s: 'second',
  S: 'millisecond',
};

/** Prints the names of `letter` at the run's width, and reads both widths of each of `readLetters`, the wide first. */
function nameField(unit: Unit, letter: string, count: number, readLetters: string, { texts }: JavaLocale): NameField {
  const alsoRead = readLetters.split('').flatMap((each) => [texts(each.repeat(4)), texts(each.repeat(3))]);
  return { type: 'name', unit, names: texts(letter.repeat(count > 3 ? 4 : 3)), alsoRead };
}

function yearField({ letter, count }: Run, { calendar, firstYear }: JavaLocale): JavaField {
  if (calendar !== 'japanese') {
    return {
      type: 'number',
      unit: letter === 'Y' ? 'weekYear' : 'year',
      width: count,
      ...(count === 2 && { isCut: true }),
    };
  }
  // This calendar has no week years, and never cuts a year. From four letters on, a year is a name, so it is not padded.
  if (count > 3 && firstYear) return { type: 'imperialYear', unit: 'year', width: 1, firstYear };
  return { type: 'number', unit: 'year', width: count > 3 ? 1 : count };
}

function isoOffsetField({ count, offset }: Run, { source }: Pattern): IsoOffsetField {
  if (count > 3) throw syntaxError('An ISO 8601 offset is X, XX or XXX', source, offset);
  const numbers = Math.min(count, 2);
  return { type: 'isoOffset', least: numbers, most: numbers, separator: count === 3 ? ':' : '', zero: 'Z' };
}

function fieldOf(run: Run, locale: JavaLocale, pattern: Pattern): JavaField | undefined {
  const { letter, count } = run;
  const unit = UNIT_BY_LETTER[letter];
  if (unit === 'month' && count > 2) {
    // A month that is the sole field stands alone.
    const form = pattern.runs.length === 1 ? 'L' : letter;
    return nameField(unit, form, count, letter === 'L' ? 'LM' : form, locale);
  }
  if (unit) return { type: 'number', unit, width: count };
  switch (letter) {
    case 'y':
    case 'Y':
      return yearField(run, locale);
    case 'G':
      return nameField('era', 'G', count, 'G', locale);
    case 'E':
      return nameField('weekday', 'E', count, 'E', locale);
    case 'a':
      return { type: 'name', unit: 'halfDay', names: locale.texts('a') };
    case 'z':
      return { type: 'javaZoneName', ...zoneNamingOf(locale, count > 3 ? 'long' : 'short') };
    case 'Z':
      return { type: 'isoOffset', least: 2, most: 2 };
    case 'X':
      return isoOffsetField(run, pattern);
    default:
      return undefined;
  }
}

export function resolveJava(source: string, locale: JavaLocale): DateSettings {
  const pattern = patternSyntax(source);
  if (pattern.openQuote >= 0) {
    throw syntaxError("Close this quote, or write '' for an apostrophe", source, pattern.openQuote);
  }
  const { digits, minusSign, week } = locale;
  return { fields: resolveRuns(pattern, (run) => fieldOf(run, locale, pattern)), digits, minusSign, week };
}
