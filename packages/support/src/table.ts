export type Table<Value> = Readonly<Record<string, Value>>;

/** For a key that comes from a user, and so may be `constructor`. */
export function lookUp<Value>(table: Table<Value>, key: string | undefined): Value | undefined {
  return key !== undefined && Object.getOwnPropertyDescriptor(table, key) ? table[key] : undefined;
}
