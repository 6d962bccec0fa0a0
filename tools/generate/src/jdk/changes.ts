// Differences between JSON values. Records are compared key by key, and anything else as a whole.
import { isDeepStrictEqual } from 'node:util';

type Entries = Record<string, unknown>;

const isRecord = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What turns `base` into `value`. `null` takes a key away. */
export function changesTo(value: unknown, base: unknown): unknown {
  if (!isRecord(value) || !isRecord(base)) return value ?? null;
  const changes: Entries = {};
  for (const key of Object.keys({ ...base, ...value })) {
    if (!isDeepStrictEqual(value[key], base[key])) changes[key] = changesTo(value[key], base[key]);
  }
  return changes;
}

export function withChanges(base: unknown, changes: unknown): unknown {
  if (!isRecord(changes)) return changes;
  const value: Entries = isRecord(base) ? { ...base } : {};
  for (const [key, change] of Object.entries(changes)) {
    if (change === null) delete value[key];
    else value[key] = withChanges(value[key], change);
  }
  return value;
}

/** The whole entries of `value` that are not those of `base`, or nothing if there are none. */
export function changedEntries<Value extends object>(value: Value, base: object): Partial<Value> | undefined {
  const changed = Object.entries(value).filter(([key, item]) => !isDeepStrictEqual(item, (base as Entries)[key]));
  return changed.length > 0 ? (Object.fromEntries(changed) as Partial<Value>) : undefined;
}
