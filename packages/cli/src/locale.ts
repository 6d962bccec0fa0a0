import { loadLocale } from '@isoform/locale-data';
import { isCoded, usageFailure } from './failure.ts';
import { quoted } from './values.ts';

/** The whole locale, since the built-in default lacks the names of units and currencies. */
export async function localeFor(tag = 'en-US'): ReturnType<typeof loadLocale> {
  try {
    return await loadLocale(tag);
  } catch (error) {
    if (!isCoded(error) || error.code !== 'unknown-locale') throw error;
    // The library's own remedy is an option that the command does not have.
    throw usageFailure(`CLDR has no data for the locale ${quoted(tag)}; write a tag such as de or pt-BR`);
  }
}
