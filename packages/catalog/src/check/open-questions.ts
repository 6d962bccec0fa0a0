// What a file leaves open and a flag settles. However many messages raise a question, a file gets one warning for it.
import { counted } from '@isoform/support/internal';
import type { Finding } from '../diagnostic.ts';
import { locate } from '../read/locate.ts';
import type { CatalogFile, Diagnostic, Entry, Rule } from '../types.ts';

export interface OpenQuestion {
  readonly rule: keyof typeof WORDING;
  readonly entry: Entry;
  readonly offset: number;
  readonly cause?: string;
}

const WORDING = {
  'lost-apostrophe': (count: number): string =>
    `MessageFormat drops an apostrophe from ${counted(count, 'message')} without arguments in this file. ` +
    'Pass --verbatim if the program prints those as they stand, or else --no-verbatim',
  'empty-translation': (count: number): string =>
    `The file has ${counted(count, 'empty translation')}, which most tools write for "not translated". ` +
    'Pass --empty fallback to show the fallback instead, or --empty keep to show nothing',
  'arb-reading': (count: number, cause = ''): string =>
    `To Flutter, ${cause}, so it reads ${counted(count, 'message')} of this file differently. ` +
    "Pass --arb flutter for Flutter's rules, --arb flutter-escaping if the project sets use-escaping, or --arb icu",
} satisfies Partial<Record<Rule, unknown>>;

export function reportOpenQuestions(file: CatalogFile, questions: readonly OpenQuestion[]): Diagnostic[] {
  return Object.entries(WORDING).flatMap(([rule, wording]) => {
    const raised = questions.filter((question) => question.rule === rule);
    const [first] = raised;
    if (!first) return [];
    const message = wording(raised.length, first.cause);
    const finding: Finding = { severity: 'warning', rule: first.rule, message, offset: first.offset };
    return locate(file, first.entry, [finding]);
  });
}
