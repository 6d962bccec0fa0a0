import { date, datetime, time } from './datetime.ts';
import type { MessageFunction } from './types.ts';
import { unit } from './unit.ts';

/**
 * The functions that LDML 48.2 has as drafts. They follow the standard as it changes.
 *
 * @example
 * ```ts
 * const message = new MessageFormat('Due {$day :date length=long}', { functions: DraftFunctions });
 * message.format({ day: '2025-07-04' }); // => 'Due July 4, 2025'
 * ```
 */
export const DraftFunctions: Readonly<Record<'unit' | 'date' | 'time' | 'datetime', MessageFunction>> = {
  unit,
  date,
  time,
  datetime,
};
