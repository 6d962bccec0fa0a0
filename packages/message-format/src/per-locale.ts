import { checkLocale } from '@isoform/support';
import type { MessageLocale } from './locale.ts';

const BUILT_IN = {};

/** Makes a thing once for each locale object, and for the built-in locale. */
export function perLocale<Made>(make: (locale: MessageLocale | undefined) => Made): (locale?: MessageLocale) => Made {
  const made = new WeakMap<object, Made>();
  return (locale) => {
    const key = locale === undefined ? BUILT_IN : checkLocale(locale);
    if (!made.has(key)) made.set(key, make(locale));
    return made.get(key) as Made;
  };
}
