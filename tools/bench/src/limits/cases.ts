import { readCatalog } from '@isoform/catalog';
import { ChoiceFormat } from '@isoform/choice-format';
import { ChoiceFormat as JavaChoiceFormat } from '@isoform/choice-format/java';
import { DateFormat } from '@isoform/date-pattern';
import { Decimal } from '@isoform/decimal-core';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { PluralRules } from '@isoform/plural-rules';
import { Pattern, truncate, UnicodeSet } from '@isoform/regex-unicode-utils';

const HUGE = '1e999999999';
const tooLong = 'a'.repeat(1_000_001);
const nested = (open: string, close: string, depth = 201): string => open.repeat(depth) + close.repeat(depth);

const READERS: Record<string, new (pattern: string) => unknown> = {
  ChoiceFormat,
  JavaChoiceFormat,
  DateFormat,
  DecimalFormat,
  JavaDecimalFormat,
  JavaMessageFormat,
  MessageFormat,
  NumberFormatter,
  Pattern,
  PluralRules,
  UnicodeSet,
};

/** Each must throw the code `limit`, and soon. */
export const BEYOND_LIMITS: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries(READERS).map(([name, Reader]) => [`${name}, too long`, () => new Reader(tooLong)]),
  ),
  'nested selects': () => new MessageFormat(nested('{a,select,other{', '}}')),
  'nested selects, read twice': () =>
    new MessageFormat(nested('{a,select,other{', '}}', 50_000), { apostropheMode: 'doubleRequired' }),
  'nested tags': () => new MessageFormat(nested('<b>', '</b>', 100_000), { tags: true }),
  'nested Java choices': () => new JavaMessageFormat(nested('{0,choice,0#', '}', 50_000)),
  'nested groups': () => new Pattern(nested('(', ')', 400_000)),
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

const numbered = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Each does work on an input of about `size` characters. */
export const GROWING: Record<string, (size: number) => unknown> = {
  'Decimal: read and print': (size) => Decimal.from('7'.repeat(size)).toString(),
  'DecimalFormat: pattern': (size) => new DecimalFormat(`${'a'.repeat(size)}0`).format(1),
  'DecimalFormat: format': (size) => new DecimalFormat('#,##0.00').format('7'.repeat(size)),
  'DecimalFormat: parse': (size) => new DecimalFormat('#,##0').parse(`1${',234'.repeat(size / 4)}`),
  'Java DecimalFormat: parse': (size) => new JavaDecimalFormat('#,##0').parse(`1${',234'.repeat(size / 4)}`),
  'NumberFormatter: format': (size) => new NumberFormatter('.00').format('7'.repeat(size)),
  PluralRules: (size) => new PluralRules(`a: ${'n = 1 or '.repeat(size / 10)}n = 2`).select(2),
  ChoiceFormat: (size) => new ChoiceFormat(numbered(size / 10, (index) => `${index}#a`).join('|')).format(size),
  DateFormat: (size) => new DateFormat('y-M '.repeat(size / 4)).format(0),
  MessageFormat: (size) => new MessageFormat("a '' {n} ".repeat(size / 10)).format({ n: 1 }),
  'Java MessageFormat': (size) => new JavaMessageFormat('{0,choice,0#a|1#{0}}'.repeat(size / 20)).format([1]),
  'Pattern: pattern': (size) => new Pattern('(a|[b-c]d)'.repeat(size / 10)).matches('a'),
  'Pattern: native text': (size) => new Pattern('\\w+').findAll('some text '.repeat(size / 10)),
  'Pattern: backtracking text': (size) => new Pattern('(?:(a)|b)*').find('ab'.repeat(size / 2)),
  UnicodeSet: (size) => new UnicodeSet(`[${'a-c{de}'.repeat(size / 10)}]`).has('a'),
  truncate: (size) => truncate('é😀a '.repeat(size / 5), size / 2),
  '.properties': (size) =>
    readCatalog('m.properties', numbered(size / 20, (index) => `key${index}=a\\u00e4 {0}`).join('\n')),
};
