import type { FormatSettings } from '../formats/context.ts';
import type { CoreLocale } from '../locale.ts';
import type { ObjectFormat, ValueFormat } from '../steps/value-format.ts';

/** The formats that an entry point brings to a tree. */
export interface Dialect {
  readonly defaultNumber: (locale: CoreLocale) => ValueFormat;
  readonly objects?: (settings: FormatSettings) => ObjectFormat;
  /** Java reads a choice's branch only when it is chosen, so a bad format in one throws only then. */
  readonly readsBranchesLate?: true;
  /** By argument type. */
  readonly formats: Readonly<Record<string, (settings: FormatSettings) => ValueFormat>>;
  /** Matches the types that the reference has and this entry point lacks. */
  readonly unsupportedTypes: RegExp;
}
