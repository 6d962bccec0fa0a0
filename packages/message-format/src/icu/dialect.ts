import { DateFormat } from '@isoform/date-pattern';
import type { Dialect } from '../build/dialect.ts';
import { defaultNumber } from '../formats/default-number.ts';
import { icuDate } from '../formats/icu-date.ts';
import { icuNumber } from '../formats/icu-number.ts';
import { icuNumberOrSkeleton } from '../formats/icu-skeleton.ts';
import { objectFormat } from '../formats/objects.ts';

export const ICU: Dialect = {
  defaultNumber,
  objects: ({ locale, timeZone }) =>
    objectFormat(
      () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
      () => icuNumber({ locale }),
    ),
  formats: { number: icuNumberOrSkeleton, date: icuDate, time: icuDate },
  unsupportedTypes: /^(spellout|ordinal|duration)$/,
};
