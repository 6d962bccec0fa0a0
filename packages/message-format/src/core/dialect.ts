import type { Dialect } from '../build/dialect.ts';
import { defaultNumber } from '../formats/default-number.ts';

export const LEAN: Dialect = {
  defaultNumber,
  formats: {},
  unsupportedTypes: /^(number|date|time|spellout|ordinal|duration)$/,
};
