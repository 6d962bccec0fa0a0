import { KNOWN } from '../../../checks/src/reference/known/number-pattern.ts';
import type { Call, Question, Topic } from '../question.ts';
import type { Random } from '../random.ts';
import { type Dialect, options, pattern, text, value } from './number-pattern/inputs.ts';

const ENTRY = { icu: 'number-pattern', java: 'number-pattern/java' };
const FACTORIES = {
  icu: ['number', 'integer', 'percent', 'currency', 'scientific', 'accounting'],
  java: ['number', 'integer', 'percent', 'currency'],
};

function formatCalls(random: Random): Call[] {
  const formats = random.list(4, 4, (): Call => ['format', [value(random)]]);
  return [...formats, ['formatToParts', [value(random)]], ['toPattern', []], ['toLocalizedPattern', []]];
}

function formatQuestion(random: Random, dialect: Dialect): Question {
  const { source } = pattern(random, dialect);
  const localized = random.chance(0.05) && !source.includes('*');
  const settings = { ...options(random, dialect), ...(localized && { localized }) };
  return {
    from: ENTRY[dialect],
    make: ['DecimalFormat', source, settings],
    calls: formatCalls(random),
  };
}

function parseQuestion(random: Random, dialect: Dialect): Question {
  const { source, affixes } = pattern(random, dialect);
  const call = (): Call => {
    const method = random.pick(['parseAt', 'parseAt', 'parse', 'parseDecimal']);
    return [method, method === 'parseAt' && random.chance(0.1) ? [text(random, affixes), 1] : [text(random, affixes)]];
  };
  const settings = { ...options(random, dialect), strict: random.chance(0.5) };
  return { from: ENTRY[dialect], make: ['DecimalFormat', source, settings], calls: random.list(8, 8, call) };
}

function localeQuestion(random: Random, dialect: Dialect, locales: readonly string[]): Question {
  const settings = { ...(random.chance(0.2) && options(random, dialect)), locale: { $locale: random.pick(locales) } };
  return {
    from: ENTRY[dialect],
    make: [`DecimalFormat.${random.pick(FACTORIES[dialect])}`, settings],
    calls: formatCalls(random),
  };
}

export const topics: Topic[] = (['icu', 'java'] as const).flatMap((dialect) =>
  Object.entries({ format: formatQuestion, parse: parseQuestion, locales: localeQuestion }).map(([kind, question]) => ({
    name: `number-${dialect}-${kind}`,
    reference: dialect,
    generate: (random, locales) => question(random, dialect, locales),
    known: KNOWN[dialect],
  })),
);
