import type { Locale } from '@isoform/locale-data';

export interface Field {
  readonly key: string;
  readonly label: string;
  readonly initial: string;
}

export interface Input {
  readonly pattern: string;
  readonly locale: Locale;
  readonly field: (key: string) => string;
}

export interface Mode {
  readonly example: string;
  readonly usesLocale: boolean;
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
