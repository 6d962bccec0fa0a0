import { DateFormat } from '@isoform/date-pattern/java';
import { datesAndAmounts } from '../formats/date.ts';
import { javaDefaultNumber } from '../formats/default-number.ts';
import { EN_US_CORE } from '../formats/locale.ts';
import type { ArgumentTypes, FormatMaker, FormatSettings, ObjectFormat, ValueFormat } from '../formats/value-format.ts';
import { orBoolean } from '../formats/values.ts';
import { javaDate } from './date.ts';
import { isDateTimeType, javaDateTime } from './date-time.ts';
import { javaList } from './list.ts';
import { isCompactStyle, javaCompact, javaNumber } from './number.ts';

function objects({ locale, timeZone }: FormatSettings): ObjectFormat {
  return orBoolean(
    datesAndAmounts(
      () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
      () => javaNumber({ locale }),
    ),
  );
}

function listOfAnything(settings: FormatSettings): ValueFormat {
  return javaList(settings, { numbers: javaDefaultNumber(settings.locale ?? EN_US_CORE), objects: objects(settings) });
}

function makerOf(type: string, style: string): FormatMaker | undefined {
  if (type === 'number') return isCompactStyle(style) ? javaCompact : javaNumber;
  if (type === 'date' || type === 'time') return javaDate;
  if (type === 'list') return listOfAnything;
  return isDateTimeType(type) ? javaDateTime : undefined;
}

export const JAVA_TYPES: ArgumentTypes = {
  defaultNumber: javaDefaultNumber,
  objects,
  makerOf,
  readsBranchesLate: true,
};
