// The types of compiled catalogs. Their declarations list the uses of each message's arguments, as `[name, kind]`,
// where a kind is `plain`, `javaPlain`, `tag`, `selfClosingTag` or an argument's type in lower case.
import type { MessagePart } from '../steps/operations.ts';
import type { ArgumentList, PlainArgument, RecordOf, RichValues, TextValues } from '../typed/arguments.ts';

/** A bare `{name}` takes no `Date` here, since that would put dates into every bundle. */
type Bare = Exclude<PlainArgument, Date>;

interface CompiledTextValues extends TextValues<Bare> {
  javaPlain: Bare | boolean;
}

type TextArguments<Uses> = ArgumentList<RecordOf<Uses, CompiledTextValues, never>>;
type RichArguments<Uses> = ArgumentList<RecordOf<Uses, RichValues<Bare>, never>>;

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
