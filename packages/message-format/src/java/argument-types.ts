import { DateFormat } from '@isoform/date-pattern/java';
import { datesAndAmounts } from '../formats/date.ts';
import { javaDefaultNumber } from '../formats/default-number.ts';
import type { ArgumentTypes, FormatMaker, FormatSettings, ObjectFormat } from '../formats/value-format.ts';
import { javaDate } from './date.ts';
import { isCompactStyle, javaCompact, javaNumber } from './number.ts';

function objects({ locale, timeZone }: FormatSettings): ObjectFormat {
  const format = datesAndAmounts(
    () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
    () => javaNumber({ locale }),
  );
  // Java has a Boolean, which ICU lacks.
  return (value, name) => (typeof value === 'boolean' ? String(value) : format(value, name));
}

function makerOf(type: string, style: string): FormatMaker | undefined {
  if (type === 'number') return isCompactStyle(style) ? javaCompact : javaNumber;
  if (type === 'date' || type === 'time') return javaDate;
  return undefined;
}

export const JAVA_TYPES: ArgumentTypes = {
  defaultNumber: javaDefaultNumber,
  objects,
  makerOf,
  importable: ['list', 'dtf_date'],
  readsBranchesLate: true,
};
