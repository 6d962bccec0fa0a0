import type { IcuProperties } from './options.ts';
import type { AffixPair } from './syntax.ts';

export interface SignedAffixes {
  readonly positive: AffixPair;
  readonly negative: AffixPair;
}

/** An option's literal text in pattern syntax. */
function quoteAffix(text: string | undefined): string | undefined {
  return text?.replace(/'/g, "''").replace(/[-+%‰¤][-+%‰¤']*/g, "'$&'");
}

/** The affixes as a pattern has them, with those of the options over them. */
export function patternAffixes(properties: IcuProperties): SignedAffixes {
  const { positive, negative = withMinus(positive) } = properties;
  return {
    positive: {
      prefix: quoteAffix(properties.positivePrefix) ?? positive.prefix,
      suffix: quoteAffix(properties.positiveSuffix) ?? positive.suffix,
    },
    negative: {
      prefix: quoteAffix(properties.negativePrefix) ?? negative.prefix,
      suffix: quoteAffix(properties.negativeSuffix) ?? negative.suffix,
    },
  };
}

/** The negative affixes that positive ones imply. */
export function withMinus({ prefix, suffix }: AffixPair): AffixPair {
  return { prefix: `-${prefix}`, suffix };
}

/** Whether one of the affixes has one of the symbols outside quotes. */
export function hasSymbol(symbols: RegExp, ...pairs: (AffixPair | undefined)[]): boolean {
  const isIn = (affix: string): boolean => symbols.test(affix.replace(/'[^']*'/g, ''));
  return pairs.some((pair) => pair && (isIn(pair.prefix) || isIn(pair.suffix)));
}

/** The affixes of each sign as they are shown. A plus sign that is asked for stands where the minus sign would. */
export function shownAffixes(properties: IcuProperties): SignedAffixes {
  const { positive, negative } = patternAffixes(properties);
  if (!properties.signAlwaysShown || hasSymbol(/\+/, positive)) return { positive, negative };
  const { prefix, suffix } = hasSymbol(/-/, negative) ? negative : withMinus(positive);
  return { positive: { prefix: prefix.replace(/-/g, '+'), suffix: suffix.replace(/-/g, '+') }, negative };
}
