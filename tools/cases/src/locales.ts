import { createRequire } from 'node:module';
import { absentFromIcu, differingInIcu } from './icu-locales.generated.ts';
import type { Topic } from './question.ts';

const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');

/** CLDR's own list rather than Isoform's, so that a locale that Isoform lost shows as a difference. */
export const cldrLocales: readonly string[] = availableLocales.full;

/** The topics that read each kind of locale data. */
const READERS: Record<keyof typeof differingInIcu, RegExp> = {
  numbers: /./,
  units: /^(skeleton|unit|message)/,
  dates: /^(date|message)/,
};

/** Node's ICU has an earlier CLDR, so it is a reference only where it has the same data. Isoform has the JDK's own. */
export function localesFor({ name, reference }: Topic): readonly string[] {
  if (reference !== 'icu') return cldrLocales;
  const differing = Object.entries(differingInIcu)
    .filter(([kind]) => READERS[kind as keyof typeof READERS].test(name))
    .flatMap(([, byTag]) => Object.keys(byTag));
  const leftOut = new Set([...absentFromIcu, ...differing]);
  return cldrLocales.filter((tag) => !leftOut.has(tag));
}
