import { patternAffixes, shownAffixes } from '../affixes.ts';
import type { IcuProperties } from '../options.ts';
import type { AffixPair } from '../syntax.ts';

/** A way to wrap a number, in pattern syntax. */
export interface AffixChoice extends AffixPair {
  readonly isNegative: boolean;
}

/** Lenient parsing understands these symbols wherever they stand, and skips the blanks and bidi marks. */
const ONLY_SYMBOLS = /^[-+~%‰¤\s\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]*$/;

function needsAffixes(properties: IcuProperties): boolean {
  const { positive, negative } = patternAffixes(properties);
  const suffixes = positive.suffix + negative.suffix;
  return (
    !!properties.strict || /[-+]/.test(suffixes) || !ONLY_SYMBOLS.test(positive.prefix + negative.prefix + suffixes)
  );
}

/** Lenient parsing also takes half of a pair. */
function choicesOf({ prefix, suffix }: AffixPair, isNegative: boolean, properties: IcuProperties): AffixChoice[] {
  // Where every number has a sign, ICU takes none without one.
  if (properties.signAlwaysShown && !prefix && !suffix) return [];
  const whole = { prefix, suffix, isNegative };
  return properties.strict || !prefix || !suffix
    ? [whole]
    : [whole, { ...whole, suffix: '' }, { ...whole, prefix: '' }];
}

/** What a parse may find around the number, longest first. */
export function affixChoices(properties: IcuProperties): AffixChoice[] {
  if (!needsAffixes(properties)) return [];
  const { positive, negative } = shownAffixes(properties);
  const choices = choicesOf(positive, false, properties).concat(choicesOf(negative, true, properties));
  // The last key keeps the order of equals on engines whose sort does not.
  return [...choices].sort(
    (a, b) =>
      b.prefix.length - a.prefix.length || b.suffix.length - a.suffix.length || choices.indexOf(a) - choices.indexOf(b),
  );
}
