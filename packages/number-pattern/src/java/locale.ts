import { localePart } from '@isoform/support/internal';
import type { LocaleNumbers, NumberLocale } from '../locale.ts';

/** The code for no currency, which is that of a locale without a region. */
export const NO_CURRENCY = 'XXX';

type WithNumbers = Pick<NumberLocale, 'tag' | 'numbers' | 'numberingSystems'>;

/** Java's digits are single UTF-16 units. For a numbering system outside the BMP, such as Adlam, it uses the Latin one. */
export function asJavaLocale<Locale extends WithNumbers>(locale: Locale): Locale {
  const isAstral = (locale.numbers.digits?.length ?? 0) > 10;
  return isAstral
    ? { ...locale, numbers: localePart(locale as WithNumbers, 'numberingSystems').latn as LocaleNumbers }
    : locale;
}
