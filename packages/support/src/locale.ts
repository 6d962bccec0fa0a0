import { rangeError, typeError } from './errors.ts';

/**
 * Returns `options.locale` once it is known to be a locale object: a tag is the usual mistake. `fields` are those of
 * a locale's core that the caller is about to read.
 */
export function checkLocale<Locale extends { readonly tag: string }>(
  locale: Locale,
  ...fields: readonly (keyof Locale & string)[]
): Locale {
  if (!locale?.tag) {
    const tag = typeof locale === 'string' ? locale : 'de';
    throw typeError(
      `The locale must be an object, not a tag: import locale from '@isoform/locale-data/${tag}', or await loadLocale('${tag}')`,
    );
  }
  const missing = fields.find((field) => !locale[field]);
  if (missing) throw typeError(`The locale has no ${missing}; use one from '@isoform/locale-data'`);
  return locale;
}

/** Returns a part of a locale that is an import of its own, or says how to add it. */
export function localePart<Locale extends { readonly tag: string }, Part extends keyof Locale & string>(
  locale: Locale,
  part: Part,
): NonNullable<Locale[Part]> {
  const data = locale[part];
  if (!data) {
    throw rangeError(
      `The locale lacks a part: import ${part} from '@isoform/locale-data/${locale.tag}/${part}' and pass { ...locale, ${part} }`,
      'missing-locale-data',
    );
  }
  return data;
}
