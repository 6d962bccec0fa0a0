// Respells the names that platforms have for locales as tags.
import { lookUp, type Table } from '../table.ts';

/** Names whose pieces would be misread one by one: `nyn` is Nyankole, and `chs` no language at all. */
const WHOLE_NAMES: Table<string> = {
  c: 'en-us-posix',
  posix: 'en-us-posix',
  'no-bok': 'nb',
  'no-bokmal': 'nb',
  'no-nyn': 'nn',
  'no-nynorsk': 'nn',
  'zh-chs': 'zh-hans',
  'zh-cht': 'zh-hant',
};

/** POSIX's modifiers that change the output. Any other, such as `valencia`, is a variant. */
const MODIFIERS: Table<string> = {
  latin: 'latn',
  cyrillic: 'cyrl',
  devanagari: 'deva',
  iqtelif: 'latn',
  euro: 'u-cu-eur',
};

/** ICU's long names, where BCP 47 has others. */
const KEYS: Table<string> = {
  calendar: 'ca',
  currency: 'cu',
  hours: 'hc',
  measure: 'ms',
  numbers: 'nu',
  timezone: 'tz',
};
const VALUES: Table<string> = { gregorian: 'gregory', imperial: 'uksystem', fahrenheit: 'fahrenhe' };

/** What follows `@`: a modifier such as `latin`, or keywords such as `calendar=buddhist;numbers=thai`. */
function afterAtSign(text: string): string {
  if (!text.includes('=')) return lookUp(MODIFIERS, text) ?? text;
  const keywords = text.split(';').flatMap((keyword) => {
    const [name = '', value = ''] = keyword.split('=');
    const key = lookUp(KEYS, name) ?? name;
    // The other long keys, such as `collation`, have no bearing on formats.
    return key.length === 2 ? [key, lookUp(VALUES, value) ?? value] : [];
  });
  return ['u', ...keywords].join('-');
}

/**
 * In lower case, and not checked. A script may come after the region.
 * - Java: `pt_BR`, `sr_RS_#Latn`, `th_TH_TH_#u-nu-thai`
 * - Android: `zh-rTW`, `b+sr+Latn`
 * - POSIX: `de_DE.UTF-8`, `sr_RS@latin`, `C`
 * - ICU: `th@calendar=gregorian`
 */
export function asBcp47(name: string): string {
  const [head = '', ...tail] = name.toLowerCase().split('@');
  const base = head
    .replace(/\.[\w-]+$/, '')
    .replace(/^b\+/, '')
    .replace(/[-_+#]+/g, '-')
    .replace(/^(\w+)-r([a-z]{2})$/, '$1-$2');
  return [lookUp(WHOLE_NAMES, base) ?? base, ...tail.map(afterAtSign)].join('-');
}
