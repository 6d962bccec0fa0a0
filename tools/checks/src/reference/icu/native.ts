// The bindings of the addon, whose path launch.ts passes as the process's argument.
import { createRequire } from 'node:module';

/** A pointer to an ICU object. */
export type Handle = object;
/** A field, or one side of a range, with its start and end. */
export type Region = [kind: number, start: number, end: number];
export type Described = [text: string, fields: Region[], spans?: Region[]];

interface Bindings {
  useTimeZone(id: string): void;
  format(format: Handle, value: unknown): string;
  choiceOpen(pattern: string): Handle;
  choiceFromRanges(limits: number[], exclusive: boolean[], texts: string[]): Handle;
  choiceParse(format: Handle, text: string, index: number): [end: number, errorIndex: number, value: number];
  choicePattern(format: Handle): string;
  dateOpen(pattern: string, locale: string): Handle;
  dateForStyles(dateStyle: number, timeStyle: number, locale: string): Handle;
  dateForSkeleton(skeleton: string, locale: string): Handle;
  dateMakeStrict(format: Handle): void;
  zoneTransitions(start: number, end: number): number[];
  dateParse(format: Handle, text: string, index: number): [end: number, errorIndex: number, time: number];
  datePattern(format: Handle): string;
  decimalOpen(pattern: string, locale: string): Handle;
  decimalForStyle(style: number, locale: string): Handle;
  decimalSet(format: Handle, name: string, value: unknown): void;
  decimalSetSymbol(format: Handle, symbol: number, text: string): void;
  decimalFormat(format: Handle, value: unknown): string;
  decimalFields(format: Handle, value: unknown): Described;
  decimalParse(
    format: Handle,
    text: string,
    index: number,
  ): [end: number, errorIndex: number, double: number, digits: string];
  decimalPattern(format: Handle, localized: boolean): string;
  messageOpen(pattern: string, locale: string, apostropheMode: number): Handle;
  messageFormat(format: Handle, names: string[], values: unknown[]): string;
  messageParse(format: Handle, text: string): (string | number)[];
  messagePattern(format: Handle): string;
  messageParts(
    pattern: string,
    apostropheMode: number,
  ): [type: number, index: number, length: number, value: number, numeric: number][];
  pluralFormatOpen(pattern: string, locale: string, type: number): Handle;
  selectFormatOpen(pattern: string): Handle;
  pluralOpen(ruleText: string): Handle;
  pluralForLocale(locale: string, type: number): Handle;
  pluralSelect(rules: Handle, value: number): string;
  pluralSelectText(rules: Handle, text: string): string;
  pluralSelectRange(range: Handle, first: unknown, second: unknown, rules: Handle): string;
  pluralKeywords(rules: Handle): string[];
  skeletonOpen(skeleton: string, locale: string): Handle;
  skeletonFormat(formatter: Handle, value: number | string): Described;
  skeletonText(formatter: Handle): string;
  rangeOpen(skeleton: string, locale: string, collapse: number, identityFallback: number): Handle;
  rangeFormat(formatter: Handle, first: unknown, second: unknown): Described;
  rangeValues(formatter: Handle, first: unknown, second: unknown): [first: string, second: string, identity: number];
  rulesOpen(rules: string, locale: string): Handle;
  rulesForKind(kind: number, locale: string): Handle;
  rulesUseSet(format: Handle, name: string): void;
  rulesSetNames(format: Handle): string[];
  rulesParse(format: Handle, text: string, index: number): [end: number, errorIndex: number, value: number];
  availableLocales(): string[];
  bundle(tree: string, id: string): unknown;
  setOpen(pattern: string): Handle;
  setHas(set: Handle, text: string): number;
}

export const icu: Bindings = createRequire(import.meta.url)(process.argv[2] as string);
