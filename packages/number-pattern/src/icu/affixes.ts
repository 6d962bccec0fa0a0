import type { IcuProperties } from './options.ts';

/** A prefix and a suffix in pattern syntax. */
export type AffixPair = readonly [prefix: string, suffix: string];

function quoteAffix(text: string | undefined): string | undefined {
  return text?.replaceAll("'", "''").replace(/[-+%‰¤][-+%‰¤']*/g, "'$&'");
}

/** The affixes as a pattern has them, and whether the negative ones are more than a minus sign in front. */
export function patternAffixes(properties: IcuProperties): [AffixPair, AffixPair, explicitNegative: boolean] {
  const [prefix, suffix, negativePrefix = `-${prefix}`, negativeSuffix = suffix] = properties.affixes;
  const positive: AffixPair = [
    quoteAffix(properties.positivePrefix) ?? prefix,
    quoteAffix(properties.positiveSuffix) ?? suffix,
  ];
  const negative: AffixPair = [
    quoteAffix(properties.negativePrefix) ?? negativePrefix,
    quoteAffix(properties.negativeSuffix) ?? negativeSuffix,
  ];
  return [positive, negative, negative[0] !== `-${positive[0]}` || negative[1] !== positive[1]];
}

/** Whether an affix has one of the symbols outside quotes. */
export function hasSymbol(affixes: readonly (string | undefined)[], symbols: RegExp): boolean {
  return affixes.some((affix) => affix && symbols.test(affix.replace(/'[^']*'/g, '')));
}

/** The affixes of each sign as they are shown. A plus sign that is asked for stands where the minus sign would. */
export function shownAffixes(properties: IcuProperties): [positive: AffixPair, negative: AffixPair] {
  const [positive, negative] = patternAffixes(properties);
  if (!properties.signAlwaysShown || hasSymbol(positive, /\+/)) return [positive, negative];
  const [prefix, suffix] = hasSymbol(negative, /-/) ? negative : [`-${positive[0]}`, positive[1]];
  return [[prefix.replaceAll('-', '+'), suffix.replaceAll('-', '+')], negative];
}
