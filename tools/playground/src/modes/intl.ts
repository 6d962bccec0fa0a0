// `Intl` has no patterns. These pick the options that come nearest to one, as a team without Isoform would.

const count = (text: string, characters: RegExp): number => text.match(characters)?.length ?? 0;
const withoutQuotes = (pattern: string): string => pattern.replace(/'[^']*'/g, '');

function fractionDigits(fraction: string): Intl.NumberFormatOptions {
  return { minimumFractionDigits: count(fraction, /\d/g), maximumFractionDigits: fraction.length };
}

function significantDigits(digits: string): Intl.NumberFormatOptions {
  return { minimumSignificantDigits: count(digits, /@/g), maximumSignificantDigits: digits.length };
}

export function optionsOfPattern(pattern: string, currency: string): Intl.NumberFormatOptions {
  const [positive = '', negative = ''] = withoutQuotes(pattern).split(';');
  const significant = /@+#*/.exec(positive)?.[0];
  return {
    useGrouping: positive.includes(','),
    ...(significant ? significantDigits(significant) : fractionDigits(/\.([\d#]*)/.exec(positive)?.[1] ?? '')),
    ...(positive.includes('%') && { style: 'percent' }),
    ...(positive.includes('¤') && { style: 'currency', currency }),
    ...(negative.includes('(') && { currencySign: 'accounting' }),
    ...(/E\+?0/.test(positive) && { notation: 'scientific' }),
  };
}

const OPTIONS_BY_STEM: Readonly<Record<string, (option: string) => Intl.NumberFormatOptions>> = {
  'compact-short': () => ({ notation: 'compact' }),
  'compact-long': () => ({ notation: 'compact', compactDisplay: 'long' }),
  scientific: () => ({ notation: 'scientific' }),
  engineering: () => ({ notation: 'engineering' }),
  percent: () => ({ style: 'unit', unit: 'percent' }),
  currency: (currency) => ({ style: 'currency', currency }),
  unit: (unit) => ({ style: 'unit', unit }),
  'unit-width-full-name': () => ({ unitDisplay: 'long', currencyDisplay: 'name' }),
  'unit-width-narrow': () => ({ unitDisplay: 'narrow', currencyDisplay: 'narrowSymbol' }),
  'precision-integer': () => ({ maximumFractionDigits: 0 }),
  'group-off': () => ({ useGrouping: false }),
  'sign-always': () => ({ signDisplay: 'always' }),
  'sign-accounting': () => ({ currencySign: 'accounting' }),
};

export function optionsOfSkeleton(skeleton: string): Intl.NumberFormatOptions {
  const options = skeleton.split(/\s+/).map((token) => {
    const [stem = '', option = ''] = token.split('/');
    if (/^\.0*#*$/.test(stem)) return fractionDigits(stem.slice(1));
    return /^@+#*$/.test(stem) ? significantDigits(stem) : OPTIONS_BY_STEM[stem]?.(option);
  });
  return Object.assign({}, ...options);
}

const numeric = (width: number): string => (width === 2 ? '2-digit' : 'numeric');
const named = (width: number): string => (width === 4 ? 'long' : width > 4 ? 'narrow' : 'short');
const DATE_OPTIONS: readonly (readonly [letters: string, (width: number) => object])[] = [
  ['G', (width) => ({ era: named(width) })],
  ['y', (width) => ({ year: numeric(width) })],
  ['ML', (width) => ({ month: width < 3 ? numeric(width) : named(width) })],
  ['d', (width) => ({ day: numeric(width) })],
  ['E', (width) => ({ weekday: named(width) })],
  ['j', (width) => ({ hour: numeric(width) })],
  ['h', (width) => ({ hour: numeric(width), hourCycle: 'h12' })],
  ['H', (width) => ({ hour: numeric(width), hourCycle: 'h23' })],
  ['m', (width) => ({ minute: numeric(width) })],
  ['s', (width) => ({ second: numeric(width) })],
  ['z', (width) => ({ timeZoneName: named(width) })],
];

export function optionsOfDatePattern(pattern: string): Intl.DateTimeFormatOptions {
  const fields = withoutQuotes(pattern).match(/([a-z])\1*/gi) ?? [];
  const options = fields.map((field) =>
    DATE_OPTIONS.find(([letters]) => letters.includes(field.charAt(0)))?.[1](field.length),
  );
  return Object.assign({}, ...options);
}
