import type { DateLocale } from '@isoform/date-pattern';
import type { SkeletonLocale } from '@isoform/number-pattern/skeleton';
import type { PluralLocale } from '@isoform/plural-rules';

/** What a message reads of a locale. Numbers and plurals need only the core; dates need the part `dates`. */
export type MessageLocale = SkeletonLocale & PluralLocale & DateLocale;
