// What the modes with a locale share: each reference's result beside the browser's, in other locales, and as code.
import { type Locale, loadLocale } from '@isoform/locale-data';
import { section, table } from '../dom.ts';
import { type Listing, listing } from '../listing.ts';
import { attempt, type Result } from '../outcome.ts';
import { codeView, counterpart, outcomeView, sideBySide, type Titled } from '../views.ts';
import type { Input } from './mode.ts';

export interface Column {
  readonly title: string;
  readonly format: (locale: Locale) => Result;
  readonly code: Listing;
}

const SAMPLE_TAGS = ['en-US', 'de-CH', 'pl-PL', 'pt-BR', 'hi-IN', 'ja-JP', 'ar-EG', 'he-IL'];

const outcomesIn = (columns: readonly Column[], locale: Locale): Titled[] =>
  columns.map(({ title, format }) => [title, attempt(() => format(locale))]);

async function otherLocales(columns: readonly Column[], { jdk }: Input): Promise<HTMLElement> {
  const locales = await Promise.all(SAMPLE_TAGS.map((tag) => loadLocale(tag, { jdk })));
  const rows = locales.map((locale) => {
    const outcomes = outcomesIn(columns, locale);
    return [
      locale.tag,
      ...outcomes.map(([, outcome], index) => outcomeView(outcome, { other: counterpart(outcomes, index) })),
    ];
  });
  return section('In other locales', table(['Locale', ...columns.map(({ title }) => title)], rows));
}

function codeOf({ title, code }: Column, { tag, jdk }: Input): HTMLElement {
  const isJava = Object.values(code.imports).some((from) => from.endsWith('/java'));
  return codeView(title, listing(code, { tag, jdk: isJava && jdk === 17 ? jdk : undefined }));
}

interface Extras {
  /** The nearest that the browser's `Intl` comes. */
  readonly intl?: (tag: string) => Result;
  readonly details?: readonly HTMLElement[];
}

export async function comparison(
  columns: readonly Column[],
  input: Input,
  { intl, details = [] }: Extras = {},
): Promise<[HTMLElement, ...HTMLElement[]]> {
  const outcomes = outcomesIn(columns, input.locale);
  // A column without a result has said why in its card.
  const working = columns.filter((_, index) => 'parts' in (outcomes[index]?.[1] ?? {}));
  if (working.length === 0) return [sideBySide(outcomes, input.pattern)];
  const own = intl && attempt(() => intl(input.locale.tag));
  const browser: Titled | undefined = own && [
    "This browser's nearest Intl",
    'failure' in own ? { note: 'Intl has no way to say this.' } : own,
  ];
  return [
    sideBySide(outcomes, input.pattern, browser),
    ...details,
    await otherLocales(working, input),
    section('Code', ...working.map((column) => codeOf(column, input))),
  ];
}
