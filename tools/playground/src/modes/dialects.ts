// What the modes with a locale share: each dialect's result in the chosen locale and in many others.
import { type Locale, loadLocale } from '@isoform/locale-data';
import { section, table } from '../dom.ts';
import { attempt, type Outcome, type Part } from '../outcome.ts';
import { outcomeView, sideBySide } from '../views.ts';
import type { Input } from './mode.ts';

export type Dialects = Readonly<Record<string, (locale: Locale) => readonly Part[]>>;

const SAMPLE_TAGS = ['en-US', 'de-CH', 'pl-PL', 'pt-BR', 'hi-IN', 'ja-JP', 'ar-EG', 'he-IL'];

const outcomesIn = (dialects: Dialects, locale: Locale): [string, Outcome][] =>
  Object.entries(dialects).map(([title, format]) => [title, attempt(() => format(locale))]);

export function compared(dialects: Dialects, { locale, pattern }: Input): HTMLElement {
  return sideBySide(outcomesIn(dialects, locale), pattern);
}

/** A dialect that rejects the pattern has said why above, and gets no column. */
export async function manyLocales(dialects: Dialects, { locale: chosen }: Input): Promise<HTMLElement[]> {
  const titles = outcomesIn(dialects, chosen).flatMap(([title, outcome]) => ('parts' in outcome ? [title] : []));
  if (!titles.length) return [];
  const locales = await Promise.all(SAMPLE_TAGS.map((tag) => loadLocale(tag)));
  const rows = locales.map((locale) => {
    const outcomes = outcomesIn(dialects, locale).flatMap(([title, outcome]) =>
      titles.includes(title) ? [outcome] : [],
    );
    return [locale.tag, ...outcomes.map((outcome, index) => outcomeView(outcome, { other: outcomes[1 - index] }))];
  });
  return [section('In other locales', table(['Locale', ...titles], rows))];
}
