import type { PluralLocale } from '@isoform/plural-rules/internal';
import { localePart, lookUp, readOptions } from '@isoform/support/internal';
import type { CompactPatterns, PluralForms } from '../locale/abbreviations.ts';
import { compact, currencySymbols, narrowCurrencySymbols, numbers, plurals } from '../locale/en-us.generated.ts';
import { type CurrencyEntry, type LocaleNumbers, localeOf, type NumberLocale } from '../locale/locale.ts';
import { specialSystems, systemZeros } from '../locale/numbering-systems.generated.ts';
import { digitsFrom } from '../locale/symbols.ts';
import type { ReadSkeleton } from './syntax.ts';
import type { Units } from './units/data.ts';

export interface SkeletonNumbers extends LocaleNumbers {
  readonly numberingSystem: string;
  readonly approximatelySign: string;
  readonly minimumGroupingDigits: number;
  readonly patterns: LocaleNumbers['patterns'] & { readonly range: string };
}

/** What skeletons read of a locale. A stem that needs one of the optional parts says how to import it. */
export interface SkeletonLocale extends NumberLocale {
  readonly numbers: SkeletonNumbers;
  readonly plurals: PluralLocale['plurals'];
  readonly compact?: Readonly<Record<'short' | 'long' | 'currency', CompactPatterns>>;
  readonly currencyNames?: Readonly<Record<string, PluralForms>>;
  readonly numberingSystems?: { readonly latn: SkeletonNumbers; readonly [name: string]: Partial<SkeletonNumbers> };
  readonly units?: Units;
  /** A usage picks the units of this region, or of the measurement system or unit that `ms` or `mu` names. */
  readonly region?: string;
  readonly keywords?: Readonly<Record<string, string | undefined>>;
}

export interface NumberFormatterOptions {
  /** By default a built-in `en-US`, which lacks only the names of units and currencies. */
  readonly locale?: SkeletonLocale | undefined;
}

let builtIn: SkeletonLocale | undefined;

function createBuiltIn(): SkeletonLocale {
  const currencies: Record<string, CurrencyEntry> = {};
  for (const [code, symbol] of Object.entries(currencySymbols)) currencies[code] = { symbol };
  for (const [code, narrow] of Object.entries(narrowCurrencySymbols))
    currencies[code] = { ...currencies[code], narrow };
  const systems = Object.entries(systemZeros).map(([name, zero]) => [name, { digits: digitsFrom(zero) }]);
  const numberingSystems = { ...Object.fromEntries(systems), ...specialSystems, latn: numbers };
  return {
    tag: 'en-US',
    currency: 'USD',
    ownCurrencies: {},
    numbers,
    plurals,
    compact,
    currencies,
    numberingSystems,
  } as SkeletonLocale;
}

export function skeletonLocale(options: NumberFormatterOptions | undefined): SkeletonLocale {
  const { locale } = readOptions(options, ['locale']);
  if (locale !== undefined) return localeOf({ locale }) as SkeletonLocale;
  builtIn ??= createBuiltIn();
  return builtIn;
}

/** The locale in the numbering system that the skeleton asks for. */
export function withNumberingSystem(locale: SkeletonLocale, { skeleton, fault }: ReadSkeleton): SkeletonLocale {
  const name = skeleton.numberingSystem;
  if (!name || name === locale.numbers.numberingSystem) return locale;
  const systems = localePart(locale, 'numberingSystems');
  if (!lookUp(systems, name))
    throw fault('numberingSystem', 'Expected a numbering system with ten digits, such as arab');
  return { ...locale, numbers: { ...systems.latn, ...systems[name] } as SkeletonNumbers };
}
