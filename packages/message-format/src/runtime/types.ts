// The types of compiled catalogs. Their declarations list the uses of each message's arguments, as `[name, kind]`,
// where a kind is `plain`, `javaPlain`, `tag`, `selfClosingTag` or an argument's type in lower case, followed by
// `, no amount` in a catalog without amounts. MessageFormat 2 has `markup`, and kinds that start with a colon.
import type { MessagePart } from '../steps/operations.ts';
import type {
  Amount,
  ArgumentList,
  NumberArgument,
  PlainArgument,
  RecordOf,
  RichValues,
  TextValues,
} from '../typed/arguments.ts';

/** A bare `{name}` takes no `Date` here, since that would put dates into every bundle. */
type Bare = Exclude<PlainArgument, Date>;

type Printable = string | Exclude<NumberArgument, string> | boolean;

/** `Chunk` is what stands between markup. */
interface Mf2Values<Chunk, Result> {
  ':string': Printable;
  ':number': NumberArgument;
  ':currency': Amount;
  ':unit': { readonly amount: Amount['amount']; readonly unit: string };
  ':date': Date | number | string;
  // biome-ignore lint/suspicious/noExplicitAny: an option is a string, or whatever the caller passed in.
  markup: (chunks: Chunk[], options: Readonly<Record<string, any>>) => Result;
}

interface CompiledTextValues extends TextValues<Bare>, Mf2Values<string, string | readonly string[]> {
  javaPlain: Bare | boolean;
  'plain, no amount': Exclude<Bare, Amount>;
  'javaPlain, no amount': Exclude<Bare, Amount> | boolean;
  'number, no amount': NumberArgument;
  ':plain': Printable;
}

// biome-ignore lint/suspicious/noExplicitAny: chunks must fit the node type of whichever library renders them.
interface CompiledRichValues extends RichValues<Bare>, Mf2Values<any, unknown> {
  'number, no amount': NumberArgument;
}

type TextArguments<Uses> = ArgumentList<RecordOf<Uses, CompiledTextValues, never>>;
type RichArguments<Uses> = ArgumentList<RecordOf<Uses, CompiledRichValues, never>>;

/** A message as a locale's module exports it. */
export type MessageFunction<Uses> = [Uses] extends [never]
  ? () => string
  : { (...args: TextArguments<Uses>): string; toParts(...args: RichArguments<Uses>): MessagePart[] };

/** What `loadMessages` gives. `Messages` has the uses of each message by its key. */
export interface Translator<Messages, Locale extends string = string> {
  /** The text of a message. */
  <Key extends keyof Messages>(key: Key, ...args: TextArguments<Messages[Key]>): string;
  /** Strings, and whatever the arguments and the tags' functions are or return. React takes the array as it is. */
  // biome-ignore lint/suspicious/noExplicitAny: the items must fit the node type of whichever library renders them.
  rich<Key extends keyof Messages>(key: Key, ...args: RichArguments<Messages[Key]>): any[];
  /** The tag that was chosen. */
  readonly locale: Locale;
}
