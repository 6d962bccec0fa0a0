import { DateFormat } from '@isoform/date-pattern';
import { datesAndAmounts } from '../formats/date.ts';
import { defaultNumber } from '../formats/default-number.ts';
import type { ArgumentTypes, FormatMaker } from '../formats/value-format.ts';
import { icuDate } from './date.ts';
import { icuNumber, icuSkeleton } from './number.ts';
import { icuRuleBased, RULE_BASED_TYPES } from './spellout.ts';
import { skeletonIn } from './tokens.ts';

function makerOf(type: string, style: string): FormatMaker | undefined {
  switch (type) {
    case 'number':
      return skeletonIn(style) === undefined ? icuNumber : icuSkeleton;
    case 'date':
    case 'time':
      return icuDate;
    default:
      return RULE_BASED_TYPES.includes(type) ? icuRuleBased : undefined;
  }
}

export const ICU_TYPES: ArgumentTypes = {
  defaultNumber,
  objects: ({ locale, timeZone }) =>
    datesAndAmounts(
      () => DateFormat.styled({ dateStyle: 'short', timeStyle: 'short', locale, timeZone }),
      () => icuNumber({ locale }),
    ),
  makerOf,
};
