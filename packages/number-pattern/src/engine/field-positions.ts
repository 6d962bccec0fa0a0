import { typeError } from '@isoform/support/internal';
import type { NumberPart, NumberPartType } from './types.ts';

/** Where a field lies in a formatted number, in UTF-16 units. `end` is exclusive. */
export interface FieldPosition {
  readonly start: number;
  readonly end: number;
}

/** The fields that a formatted number has, by part type. */
export type FieldPositions = { readonly [Type in Exclude<NumberPartType, 'literal'>]?: FieldPosition };

function isPart(part: Partial<NumberPart> | undefined): boolean {
  return typeof part?.type === 'string' && typeof part.value === 'string';
}

/**
 * Finds the fields of a formatted number, as Java's and ICU's `FieldPosition` do. `integer` spans all its groups, so
 * its `end` is where to align a column, with or without a decimal separator. Of any other field, the first is given.
 *
 * @example
 * ```ts
 * const parts = new DecimalFormat('¤#,##0.00').formatToParts(1234.5);
 * fieldPositions(parts).integer; // => { start: 1, end: 6 }
 * fieldPositions(parts).fraction; // => { start: 7, end: 9 }
 * ```
 */
export function fieldPositions(parts: readonly NumberPart[]): FieldPositions {
  if (!Array.isArray(parts) || !Array.from(parts).every(isPart)) {
    throw typeError('The parts must be an array of { type, value }, as from formatToParts');
  }
  const fields: { [Type in NumberPartType]?: FieldPosition } = {};
  let end = 0;
  for (const { type, value } of parts as readonly NumberPart[]) {
    const start = end;
    end += value.length;
    if (type === 'integer') fields.integer = { start: fields.integer?.start ?? start, end };
    else if (type !== 'literal') fields[type] ??= { start, end };
  }
  return fields;
}
