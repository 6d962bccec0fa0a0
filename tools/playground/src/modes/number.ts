import { DecimalFormat } from '@isoform/number-pattern';
import { DecimalFormat as JavaDecimalFormat } from '@isoform/number-pattern/java';
import { NumberFormatter } from '@isoform/number-pattern/skeleton';
import { section, table } from '../dom.ts';
import { attempt } from '../outcome.ts';
import { outcomeView } from '../views.ts';
import { compared, type Dialects, manyLocales } from './dialects.ts';
import { type Input, type Mode, numberFrom } from './mode.ts';

const FORMATS = { 'ICU 78': DecimalFormat, 'JDK 25': JavaDecimalFormat };

function parsedBack({ pattern, locale, field }: Input): HTMLElement {
  const text = field('text');
  const rows = [false, true].map((strict) => [
    strict ? 'strict' : 'lenient',
    ...Object.values(FORMATS).map((Format) => {
      const outcome = attempt(() => String(new Format(pattern, { locale, strict }).parse(text)));
      return outcomeView(outcome, {
        source: 'failure' in outcome && outcome.failure.code === 'invalid-text' ? text : pattern,
      });
    }),
  ]);
  return Object.assign(section('Parsed back', table(['Mode', ...Object.keys(FORMATS)], rows)), { id: 'parsed' });
}

export const number: Mode = {
  example: '#,##0.00 ¤',
  usesLocale: true,
  fields: () => [
    { key: 'value', label: 'Value', initial: '1234567.015' },
    { key: 'text', label: 'Text to parse', initial: '1234,50 €' },
  ],
  async render(input) {
    const value = numberFrom(input.field('value'));
    const dialects: Dialects = {
      'ICU 78': (locale) => new DecimalFormat(input.pattern, { locale }).formatToParts(value),
      'JDK 25': (locale) => new JavaDecimalFormat(input.pattern, { locale }).formatToParts(value),
    };
    return [compared(dialects, input), ...(await manyLocales(dialects, input)), parsedBack(input)];
  },
};

export const skeleton: Mode = {
  example: 'compact-long unit/kilometer unit-width-full-name',
  usesLocale: true,
  fields: () => [{ key: 'value', label: 'Value', initial: '2500000' }],
  async render(input) {
    const value = numberFrom(input.field('value'));
    const dialects: Dialects = {
      'ICU 78': (locale) => new NumberFormatter(input.pattern, { locale }).formatToParts(value),
    };
    return [compared(dialects, input), ...(await manyLocales(dialects, input))];
  },
};
