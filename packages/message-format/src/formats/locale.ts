import type { DateLocale } from '@isoform/date-pattern';
import { EN_US_NUMBERS, EN_US_PLURALS, type SpelloutLocale } from '@isoform/number-pattern/internal';
import type { SkeletonLocale } from '@isoform/number-pattern/skeleton';
import type { PluralLocale } from '@isoform/plural-rules';

export type ListType = 'standard' | 'or' | 'unit';

/** How Java's `ListFormat` joins two items, three, and the start, middle and end of more. */
export type ListPatterns = Readonly<Record<'two' | 'three' | 'start' | 'middle' | 'end', string>>;

interface ListLocale {
  readonly jdkLists?: Readonly<Record<ListType, ListPatterns>>;
}

/** What a message reads of a locale. Numbers and plurals need only the core; other types name the part that they need. */
export type MessageLocale = SkeletonLocale & PluralLocale & DateLocale & Pick<SpelloutLocale, 'spellout'> & ListLocale;

/** What plurals and plain numbers read of it. */
export type CoreLocale = Pick<MessageLocale, 'tag' | 'numbers' | 'plurals'>;

/** The built-in locale. The steps do not default to it, so that a compiled catalog does not carry it. */
export const EN_US_CORE: CoreLocale = { tag: 'en-US', numbers: EN_US_NUMBERS, plurals: EN_US_PLURALS };

/** Makes a thing once for each locale object. */
export function perLocale<Made>(make: (locale: CoreLocale) => Made): (locale: CoreLocale) => Made {
  const byLocale = new WeakMap<object, Made>();
  return (locale) => {
    let made = byLocale.get(locale);
    if (made === undefined) {
      made = make(locale);
      byLocale.set(locale, made);
    }
    return made;
  };
}
