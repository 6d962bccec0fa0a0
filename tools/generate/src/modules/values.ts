// Reads every part of every locale, and finds those that are equal.
import { filedAs, parentOf, ROOT, tags } from '../cldr/tags.ts';
import type { Part } from '../parts.ts';
import { contentOf } from './literal.ts';

/** Data that one or more locales have for a part. */
export interface Value {
  readonly data: object;
  /** The first locale that has it. */
  readonly owner: string;
  /** What the owner's parent has, which is usually much the same. */
  readonly parent: Value | undefined;
}

/** By tag. */
export type Values = ReadonlyMap<string, Value>;

class Collector {
  readonly values = new Map<string, Value>();
  readonly #part: Part;
  readonly #unamended = new Map<string, object>();
  readonly #byObject = new WeakMap<object, Value>();
  readonly #byContent = new Map<string, Value>();

  constructor(part: Part) {
    this.#part = part;
  }

  /** A locale must come after its parent. */
  add(tag: string): void {
    const read = this.#unamended.get(filedAs(tag)) ?? this.#part.read?.(tag) ?? {};
    const data = this.#part.amend?.(tag, read) ?? read;
    const parent = tag === ROOT ? undefined : this.values.get(filedAs(parentOf(tag)));
    const value = this.#byObject.get(data) ?? this.#valueWith(data, tag, parent);
    this.values.set(tag, value);
    // Keeping the first of equal objects lets the others be collected.
    this.#unamended.set(tag, data === read ? value.data : read);
  }

  #valueWith(data: object, owner: string, parent: Value | undefined): Value {
    const content = contentOf(data);
    const value = this.#byContent.get(content) ?? { data, owner, parent };
    this.#byContent.set(content, value);
    this.#byObject.set(data, value);
    return value;
  }
}

/** It goes locale by locale, so that parts that read the same file of CLDR find it in the cache. */
export function collectValues(parts: Readonly<Record<string, Part>>): Map<string, Values> {
  const collectors = Object.entries(parts).map(([name, part]) => [name, new Collector(part)] as const);
  for (const tag of tags) {
    for (const [, collector] of collectors) collector.add(tag);
  }
  return new Map(collectors.map(([name, { values }]) => [name, values]));
}
