import type { Locale } from '@isoform/locale-data';
import { isCoded, usageFailure } from './failure.ts';
import { type JdkFlags, localeLoader } from './jdk/loader.ts';
import { quoted } from './values.ts';

/** The whole locale, since the built-in default lacks the names of units and currencies. */
export async function localeFor(flags: JdkFlags & { readonly locale?: string }): Promise<Locale> {
  const { locale: tag = 'en-US' } = flags;
  const loadLocale = await localeLoader(flags);
  try {
    return await loadLocale(tag);
  } catch (error) {
    if (!isCoded(error) || error.code !== 'unknown-locale') throw error;
    // The library's own remedy is an option that the command does not have.
    throw usageFailure(`CLDR has no data for the locale ${quoted(tag)}; write a tag such as de or pt-BR`);
  }
}
