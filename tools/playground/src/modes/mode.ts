import type { Locale } from '@isoform/locale-data';

export interface Field {
  readonly key: string;
  readonly label: string;
  readonly initial: string;
}

export interface Example {
  readonly title: string;
  readonly pattern: string;
  readonly locale?: string;
  readonly jdk?: '25' | '17';
  readonly fields?: Readonly<Record<string, string>>;
}

export interface Input {
  readonly pattern: string;
  /** The locale as the visitor wrote it, and its data with those of the chosen JDK. */
  readonly tag: string;
  readonly locale: Locale;
  readonly jdk: 17 | 25;
  readonly field: (key: string) => string;
}

export interface Mode {
  readonly title: string;
  /** The name of its page in docs/. */
  readonly page: string;
  /** The first is shown when the mode is chosen. */
  readonly examples: readonly [Example, ...Example[]];
  readonly usesLocale?: boolean;
  readonly usesJdk?: boolean;
  /** The inputs that a pattern needs. */
  readonly fields: (pattern: string) => readonly Field[];
  /** The result, which is read out, and then the details. */
  readonly render: (input: Input) => Promise<[result: HTMLElement, ...details: HTMLElement[]]>;
}

/** A double where one spells just this text, since Java rounds doubles in its own way. Otherwise the exact digits. */
export function numberFrom(text: string): number | string {
  const trimmed = text.trim();
  return String(Number(trimmed)) === trimmed ? Number(trimmed) : trimmed;
}

export function dateFrom(text: string): Date {
  const date = new Date(text);
  if (!Number.isNaN(date.getTime())) return date;
  throw Object.assign(new RangeError('Write a date such as 2030-03-01T15:04Z'), { code: 'invalid-value' });
}
