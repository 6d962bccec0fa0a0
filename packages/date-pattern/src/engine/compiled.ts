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

const unitOf = (field: Field | string): Unit | undefined => (field as Partial<NameField>).unit;
const hasRareUnit = (field: Field | string): boolean => (unitOf(field) ?? '') in RARE_MEASURES;

/** `featureByType` names the feature for each of the dialect's types of field but numbers and names. */
export function featuresFor<Name extends string>(
  { fields }: DateSettings,
  featureByType: Readonly<Record<string, Name>>,
): (Name | 'withRareUnits')[] {
  const names = new Set<Name | 'withRareUnits'>();
  for (const field of fields) {
    const name = typeof field === 'string' ? undefined : featureByType[field.type];
    if (name) names.add(name);
  }
  if (fields.some(hasRareUnit)) names.add('withRareUnits');
  return Array.from(names);
}

export function compiled(settings: DateSettings, featureByType: Readonly<Record<string, string>>): CompiledDate {
  const { fields, digits, minusSign, week, calendar } = settings;
  const canBeNegative = calendar !== undefined || fields.some(hasRareUnit);
  const stored: DateSettings = {
    fields: fields.map(withoutParsing),
    digits,
    minusSign: canBeNegative && minusSign !== '-' ? minusSign : undefined,
    week: fields.some((field) => WEEK_UNITS.includes(unitOf(field) as Unit)) ? week : undefined,
    calendar,
  };
  return { settings: JSON.parse(JSON.stringify(stored)), features: featuresFor(settings, featureByType) };
}
