import { RULE_BASED_TYPES } from '../icu/spellout.ts';
import { isDateTimeType } from '../java/date-time.ts';

/** Whose syntax and output a message has. */
export type Dialect = 'icu' | 'java';

/** What an argument type asks of its value. */
export type ValueKind = 'number' | 'date' | 'list' | 'dateTime';

/** The kind of value that a built-in argument type takes. `type` is in lower case. */
export function argumentKindOf(type: string, dialect: Dialect): ValueKind | undefined {
  if (type === 'number') return 'number';
  if (type === 'date' || type === 'time') return 'date';
  if (dialect === 'icu') return RULE_BASED_TYPES.includes(type) ? 'number' : undefined;
  if (type === 'list') return 'list';
  return isDateTimeType(type) ? 'dateTime' : undefined;
}
