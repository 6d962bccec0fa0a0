// Fits a CLDR locale to what a tag asks for beyond it: a region that has no locale of its own, and keywords. The rules
// are ICU's. Keywords that concern one formatter alone (`ca`, `hc`, `cf`, `ms`, `mu`) are left for it to read.
import { lookUp, quote, rangeError, type Subtags } from '@isoform/support/internal';
import type { Numbers } from '../parts/numbers.ts';
import type { Registry } from '../registry.ts';
import type { Locale } from '../types.ts';

const WORLD = '001';
const UNKNOWN_REGION = 'ZZ';
const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** The country of a subdivision such as `gbsct`, or `dezzzz` for all of Germany. */
function countryOf(subdivision: string | undefined, { regions }: Registry): string | undefined {
  const country = /^([a-z]{2})\w{1,4}$/.exec(subdivision ?? '')?.[1]?.toUpperCase();
  return country !== UNKNOWN_REGION && lookUp(regions, country) ? country : undefined;
}

function inRegion(locale: Locale, { region, keywords }: Subtags, registry: Registry): Locale {
  const named = countryOf(keywords.rg, registry) ?? region;
  const wanted = named ?? countryOf(keywords.sd, registry);
  if (!wanted || locale.tag.split('-').includes(wanted)) return locale;
  const regional = lookUp(registry.regions, wanted) ?? registry.regions[WORLD];
  // A region that is only inferred gives neither its currency nor its clock.
  return { ...locale, ...regional, ...(!named && { currency: locale.currency, clockRegion: locale.region }) };
}

/** CLDR's JSON lacks the locale `en-US-POSIX`, which prints numbers as C does. */
function asPosix(locale: Locale): Locale {
  const { numbers, numberingSystems } = locale;
  const plain = { decimal: '0.######', scientific: '0.000000E+000' };
  const patterns = { ...numbers.patterns, ...plain, percent: '0%', currency: '¤\u00a00.00' };
  const latn: Numbers = { ...numbers, infinity: 'INF', perMille: '0/00', patterns };
  // This system has its own patterns for percentages and money, and the locale's for the rest.
  const arab = { ...numberingSystems.arab, patterns: { ...patterns, ...numberingSystems.arab?.patterns, ...plain } };
  return { ...locale, numbers: latn, numberingSystems: { ...numberingSystems, latn, arab } };
}

function numbersIn({ numberingSystems }: Locale, numberingSystem: string): Numbers {
  const changes = lookUp(numberingSystems, numberingSystem);
  if (!changes) {
    const message = `The numbering system ${quote(numberingSystem)} has no decimal digits; use one such as "latn" or "arab"`;
    throw rangeError(message, 'unknown-locale');
  }
  return { ...numberingSystems.latn, ...changes, numberingSystem };
}

/** As in both references, a currency, a region or a day that is malformed counts as absent. */
export function tailor(cldrLocale: Locale, subtags: Subtags, registry: Registry): Locale {
  const { variants, keywords } = subtags;
  if (keywords.tz) {
    const message = `A locale cannot carry a time zone; remove "tz-${keywords.tz}" from the tag, and pass the option timeZone`;
    throw rangeError(message, 'unsupported');
  }
  const isPosix = cldrLocale.tag === 'en-US' && (keywords.va === 'posix' || variants.includes('posix'));
  const locale = inRegion(isPosix ? asPosix(cldrLocale) : cldrLocale, subtags, registry);
  if (Object.keys(keywords).length === 0) return locale;
  const { nu, cu = '', fw = '' } = keywords;
  return {
    ...locale,
    keywords,
    ...(nu && { numbers: numbersIn(locale, nu) }),
    ...(/^[a-z]{3}$/.test(cu) && { currency: cu.toUpperCase() }),
    ...(DAYS.includes(fw) && { week: { ...locale.week, firstDay: DAYS.indexOf(fw) + 1 } }),
  };
}
