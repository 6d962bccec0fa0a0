// A JDK's data for all locales, as the generator holds it.
import type {
  JdkData,
  JdkDates,
  JdkDateTexts,
  JdkLists,
  JdkTagTables,
  JdkVariants,
  JdkZones,
  JdkZoneTable,
} from '../../../../packages/locale-data/src/jdk/types.ts';
import type { JdkCompact } from '../../../../packages/locale-data/src/parts/compact.ts';

export const VERSIONS = [25, 17] as const;

export type Version = (typeof VERSIONS)[number];

/** One locale. Each field is inherited and stored by itself. */
export interface Model
  extends Omit<JdkData, 'format' | 'compact' | 'dates'>,
    Omit<JdkVariants, 'tables'>,
    Pick<JdkCompact, 'pluralRules'> {
  readonly compact: Omit<JdkCompact, 'pluralRules'>;
  readonly time: JdkDateTexts;
  readonly text: JdkDateTexts;
  readonly calendar: Pick<JdkDates, 'calendar' | 'firstYear'>;
  readonly lists: JdkLists | null;
}

/** `text` comes after `time`, which guides it. */
export const FIELDS = [
  'currency',
  'week',
  'symbols',
  'patterns',
  'currencies',
  'compact',
  'pluralRules',
  'time',
  'text',
  'calendar',
  'lists',
  'numberings',
  'calendars',
] as const satisfies readonly (keyof Model)[];

export type Field = (typeof FIELDS)[number];

export type ZoneNames = Omit<JdkZones, 'table'>;

export interface Zones {
  readonly table: JdkZoneTable;
  /** Each set of names once, with the tags that have it. */
  readonly sets: readonly { readonly tags: readonly string[]; readonly names: ZoneNames }[];
}

export interface Survey {
  readonly javaVersion: string;
  readonly tables: JdkTagTables;
  /** Every locale of CLDR, parents first. */
  readonly models: ReadonlyMap<string, Model>;
  readonly zones: Zones;
}

export function dataOf(model: Model): JdkData {
  const { symbols, patterns, currency, currencies, compact, pluralRules, week, calendar, time, text } = model;
  const dates = { ...calendar, time, text };
  return { format: 1, symbols, patterns, currency, currencies, compact: { ...compact, pluralRules }, week, dates };
}
