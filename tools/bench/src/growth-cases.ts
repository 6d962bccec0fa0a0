import { readCatalog } from '@isoform/catalog';
import { ChoiceFormat } from '@isoform/choice-format';
import { DateFormat } from '@isoform/date-pattern';
import { DateTimeFormatter } from '@isoform/date-pattern/java';
import { Decimal } from '@isoform/decimal-core';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import * as mf2 from '@isoform/message-format/mf2';
import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { PluralRules } from '@isoform/plural-rules';
import { Pattern, truncate, UnicodeSet } from '@isoform/regex-unicode-utils';

const numbered = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Each does work on an input of about `size` characters. */
export const GROWING: Record<string, (size: number) => unknown> = {
  'Decimal: read and print': (size) => Decimal.from('7'.repeat(size)).toString(),
  'DecimalFormat: pattern': (size) => new DecimalFormat(`${"a-'#'".repeat(size / 5)}0`).format(1),
  'DecimalFormat: format': (size) => new DecimalFormat('#,##0.00').format('7'.repeat(size)),
  'DecimalFormat: parse': (size) => new DecimalFormat('#,##0').parse(`1${',234'.repeat(size / 4)}`),
  'Java DecimalFormat: parse': (size) => new JavaDecimalFormat('#,##0').parse(`1${',234'.repeat(size / 4)}`),
  'NumberFormatter: format': (size) => new NumberFormatter('.00').format('7'.repeat(size)),
  PluralRules: (size) => new PluralRules(`a: ${'n = 1 or '.repeat(size / 10)}n = 2`).select(2),
  ChoiceFormat: (size) => new ChoiceFormat(numbered(size / 10, (index) => `${index}#a`).join('|')).format(size),
  DateFormat: (size) => new DateFormat('y-M '.repeat(size / 4)).format(0),
  'DateFormat: parse': (size) => new DateFormat('y-M '.repeat(size / 4)).parseAt('1-1 '.repeat(size / 4)),
  DateTimeFormatter: (size) => DateTimeFormatter.ofPattern('[u-M] '.repeat(size / 6)).format('2024-03-09'),
  'DateFormat: skeleton': (size) => DateFormat.skeleton('yMd '.repeat(size / 4)).format(0),
  MessageFormat: (size) => new MessageFormat("a '' {n} ".repeat(size / 10)).format({ n: 1 }),
  'Java MessageFormat': (size) => new JavaMessageFormat('{0,choice,0#a|1#{0}}'.repeat(size / 20)).format([1]),
  'MessageFormat 2: placeholders': (size) =>
    new mf2.MessageFormat('a {$n :number} '.repeat(size / 20)).format({ n: 1 }),
  'MessageFormat 2: variants': (size) => {
    const variants = numbered(size / 20, (index) => `${index} * ${index} {{a}}`).join(' ');
    return new mf2.MessageFormat(`.input {$n :number} .match $n $n $n ${variants} * * * {{b}}`).format({ n: 1 });
  },
  'MessageFormat 2: declarations': (size) => {
    const chain = numbered(size / 50, (index) => `.local $a${index + 1} = {$a${index} :offset add=1}`);
    return new mf2.MessageFormat(`${chain.join(' ')} {{{$a${chain.length}}}}`).format({ a0: 1 });
  },
  'Pattern: pattern': (size) => new Pattern('(a|[b-c]d)'.repeat(size / 10)).matches('a'),
  'Pattern: native text': (size) => new Pattern('\\w+').findAll('some text '.repeat(size / 10)),
  'Pattern: backtracking text': (size) => new Pattern('(?:(a)|b)*').find('ab'.repeat(size / 2)),
  'Pattern: near miss': (size) => new Pattern('((a+)+)+\\bb').find('a'.repeat(size)),
  UnicodeSet: (size) => new UnicodeSet(`[${'a-c{de}'.repeat(size / 10)}]`).has('a'),
  truncate: (size) => truncate('é😀a '.repeat(size / 5), size / 2),
  '.properties': (size) =>
    readCatalog('m.properties', numbered(size / 20, (index) => `key${index}=a\\u00e4 {0}`).join('\n')),
};
