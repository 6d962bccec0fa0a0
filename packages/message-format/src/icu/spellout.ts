import { type RuleKind, ruleBasedNumber } from '@isoform/number-pattern/internal';
import { significantDigits } from '../formats/default-number.ts';
import type { FormatSettings, ValueFormat } from '../formats/value-format.ts';
import { numericArgument } from '../formats/values.ts';
import { trimStyle } from './tokens.ts';

export const RULE_BASED_TYPES: readonly string[] = ['spellout', 'ordinal', 'duration'] satisfies RuleKind[];

/**
 * `{name, spellout}`, `{name, ordinal}` and `{name, duration}`. The style names a rule set; it is trimmed, as in ICU4J,
 * and ignored if there is no such set. Any other type, such as the key of a user's formatter, spells the number out.
 */
export function icuRuleBased({ type = '', style = '', locale }: FormatSettings): ValueFormat {
  const kind = RULE_BASED_TYPES.includes(type) ? (type as RuleKind) : 'spellout';
  const { format, parseAt } = ruleBasedNumber(kind, locale, trimStyle(style));
  return {
    isValueFormat: true,
    format: (value, name) => format(numericArgument(value, name)),
    shown: significantDigits,
    parseAt,
  };
}
