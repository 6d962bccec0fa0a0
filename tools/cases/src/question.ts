// A question is a call of the public API written as JSON, so that Isoform, the JDK and ICU can all answer it.
import type { Random } from './random.ts';

/**
 * JSON, with tags for what it lacks: `{ $number: 'NaN' }`, `{ $bigint: '12' }`, `{ $decimal: '1.50' }`,
 * `{ $date: 0 }`, `{ $locale: 'de-CH' }`, `{ $listener: true }` for an `onError` and, as an answer, `{ $throws: true }`.
 */
export type Value = string | number | boolean | null | readonly Value[] | { readonly [key: string]: Value | undefined };

/** A method and its arguments, or a property and `null`. */
export type Call = readonly [member: string, args: readonly Value[] | null];

export interface Question {
  /** The entry point, without the `@isoform/` scope. */
  readonly from: string;
  /** A class or a static method, then its arguments. Without it, the calls are the entry point's functions. */
  readonly make?: readonly [string, ...Value[]];
  readonly calls: readonly Call[];
}

/** One value for each call. Where `make` throws, every call does. */
export type Answers = readonly Value[];

/** One call on which Isoform and the reference disagree. */
export interface Difference {
  readonly from: string;
  readonly make?: readonly [string, ...Value[]];
  readonly call: Call;
  readonly reference: Value;
  /** An error is `{ $throws: true, code, message }`. */
  readonly isoform: Value;
}

/** A source of questions about one part of the API. Each module in generators/ exports `topics: Topic[]`. */
export interface Topic {
  readonly name: string;
  readonly reference: 'java' | 'icu';
  /** `locales` has every CLDR tag, but for those whose data differs in ICU when that is the reference. */
  readonly generate: (random: Random, locales: readonly string[]) => Question;
}

/** A double as a value: JSON has no NaN, infinity or -0. */
export function double(value: number): Value {
  if (Object.is(value, -0)) return { $number: '-0' };
  return Number.isFinite(value) ? value : { $number: String(value) };
}

export function isRecord(value: unknown): value is { readonly [key: string]: Value | undefined } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function throws(answer: Value | undefined): boolean {
  return isRecord(answer) && answer.$throws === true;
}
