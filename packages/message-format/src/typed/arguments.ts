import type { Decimal } from '@isoform/decimal-core';
import type { Scan, Unknowable, Use } from './scan.ts';

/** A number as an argument. A string must hold a decimal number, and keeps all its digits. */
export type NumberArgument = number | bigint | Decimal | `${number}`;

/** A sum of money. It is printed in its own currency, whatever the locale's or the pattern's. */
export interface Amount {
  readonly amount: number | bigint | Decimal | string;
  /** An ISO 4217 code. */
  readonly currency: string;
}

/** What an argument without a type can be. */
export type PlainArgument = string | number | bigint | Decimal | Date | Amount;

/** The arguments of a pattern that the compiler cannot read. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets in arrays and values whose type is an interface.
export type LooseArguments = { readonly [name: string]: any };

/** The options of a message that was given none. Their whole type would leave open whether it has tags. */
export type NoOptions = Record<never, never>;

interface TypedValues {
  number: NumberArgument | Amount;
  plural: NumberArgument;
  selectordinal: NumberArgument;
  choice: NumberArgument;
  select: string | boolean | number | bigint | Decimal | null | undefined;
  date: Date | number;
  time: Date | number;
}

type DateTimeType =
  | `dtf_${'date' | 'time' | 'datetime'}`
  | `iso_${'local_' | 'offset_' | ''}${'date' | 'time' | 'date_time'}`
  | `iso_${'zoned_date_time' | 'ordinal_date' | 'week_date' | 'instant'}`
  | 'basic_iso_date'
  | 'rfc_1123_date_time';

/** The types whose names users also give to formatters of their own, which may take any value. */
type ReplaceableValues<Item> = Record<'spellout' | 'ordinal' | 'duration', NumberArgument> &
  Record<DateTimeType, Date | string> & { list: readonly (Item | boolean | null)[] };

/** What `format` takes for each kind of use. */
export interface TextValues<Plain = PlainArgument> extends TypedValues, ReplaceableValues<Plain> {
  plain: Plain;
  tag: (chunks: string[]) => string | readonly string[];
}

/** What `formatToParts` takes for each kind of use. */
export interface RichValues<Item = PlainArgument> extends TypedValues, ReplaceableValues<Item> {
  plain: unknown;
  // biome-ignore lint/suspicious/noExplicitAny: chunks are whatever the caller passed in, and must fit its own node type.
  tag: (chunks: any[]) => unknown;
}

type NameOf<Uses> = Uses extends Use<infer Name> ? Name : never;
type RequiredName<Uses> = NameOf<Exclude<Uses, Use<string, 'selfClosingTag' | 'markup'>>>;
type ValueOf<Kind, Values> = Kind extends keyof Values
  ? Values[Kind]
  : Kind extends 'selfClosingTag'
    ? ValueOf<'tag', Values>
    : unknown;

/** An argument that is used in several ways must suit them all. */
type ValueFor<Name extends string, Uses, Values> = (
  Uses extends Use<Name, infer Kind>
    ? (value: ValueOf<Kind, Values>) => void
    : never
) extends (value: infer Value) => void
  ? Value
  : never;

type Replaced<Options> = Options extends { readonly formatters: infer Formatters }
  ? keyof Formatters extends infer Key
    ? Key extends `{${infer Name}}`
      ? Name
      : never
    : never
  : never;

type TypeOfKey<Key> = Key extends `${infer Type},${string}` ? Type : Key;

/** The replaceable types for which the options may have a formatter of the user's own. */
type ReplacedTypes<Options> = 'formatters' extends keyof Options
  ? NonNullable<Options['formatters']> extends infer Formatters
    ? Extract<
        keyof ReplaceableValues<never>,
        {
          [Key in keyof Formatters]-?: Formatters[Key] extends { readonly isBuiltIn: true } ? never : TypeOfKey<Key>;
        }[keyof Formatters]
      >
    : never
  : never;

/** The compiler takes an array literal for a tuple only where the type that it must fit has the key `0`. */
type TupleKey<Names> = [Extract<Names, `${number}`>] extends [never] ? never : '0';

type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** The arguments for some uses. Those that `Free` names can be anything. */
export type RecordOf<Uses, Values, Free> = Flatten<
  { readonly [Name in RequiredName<Uses>]: Name extends Free ? unknown : ValueFor<Name, Uses, Values> } & {
    readonly [Name in Exclude<NameOf<Uses> | TupleKey<NameOf<Uses>>, RequiredName<Uses>>]?: ValueFor<
      Name,
      Uses,
      Values
    >;
  }
>;

/** `true` or `false` where the option's value is known, and `boolean` where it is not. */
type Is<Options, Key extends string, Value> = Key extends keyof Options
  ? Options[Key] extends infer Actual
    ? Actual extends Value
      ? true
      : false
    : never
  : false;

type UsesOf<Pattern extends string, AlwaysQuotes extends boolean, Tags extends boolean> = Pattern extends unknown
  ? Record<never, never> extends Record<Pattern, 0>
    ? Unknowable
    : boolean extends AlwaysQuotes
      ? Unknowable
      : boolean extends Tags
        ? Unknowable
        : Scan<Pattern, { alwaysQuotes: AlwaysQuotes; tags: Tags }>
  : never;

/** The arguments of `Pattern` in either dialect, with `Values` as the types of its kinds of use. */
export type ArgumentsOf<Pattern extends string, Options, Values, Java extends boolean> = [
  UsesOf<
    Pattern,
    Java extends true ? true : Is<Options, 'apostropheMode', 'doubleRequired'>,
    Is<Options, 'tags', true>
  >,
] extends [infer Uses]
  ? Unknowable extends Uses
    ? LooseArguments
    : RecordOf<Uses, Omit<Values, ReplacedTypes<Options>>, Replaced<Options>>
  : never;

/** The parameters of `format`: the arguments can be left out if none is needed. */
export type ArgumentList<Args> = Record<never, never> extends Args ? [args?: Args] : [args: Args];
