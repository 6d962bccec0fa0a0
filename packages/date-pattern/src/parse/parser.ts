// Text into an instant: each field reads a value, and then the values are put together.
import type { Context } from '../engine/context.ts';
import { firstValueOf } from '../engine/format.ts';
import type { ParseDate } from '../engine/formatter.ts';
import type { Field, NameField, NumberField } from '../engine/settings.ts';
import { instantFrom } from './instant.ts';
import { type FieldParser, type Scanner, scanInteger, scanName, store } from './scanner.ts';

/** Where the dialects' parsers differ. */
export interface ParseRules {
  /** By the type of the field that each takes. */
  readonly parsers: Readonly<Record<string, (field: never, context: Context) => FieldParser>>;
  readonly isNumeric: (field: Field) => boolean;
  readonly scanLiteral: (scanner: Scanner, literal: string) => boolean;
  /** In a strict parse: whether the values that were read are a date, given the instant that they carry over to. */
  readonly isValid?: (scanner: Scanner, time: number, context: Context) => boolean;
}

export function numberParser({ unit, width }: NumberField, context: Context): FieldParser {
  return (scanner, abuts) => {
    const integer = scanInteger(scanner, context, abuts ? width : undefined);
    if (!integer) return false;
    if (unit === 'year' || unit === 'weekYear') {
      scanner.isShortYear = width < 3 && integer.length === 2 && integer.value >= 0;
    }
    return store(scanner, unit, integer.value);
  };
}

export function nameParser({ unit, names, alsoRead = [] }: NameField): FieldParser {
  const lists = [names, ...alsoRead];
  return (scanner) => {
    const index = scanName(scanner, lists);
    return index >= 0 && store(scanner, unit, index + firstValueOf(unit));
  };
}

export function createParser(context: Context, rules: ParseRules): ParseDate {
  const { fields } = context.settings;
  const parsers = new Map<Field, FieldParser>();
  for (const field of fields) {
    if (typeof field === 'string' || parsers.has(field)) continue;
    parsers.set(field, (rules.parsers[field.type] as (field: Field, context: Context) => FieldParser)(field, context));
  }

  function scan(scanner: Scanner, field: Field | string, next: Field | string | undefined): boolean {
    if (typeof field === 'string') return rules.scanLiteral(scanner, field);
    return (parsers.get(field) as FieldParser)(scanner, typeof next === 'object' && rules.isNumeric(next));
  }

  return (text, index) => {
    const scanner: Scanner = { text, index, values: new Map() };
    if (!fields.every((field, position) => scan(scanner, field, fields[position + 1]))) {
      return { errorIndex: scanner.index };
    }
    const value = new Date(instantFrom(scanner, context));
    if (scanner.index === index || Number.isNaN(value.getTime())) return { errorIndex: index };
    if (rules.isValid?.(scanner, value.getTime(), context) === false) return { errorIndex: scanner.index };
    return { value, end: scanner.index };
  };
}
