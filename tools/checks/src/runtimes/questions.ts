import { mf2Question } from '@isoform/cases/mf2';
import type { Question, Topic } from '@isoform/cases/question';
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

/** No reference answers it. The one that it names only picks the locales, which for Java are all. */
const MF2: Topic = { name: 'mf2', reference: 'java', generate: mf2Question };

/** The contested cases, and fresh ones from every generator. */
export async function questions(callCount: number, prefixes: readonly string[]): Promise<Question[]> {
  const asksMf2 = !prefixes.length || prefixes.includes(MF2.name);
  const topics = [...(await findTopics(prefixes)), ...(asksMf2 ? [MF2] : [])];
  return [
    ...(prefixes.length ? [] : CONTESTED),
    ...topics.flatMap((topic) => [...questionsOf(topic, 1, callCount / topics.length)]),
  ];
}
