/** Gregorian names and patterns. */
export type DatesData = Readonly<Record<string, unknown>>;
