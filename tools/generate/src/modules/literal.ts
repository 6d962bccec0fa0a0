// Spells data as JavaScript.

const tableNames = new Map<object, string>();

/** Marks data that many locales hold, such as a list of IDs. It gets a module of its own, and `name` is its variable. */
export function sharedTable<Data extends object>(name: string, data: Data): Data {
  tableNames.set(data, name);
  return data;
}

/** The shared tables that an expression names. */
export type Tables = Map<string, object>;

const entriesOf = (data: object): [string, unknown][] => Object.entries(data).filter(([, item]) => item !== undefined);

const isName = (key: string): boolean => /^[a-z]\w*$/i.test(key);

const spellKey = (key: string): string => (isName(key) || /^(\d|[1-9]\d)$/.test(key) ? key : JSON.stringify(key));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !tableNames.has(value);

/** A text that is the same for equal data. It is much quicker to make than a literal. */
export function contentOf(data: object): string {
  return JSON.stringify(entriesOf(data).map(([key, item]) => [key, tableNames.get(item as object) ?? item]));
}

/** Without `tables` to note them in, shared tables are spelled out. */
export function literal(value: unknown, tables?: Tables): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const tableName = tableNames.get(value);
  if (tables && tableName) {
    tables.set(tableName, value);
    return tableName;
  }
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, tables)).join(',')}]`;
  const entries = entriesOf(value).map(([key, item]) => `${spellKey(key)}:${literal(item, tables)}`);
  return `{${entries.join(',')}}`;
}

/** `value` as a spread of the expression `base`, whose value is `baseValue`, and of what differs from that. */
export function difference(value: unknown, base: string, baseValue: unknown, tables: Tables): string | undefined {
  if (!isRecord(value) || !isRecord(baseValue)) return undefined;
  // A spread cannot take a key away.
  if (entriesOf(baseValue).some(([key]) => value[key] === undefined)) return undefined;
  const changes = entriesOf(value)
    .filter(([key, item]) => item !== baseValue[key] && JSON.stringify(item) !== JSON.stringify(baseValue[key]))
    .map(([key, item]) => {
      const inner = isName(key) ? `${base}.${key}` : `${base}[${JSON.stringify(key)}]`;
      const whole = literal(item, tables);
      const spread = difference(item, inner, baseValue[key], tables) ?? whole;
      return `${spellKey(key)}:${spread.length < whole.length ? spread : whole}`;
    });
  return `{${[`...${base}`, ...changes].join(',')}}`;
}
