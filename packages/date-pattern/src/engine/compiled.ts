// Settings as a compiled catalog stores them: with nothing that its fields do not need in order to format.
import { RARE_MEASURES } from './rare-units.ts';
import type { DateSettings, Field, NameField, Unit } from './settings.ts';

export interface CompiledDate {
  /** Survives `JSON.stringify`. */
  readonly settings: DateSettings;
  /** The names under which `/internal` exports the features to pass to `createDateFormat`, in this order. */
  readonly features: readonly string[];
}

const WEEK_UNITS: readonly Unit[] = ['weekYear', 'weekOfYear', 'weekOfMonth', 'localWeekday'];

function withoutParsing(field: Field | string): Field | string {
  if (typeof field === 'string') return field;
  const { alsoRead: _, ...rest } = field as NameField;
  return rest;
}

/** `featureByType` names the feature for each of the dialect's types of field but numbers and names. */
export function compiled(settings: DateSettings, featureByType: Readonly<Record<string, string>>): CompiledDate {
  const { digits, minusSign, week, calendar } = settings;
  const fields = settings.fields.filter((field): field is Field & { unit?: Unit } => typeof field !== 'string');
  const units = fields.flatMap((field) => field.unit ?? []);
  const features = new Set(fields.flatMap((field) => featureByType[field.type] ?? []));
  if (units.some((unit) => unit in RARE_MEASURES)) features.add('withRareUnits');
  const canBeNegative = calendar !== undefined || units.some((unit) => unit in RARE_MEASURES);
  const stored: DateSettings = {
    fields: settings.fields.map(withoutParsing),
    digits,
    minusSign: canBeNegative && minusSign !== '-' ? minusSign : undefined,
    week: units.some((unit) => WEEK_UNITS.includes(unit)) ? week : undefined,
    calendar,
  };
  return { settings: JSON.parse(JSON.stringify(stored)), features: [...features] };
}
