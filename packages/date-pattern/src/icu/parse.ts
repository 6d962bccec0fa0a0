// ICU's rules for reading a date.
import { modulo, momentAt } from '../calendar/calendar.ts';
import type { Context } from '../engine/context.ts';
import { fieldFormat } from '../engine/format.ts';
import type { ParseDate } from '../engine/formatter.ts';
import type { GmtFormats } from '../engine/offsets.ts';
import type { Field } from '../engine/settings.ts';
import { createParser, nameParser, numberParser } from '../parse/parser.ts';
import { type FieldParser, scanInteger, scanLiteral, scanName, store } from '../parse/scanner.ts';
import { offsetParser, zoneNameParser } from '../parse/zones.ts';
import { FIRST_YEAR } from './calendar.ts';
import { type FractionField, NOON, type PeriodField } from './fields.ts';

const ANY_OFFSET = /^(?:GMT|UTC)?([+-])([01]\d|2[0-3]|\d)(?::?([0-5]\d))?(?::?([0-5]\d))?|^(?:Z|GMT|UTC)/;

function fractionParser({ width }: FractionField, context: Context): FieldParser {
  return (scanner, abuts) => {
    const integer = scanInteger(scanner, context, abuts ? width : undefined);
    if (!integer || integer.value < 0) return false;
    return store(scanner, 'millisecond', Math.floor(Number(`${integer.value}e${3 - integer.length}`)));
  };
}

function periodParser({ names, alsoRead = [], periodOfHour }: PeriodField): FieldParser {
  return (scanner) => {
    const period = scanName(scanner, [names, ...alsoRead]);
    if (period <= NOON) return period >= 0 && store(scanner, 'halfDay', Math.min(period, 1));
    const start = periodOfHour.findIndex(
      (each, hour) => each === period && periodOfHour[modulo(hour - 1, 24)] !== period,
    );
    const length = periodOfHour.filter((each) => each === period).length;
    return start >= 0 && store(scanner, 'periodMiddle', start + Math.floor(length / 2));
  };
}

export function icuParser(context: Context, formats: GmtFormats): ParseDate {
  const parseOffset = offsetParser(context, ANY_OFFSET, formats);
  function zoneParser(field: Field): FieldParser {
    const format = fieldFormat(field, context);
    const nameAt = (time: number): string => format(momentAt(time, context.zone.offsetAt(time), context.calendar));
    return zoneNameParser(context, nameAt, parseOffset);
  }
  return createParser(context, {
    parsers: {
      number: numberParser,
      name: nameParser,
      fraction: fractionParser,
      period: periodParser,
      isoOffset: () => parseOffset,
      gmtOffset: () => parseOffset,
      zoneName: zoneParser,
      zonePlace: zoneParser,
      japaneseYear: () => (scanner) =>
        scanName(scanner, [[FIRST_YEAR]]) === 0
          ? store(scanner, 'year', 1)
          : numberParser({ type: 'number', unit: 'year', width: 3 }, context)(scanner),
    },
    isNumeric: ({ type }) => type === 'number' || type === 'fraction',
    scanLiteral,
  });
}
