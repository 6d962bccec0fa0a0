import { DateFormat } from '@isoform/date-pattern/java';
import type { Dialect } from '../build/dialect.ts';
import { javaDefaultNumber } from '../formats/default-number.ts';
import { javaDate } from '../formats/java-date.ts';
import { isCompactStyle, javaCompact, javaNumber } from '../formats/java-number.ts';
import { objectFormat } from '../formats/objects.ts';

export const JAVA: Dialect = {
  defaultNumber: javaDefaultNumber,
  objects({ locale, timeZone }) {
    const format = objectFormat(
      () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
      () => javaNumber({ locale }),
    );
    // Java has a Boolean, which ICU lacks.
    return (value, name) => (typeof value === 'boolean' ? `${value}` : format(value, name));
  },
  readsBranchesLate: true,
  formats: {
    number: (settings) => (isCompactStyle(settings.style ?? '') ? javaCompact : javaNumber)(settings),
    date: javaDate,
    time: javaDate,
  },
  // These print lists and the types of java.time.
  unsupportedTypes: /^(list|dtf_(date|time|datetime)|(basic_)?iso_\w+|rfc_1123_date_time)$/,
};
