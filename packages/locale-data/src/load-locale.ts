/// <reference path="./generated.d.ts" />
import { quote, rangeError } from '@isoform/support/internal';
import { registry } from '#registry';
import type { Numbers } from './parts/numbers.ts';
import { lookUp } from './registry.ts';
import { nearestLocale, withoutAliases } from './resolve.ts';
import { readTag } from './tag.ts';
import type { Locale } from './types.ts';

export interface LoadLocaleOptions {
  /** The tag to load in place of one that is malformed or has no data, such as `en`. Without it, those are errors. */
  readonly fallback?: string | undefined;
}

function numbersIn({ numberingSystems }: Locale, numberingSystem: string): Numbers {
  const changes = lookUp(numberingSystems, numberingSystem);
  if (!changes) {
    const message = `The numbering system ${quote(numberingSystem)} has no decimal digits; use one such as "latn" or "arab"`;
    throw rangeError(message, 'unknown-locale');
  }
  return { ...numberingSystems.latn, ...changes, numberingSystem };
}

async function load(tag: string): Promise<Locale> {
  const subtags = withoutAliases(readTag(tag), registry);
  const loader = lookUp(registry.loaders, nearestLocale(subtags, registry));
  if (!loader) {
    const message = `CLDR has no data for the locale ${quote(tag)}; check the tag, or pass { fallback: 'en' }`;
    throw rangeError(message, 'unknown-locale');
  }
  const { default: locale } = await loader();
  const region = lookUp(registry.regions, subtags.region);
  const numbers = subtags.numberingSystem ? numbersIn(locale, subtags.numberingSystem) : locale.numbers;
  // Formatters cache by locale object, so the usual case gives the same one every time.
  const isSame = numbers === locale.numbers && (!region || locale.tag.endsWith(`-${subtags.region}`));
  return isSame ? locale : { ...locale, ...region, numbers };
}

/**
 * Loads a whole locale, and no other, by its BCP 47 tag or its Java name.
 *
 * @example
 * ```ts
 * (await loadLocale('zh_TW')).tag; // => 'zh-Hant-TW'
 * (await loadLocale('ar-EG-u-nu-latn')).numbers.decimal; // => '.'
 * (await loadLocale('xx', { fallback: 'en' })).tag; // => 'en'
 * await loadLocale('xx'); // throws unknown-locale
 * ```
 */
export async function loadLocale(tag: string, options?: LoadLocaleOptions): Promise<Locale> {
  try {
    return await load(tag);
  } catch (error) {
    if (options?.fallback === undefined || (error as { code?: string }).code !== 'unknown-locale') throw error;
    return load(options.fallback);
  }
}

/**
 * The tags that can be imported, as `@isoform/locale-data/<tag>`.
 *
 * @example
 * ```ts
 * availableLocales().includes('de-CH'); // => true
 * ```
 */
export function availableLocales(): string[] {
  return Object.keys(registry.loaders);
}
