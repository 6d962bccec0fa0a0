// The rules by which java.text.SimpleDateFormat reads a date.
import { momentAt } from '../calendar/calendar.ts';
import type { Context, Measure } from '../engine/context.ts';
import type { ParseDate } from '../engine/formatter.ts';
import type { IsoOffsetField } from '../engine/offsets.ts';
import type { Unit } from '../engine/settings.ts';
import type { DateLocale } from '../locale/types.ts';
import { createParser, nameParser, numberParser } from '../parse/parser.ts';
import { type FieldParser, type Scanner, scanLiteral } from '../parse/scanner.ts';
import { offsetParser, zoneNameParser } from '../parse/zones.ts';
import { type JavaZoneNameField, javaNamer, zoneNameField } from './zones.ts';

const GENERAL_OFFSET =
  /^(?:GMT(?=.\d\d?:)|(?=.(?:[01]\d|2[0-3])[0-5]\d))([+-])([01]\d|2[0-3]|\d):?([0-5]\d)|^(?:GMT(?![+-])|UTC)/i;
const ISO_HOURS = /^([+-])([01]\d|2[0-3])|^Z/;
const ISO_BASIC = /^([+-])([01]\d|2[0-3])([0-5]\d)|^Z/;
const ISO_EXTENDED = /^([+-])([01]\d|2[0-3]):([0-5]\d)|^Z/;

/** A calendar that is not lenient demands that the instant gives back every value that was read. */
function givesBackValues({ values, isShortYear, toInstant }: Scanner, time: number, context: Context): boolean {
  const offset = toInstant ? time - toInstant(time) : context.zone.offsetAt(time);
  const moment = momentAt(time, offset, context.calendar);
  return [...values].every(([unit, value]) => {
    const actual = (context.measures[unit as Unit] as Measure)(moment, context);
    return value === (isShortYear && (unit === 'year' || unit === 'weekYear') ? actual % 100 : actual);
  });
}

export function javaParser(context: Context, locale: DateLocale, isStrict: boolean): ParseDate {
  const zoneParser = (field: JavaZoneNameField): FieldParser =>
    zoneNameParser(context, javaNamer(field, context), offsetParser(context, GENERAL_OFFSET, field));

  function isoOffsetParser({ most, separator, zero }: IsoOffsetField): FieldParser {
    // `Z` reads all that `z` does.
    if (!zero) return zoneParser(zoneNameField(locale, 'short'));
    if (most === 1) return offsetParser(context, ISO_HOURS);
    return offsetParser(context, separator ? ISO_EXTENDED : ISO_BASIC);
  }

  return createParser(context, {
    parsers: { number: numberParser, name: nameParser, isoOffset: isoOffsetParser, javaZoneName: zoneParser },
    isNumeric: ({ type }) => type === 'number',
    scanLiteral: (scanner, literal) => scanLiteral(scanner, literal, isStrict),
    isValid: isStrict ? givesBackValues : undefined,
  });
}
