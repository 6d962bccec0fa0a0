import { type AffixPair, patternAffixes, shownAffixes } from '../affixes.ts';
import type { IcuProperties } from '../options.ts';

/** A way to wrap a number, in pattern syntax. */
export type AffixChoice = readonly [prefix: string, suffix: string, negative: boolean];

/** What a parse may find around the number, longest first. Lenient parsing also takes half of a pair. */
export function affixChoices(properties: IcuProperties): AffixChoice[] {
  const [[prefix, suffix], [negativePrefix, negativeSuffix]] = patternAffixes(properties);
  // Lenient parsing understands these symbols wherever they stand.
  const isOnlySymbols = /^[-+~%‰¤\s\p{Bidi_C}]*$/u.test(prefix + suffix + negativePrefix + negativeSuffix);
  if (!properties.strict && isOnlySymbols && !/[-+]/.test(suffix + negativeSuffix)) return [];

  const choices = shownAffixes(properties).flatMap(([before, after]: AffixPair, sign) => {
    // Where every number has a sign, ICU takes none without one.
    if (properties.signAlwaysShown && !before && !after) return [];
    const pair: AffixChoice[] = [[before, after, sign > 0]];
    if (!properties.strict && before && after) pair.push([before, '', sign > 0], ['', after, sign > 0]);
    return pair;
  });
  return choices.sort((a, b) => b[0].length - a[0].length || b[1].length - a[1].length);
}
