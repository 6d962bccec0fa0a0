// The types that every `MessageFormat` entry point exports.
export type { FormatObject, Formatter, FormatterContext, Formatters } from './build/formatters.ts';
export type { MessageLocale } from './locale.ts';
export type { MessagePart } from './steps/step.ts';
export type { Amount } from './typed/arguments.ts';
