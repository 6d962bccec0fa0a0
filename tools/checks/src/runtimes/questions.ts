import type { Question } from '@isoform/cases/question';
import { findTopics, questionsOf } from '@isoform/cases/topics';

/** Where the runtimes' own `Intl` results are known to differ: the Swiss group signs, and the digits of some currencies. */
const CONTESTED: Question[] = ['de-CH', 'fr-CH', 'hu-HU', 'sr-RS'].flatMap((tag) =>
  ['CHF', 'HUF', 'RSD', 'COP', 'IDR', 'PKR'].flatMap((currency): Question[] => {
    const [locale, calls] = [{ $locale: tag }, [['format', [-1234567.891]] as const]];
    return [
      { from: 'number-pattern', make: ['DecimalFormat.currency', { locale, currency }], calls },
      { from: 'number-pattern/java', make: ['DecimalFormat.currency', { locale, currency }], calls },
      { from: 'number-pattern/skeleton', make: ['NumberFormatter', `currency/${currency}`, { locale }], calls },
    ];
  }),
);

/** The contested cases, and fresh ones from every generator of the reference check. */
export async function questions(callCount: number, prefixes: readonly string[]): Promise<Question[]> {
  const topics = await findTopics(prefixes);
  return [
    ...(prefixes.length ? [] : CONTESTED),
    ...topics.flatMap((topic) => [...questionsOf(topic, 1, callCount / topics.length)]),
  ];
}
