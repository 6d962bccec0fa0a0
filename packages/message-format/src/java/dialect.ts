import { DateFormat } from '@isoform/date-pattern/java';
import type { Dialect } from '../build/dialect.ts';
import { javaDefaultNumber } from '../formats/default-number.ts';
import { javaDate } from '../formats/java-date.ts';
import { isCompactStyle, javaCompact, javaNumber } from '../formats/java-number.ts';
import { objectFormat } from '../formats/objects.ts';

export const JAVA: Dialect = {
  defaultNumber: javaDefaultNumber,
  objects: ({ locale, timeZone }) =>
    objectFormat(
      () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
      () => javaNumber({ locale }),
    ),
  formats: {
    number: (settings) => (isCompactStyle(settings.style ?? '') ? javaCompact : javaNumber)(settings),
    date: javaDate,
    time: javaDate,
  },
  // These print lists and the types of java.time.
  unsupportedTypes: /^(list|dtf_(date|time|datetime)|(basic_)?iso_\w+|rfc_1123_date_time)$/,
};
