import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { section, table } from '../dom.ts';
import { literal } from '../listing.ts';
import { attempt, type Part } from '../outcome.ts';
import { outcomeView } from '../views.ts';
import { type Column, comparison } from './comparison.ts';
import { optionsOfPattern, optionsOfSkeleton } from './intl.ts';
import { type Input, type Mode, numberFrom } from './mode.ts';

const dialectsOf = ({ jdk }: Input) =>
  [
    { title: 'ICU 78', Format: DecimalFormat, from: 'number-pattern' },
    { title: `JDK ${jdk}`, Format: JavaDecimalFormat, from: 'number-pattern/java' },
  ] as const;

/** The value has an error of its own, which must not be shown as a place in the pattern. */
function valueIn({ field }: Input): number | string {
  const value = numberFrom(field('value'));
  if (typeof value === 'number' || /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value)) return value;
  throw Object.assign(new RangeError('Write a number with a point and no grouping, such as 1234.5'), {
    code: 'invalid-value',
  });
}

const withIntl = (tag: string, options: Intl.NumberFormatOptions, value: number | string): Part[] =>
  new Intl.NumberFormat(tag, options).formatToParts(value as number);

function parsedBack(input: Input): HTMLElement {
  const { pattern, locale, field } = input;
  const text = field('text');
  const rows = [false, true].map((strict) => [
    strict ? 'strict' : 'lenient',
    ...dialectsOf(input).map(({ Format }) => {
      const outcome = attempt(() => String(new Format(pattern, { locale, strict }).parse(text)));
      const isBadText = 'failure' in outcome && outcome.failure.code === 'invalid-text';
      return outcomeView(isBadText ? { note: 'Not accepted.' } : outcome, { source: pattern });
    }),
  ]);
  const header = ['Mode', ...dialectsOf(input).map(({ title }) => title)];
  return Object.assign(section('Parsed back', table(header, rows)), { id: 'parsed' });
}

export const number: Mode = {
  title: 'Number pattern',
  page: 'number-patterns',
  examples: [
    { title: 'Money', pattern: '#,##0.00 ¤' },
    { title: 'A tie, which ICU and Java round apart', pattern: '0.00', fields: { value: '2.675', text: '2,68' } },
    {
      title: 'Accounting',
      pattern: '¤#,##0.00;(¤#,##0.00)',
      locale: 'en-US',
      fields: { value: '-1234.5', text: '($1,234.50)' },
    },
    {
      title: 'Indian grouping',
      pattern: '#,##,##0',
      locale: 'en-IN',
      fields: { value: '123456789', text: '1,00,000' },
    },
    { title: 'More digits than a double has', pattern: '#,##0.00', fields: { value: '12345678901234567890.125' } },
  ],
  usesLocale: true,
  usesJdk: true,
  fields: () => [
    { key: 'value', label: 'Value', initial: '1234567.015' },
    { key: 'text', label: 'Text to parse', initial: '1234,50 €' },
  ],
  render(input) {
    const [{ pattern }, value] = [input, valueIn(input)];
    const columns = dialectsOf(input).map(
      ({ title, Format, from }): Column => ({
        title,
        format: (locale) => new Format(pattern, { locale }).formatToParts(value),
        code: {
          imports: { DecimalFormat: from },
          statement: `new DecimalFormat(${literal(pattern)}, { locale }).format(${literal(value)})`,
        },
      }),
    );
    const intl = (tag: string): Part[] => withIntl(tag, optionsOfPattern(pattern, input.locale.currency), value);
    return comparison(columns, input, { intl, details: [parsedBack(input)] });
  },
};

export const skeleton: Mode = {
  title: 'Skeleton',
  page: 'skeletons',
  examples: [
    { title: 'A compact distance', pattern: 'compact-long unit/kilometer unit-width-full-name' },
    {
      title: 'Swiss cash',
      pattern: 'currency/CHF precision-currency-cash',
      locale: 'de-CH',
      fields: { value: '1234.53' },
    },
    {
      title: "A height in the region's units",
      pattern: 'unit/meter usage/person-height',
      locale: 'en-US',
      fields: { value: '1.8' },
    },
    { title: 'Significant digits with a sign', pattern: '@@# sign-always', fields: { value: '0.012345' } },
  ],
  usesLocale: true,
  fields: () => [{ key: 'value', label: 'Value', initial: '2500000' }],
  render(input) {
    const [{ pattern }, value] = [input, valueIn(input)];
    const column: Column = {
      title: 'ICU 78',
      format: (locale) => new NumberFormatter(pattern, { locale }).formatToParts(value),
      code: {
        imports: { NumberFormatter: 'number-pattern/skeleton' },
        statement: `new NumberFormatter(${literal(pattern)}, { locale }).format(${literal(value)})`,
      },
    };
    return comparison([column], input, { intl: (tag) => withIntl(tag, optionsOfSkeleton(pattern), value) });
  },
};

const KINDS = ['spellout', 'ordinal', 'duration', 'numberingSystem'] as const;

/** The pattern is a kind with an optional rule set, such as `spellout %spellout-ordinal`, or else the visitor's own rules. */
function spelloutColumn(pattern: string, value: number | string): Column {
  const [word, ruleSet] = pattern.trim().split(/\s+/);
  const kind = KINDS.find((name) => name === word);
  const options = kind && ruleSet ? `{ locale, ruleSet: ${literal(ruleSet)} }` : '{ locale }';
  const made = kind
    ? `RuleBasedNumberFormat.${kind}(${options})`
    : `new RuleBasedNumberFormat(${literal(pattern)}, ${options})`;
  return {
    title: 'ICU 78',
    format: (locale) =>
      (kind ? RuleBasedNumberFormat[kind]({ locale, ruleSet }) : new RuleBasedNumberFormat(pattern, { locale })).format(
        value,
      ),
    code: {
      imports: { RuleBasedNumberFormat: 'number-pattern/spellout' },
      statement: `${made}.format(${literal(value)})`,
    },
  };
}

export const spellout: Mode = {
  title: 'Spell-out',
  page: 'spellout',
  examples: [
    { title: 'In words', pattern: 'spellout' },
    { title: 'An ordinal in words', pattern: 'spellout %spellout-ordinal', locale: 'en-US', fields: { value: '21' } },
    { title: 'An ordinal in digits', pattern: 'ordinal', fields: { value: '1' } },
    { title: 'Roman numerals', pattern: 'numberingSystem %roman-upper' },
    {
      title: 'Rules of your own',
      pattern: '0: none; 1: one; 2: a pair; 3: =0=;\n12/12: << dozen[ and >>];',
      fields: { value: '38' },
    },
  ],
  usesLocale: true,
  fields: () => [{ key: 'value', label: 'Value', initial: '1984' }],
  render(input) {
    const value = valueIn(input);
    const rows = KINDS.slice(0, -1).flatMap((kind) =>
      RuleBasedNumberFormat[kind]({ locale: input.locale }).ruleSets.map((ruleSet) => [
        `${kind} ${ruleSet}`,
        outcomeView(attempt(() => spelloutColumn(`${kind} ${ruleSet}`, value).format(input.locale))),
      ]),
    );
    const ruleSets = Object.assign(
      section(`The rule sets of ${input.locale.tag}`, table(['Pattern', 'Result'], rows)),
      { id: 'rule-sets' },
    );
    return comparison([spelloutColumn(input.pattern, value)], input, { details: [ruleSets] });
  },
};
