// The root entry's argument types, for a lean message to add one by one.
import type { Formatter } from '../build/formatters.ts';
import { icuDate } from '../formats/icu-date.ts';
import { icuNumber } from '../formats/icu-number.ts';
import { icuNumberOrSkeleton } from '../formats/icu-skeleton.ts';

/** For `number`, with style words and patterns. */
export const numberFormatter: Formatter = { create: icuNumber as never };

/** For `number`, with `::` skeletons as well. */
export const skeletonFormatter: Formatter = { create: icuNumberOrSkeleton as never };

/** For `date` and `time`. */
export const dateFormatter: Formatter = { create: icuDate as never };
