import type { Call, Question, Topic, Value } from '../question.ts';
import type { Random } from '../random.ts';
import { type Dialect, options, pattern, text, value } from './number-pattern/inputs.ts';
import { meetsFault, OUTSIDE_BMP } from './number-pattern/left-out.ts';

const ENTRY = { icu: 'number-pattern', java: 'number-pattern/java' };
const FACTORIES = {
  icu: ['number', 'integer', 'percent', 'currency', 'scientific', 'accounting'],
  java: ['number', 'integer', 'percent', 'currency'],
};

function formatCalls(random: Random): Call[] {
  const formats = random.list(4, 4, (): Call => ['format', [value(random)]]);
  return [...formats, ['formatToParts', [value(random)]], ['toPattern', []], ['toLocalizedPattern', []]];
}

/** A pattern and options that the reference has an answer for. */
function format(random: Random, dialect: Dialect, more: (source: string) => Record<string, Value>) {
  for (;;) {
    const { source, affixes } = pattern(random, dialect);
    // The built-in locale has no names of currencies.
    const named = source.includes('¤¤¤') && { locale: { $locale: 'en-US' } };
    const settings = { ...named, ...options(random, dialect), ...more(source) };
    if (!meetsFault(dialect, source, settings)) return { source, affixes, settings };
  }
}

function formatQuestion(random: Random, dialect: Dialect): Question {
  const localized = (source: string): Record<string, Value> =>
    random.chance(0.05) && !source.includes('*') ? { localized: true } : {};
  const { source, settings } = format(random, dialect, localized);
  return {
    from: ENTRY[dialect],
    make: ['DecimalFormat', source, settings],
    calls: formatCalls(random),
  };
}

function parseQuestion(random: Random, dialect: Dialect): Question {
  const { source, affixes, settings } = format(random, dialect, () => ({ strict: random.chance(0.5) }));
  const call = (): Call => {
    const method = random.pick(['parseAt', 'parseAt', 'parse', 'parseDecimal']);
    return [method, method === 'parseAt' && random.chance(0.1) ? [text(random, affixes), 1] : [text(random, affixes)]];
  };
  return { from: ENTRY[dialect], make: ['DecimalFormat', source, settings], calls: random.list(8, 8, call) };
}

function localeQuestion(random: Random, dialect: Dialect, locales: readonly string[]): Question {
  const tag = random.pick(locales);
  const factory = random.pick(FACTORIES[dialect]);
  const settings = { ...(random.chance(0.2) && options(random, dialect)), locale: { $locale: tag } };
  if (factory === 'scientific' && (OUTSIDE_BMP.test(tag) || meetsFault(dialect, '#E0', settings))) {
    return localeQuestion(random, dialect, locales);
  }
  return { from: ENTRY[dialect], make: [`DecimalFormat.${factory}`, settings], calls: formatCalls(random) };
}

export const topics: Topic[] = (['icu', 'java'] as const).flatMap((dialect) =>
  Object.entries({ format: formatQuestion, parse: parseQuestion, locales: localeQuestion }).map(([kind, question]) => ({
    name: `number-${dialect}-${kind}`,
    reference: dialect,
    generate: (random, locales) => question(random, dialect, locales),
  })),
);
