import type { CoreLocale } from './locale.ts';

/** Makes a thing once for each locale object. */
export function perLocale<Made>(make: (locale: CoreLocale) => Made): (locale: CoreLocale) => Made {
  const made = new WeakMap<object, Made>();
  return (locale) => {
    if (!made.has(locale)) made.set(locale, make(locale));
    return made.get(locale) as Made;
  };
}
