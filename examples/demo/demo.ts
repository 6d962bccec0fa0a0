import { readdirSync, readFileSync } from 'node:fs';
import { MessageBundle, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';

const folder = new URL('messages/', import.meta.url);
const files = readdirSync(folder).map((name) => readCatalog(name, readFileSync(new URL(name, folder))));
const order = { name: 'Ada', count: 22, total: 1234.5, day: new Date('2030-03-01') };

for (const tag of ['en-US', 'de-CH', 'pl-PL', 'ja-JP']) {
  const locale = await loadLocale(tag);
  const bundle = new MessageBundle(files, { locale, formatter: (pattern) => new MessageFormat(pattern, { locale }) });
  console.log(`${tag}
  ${bundle.format('cart', order)}
  ${bundle.format('delivery', order)}
  #,##0.00;(#)    ${new DecimalFormat('#,##0.00;(#)', { locale }).format(-1234567.891)}
  ::compact-long  ${new NumberFormatter('compact-long', { locale }).format(2_500_000)}
`);
}

const [icu, java] = [new DecimalFormat('0.00'), new JavaDecimalFormat('0.00')];
console.log(`2.675 under 0.00 is ${icu.format(2.675)} in ICU and ${java.format(2.675)} in Java.`);
