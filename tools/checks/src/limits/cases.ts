import { ChoiceFormat } from '@isoform/choice-format';
import { ChoiceFormat as JavaChoiceFormat } from '@isoform/choice-format/java';
import { DateFormat } from '@isoform/date-pattern';
import { Decimal } from '@isoform/decimal-core';
import { MessageFormat, parseMessage } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import * as mf2 from '@isoform/message-format/mf2';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { PluralRules } from '@isoform/plural-rules';
import { Pattern, UnicodeSet } from '@isoform/regex-unicode-utils';

const HUGE = '1e999999999';
const tooLong = 'a'.repeat(1_000_001);
const nested = (open: string, close: string, depth = 201): string => open.repeat(depth) + close.repeat(depth);

/** A message of MessageFormat 2 reports what other formatters throw. */
function formatOrThrow(source: string, method: 'format' | 'formatToParts' = 'format'): unknown {
  return new mf2.MessageFormat(source)[method]({}, (error) => {
    throw error;
  });
}

const READERS: Record<string, new (pattern: string) => unknown> = {
  ChoiceFormat,
  JavaChoiceFormat,
  DateFormat,
  DecimalFormat,
  JavaDecimalFormat,
  JavaMessageFormat,
  MessageFormat,
  MessageFormat2: mf2.MessageFormat,
  NumberFormatter,
  Pattern,
  PluralRules,
  RuleBasedNumberFormat,
  UnicodeSet,
};

/** Each must throw the code `limit`. */
export const BEYOND_LIMITS: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries(READERS).map(([name, Reader]) => [`${name}, too long`, () => new Reader(tooLong)]),
  ),
  'nested selects': () => new MessageFormat(nested('{a,select,other{', '}}')),
  'nested selects, read twice': () =>
    new MessageFormat(nested('{a,select,other{', '}}', 50_000), { apostropheMode: 'doubleRequired' }),
  'nested tags': () => new MessageFormat(nested('<b>', '</b>', 100_000), { tags: true }),
  'a message of many styles': () =>
    new MessageFormat(Array.from({ length: 20_000 }, (_, index) => `{n,number,::scale/1e${900_000 + index}}`).join('')),
  'nested Java choices': () => new JavaMessageFormat(nested('{0,choice,0#', '}', 50_000)),
  'rules that recurse for ever': () => new RuleBasedNumberFormat('%a: =%b=; %b: =%a=;').format(1),
  'rules that double at each level': () =>
    new RuleBasedNumberFormat(
      `%0: 0: ;${Array.from({ length: 99 }, (_, n) => `%${n + 1}: =%${n}==%${n}=;`).join('')}`,
    ).format(1),
  'rules with too many patterns': () =>
    new RuleBasedNumberFormat(Array.from({ length: 10_000 }, (_, n) => `=0'${n}'=;`).join('')),
  'a text with too many readings': () =>
    new RuleBasedNumberFormat('%a: =%a=a=%a=b; a; a=%a=a=%a=c;').parseAt('a'.repeat(1_000_000)),
  'a huge number in MessageFormat 2': () => formatOrThrow(`{${HUGE} :offset add=1}`),
  'a long text repeated in MessageFormat 2': () =>
    formatOrThrow(`.local $a = {${'a'.repeat(900_000)}} {{${'{$a}'.repeat(20_000)}}}`),
  'the parts of a long number repeated in MessageFormat 2': () =>
    formatOrThrow(`.local $a = {1e1999 :number} {{${'{$a}'.repeat(20_000)}}}`, 'formatToParts'),
  'selects side by side, as one .match': () =>
    mf2.fromIcuMessage(parseMessage(Array.from({ length: 99 }, (_, n) => `{a${n},select,x{x}other{y}}`).join(''))),
  'nested groups': () => new Pattern(nested('(', ')', 400_000)),
  'an exponential regex with a reference': () => new Pattern('(a+)+\\1b').matches('a'.repeat(50)),
  'nested classes': () => new Pattern(nested('[a', ']', 300_000)),
  'nested sets': () => new UnicodeSet(nested('[', ']', 400_000)),
  'formatting a huge number': () => new DecimalFormat('0').format(HUGE),
  'formatting a huge number, Java': () => new JavaDecimalFormat('0').format(HUGE),
  'formatting a huge number, skeleton': () => new NumberFormatter('').format(HUGE),
  'formatting a huge number, message': () =>
    new MessageFormat('{n, plural, offset:1 other {#}}').format({ n: Decimal.from(HUGE) }),
  'a huge number of zeros': () => new DecimalFormat('0', { minimumFractionDigits: 1e9 }).format(1),
  'adding 1 to a huge number': () => Decimal.from(HUGE).add(1),
  'a huge number in plain form': () => Decimal.from(HUGE).toPlainString(),
  'a huge power': () => Decimal.from(7).pow(999_999_999),
  'a huge precision': () => Decimal.from(1).divide(3, { precision: 1e9 }),
  'a huge root': () => Decimal.from(2).sqrt({ precision: 1e9 }),
  'a huge scale': () => Decimal.from(1).round({ scale: 1e9 }),
  'parsing too many digits': () => new DecimalFormat('0').parse('1'.repeat(3_000_000)),
  'parsing too many digits, Java': () => new JavaDecimalFormat('0').parse('1'.repeat(3_000_000)),
  'too many digits': () => Decimal.from('1'.repeat(1_000_001)),
};
