/** Where a node stands in its pattern, in UTF-16 units: `pattern.slice(start, end)` is its source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A run of literal text. `value` is what gets printed, so its quoting is already undone. */
export interface TextNode extends Span {
  readonly type: 'text';
  readonly value: string;
}

/** `{name}`. A numbered argument's name is its number in ASCII digits. */
export interface ArgumentNode extends Span {
  readonly type: 'argument';
  readonly name: string;
}

/** `{name, format}` or `{name, format, style}`. */
export interface FormattedNode extends Span {
  readonly type: 'formatted';
  readonly name: string;
  /** In lower case: `number`, `date`, `time` or any other word. */
  readonly format: string;
  /** As written, since spaces and quotes mean something in a number or date pattern. Empty if there is none. */
  readonly style: string;
}

/** The `#` of a plural's branch. */
export interface PoundNode extends Span {
  readonly type: 'pound';
}

/** `key {message}`. In a plural, the key of `=1` is the number 1. */
export interface Branch<Key = string> extends Span {
  readonly key: Key;
  readonly message: Message;
}

/** `{name, plural, …}` or `{name, selectordinal, …}`. One branch is `other`. */
export interface PluralNode extends Span {
  readonly type: 'plural';
  readonly name: string;
  readonly ordinal: boolean;
  readonly offset: number;
  readonly branches: readonly Branch<string | number>[];
  /**
   * Set only under `doubleRequired`, where the branch `other` has quoting: each `#` and mention of the argument in that
   * branch, as it stands before its second reading. The first says on which digits the plural selects.
   */
  readonly mentions?: Message;
}

/** `{name, select, …}`. One branch is `other`. */
export interface SelectNode extends Span {
  readonly type: 'select';
  readonly name: string;
  readonly branches: readonly Branch[];
}

/** `limit#message`, or `limit<message` if `exclusive`. */
export interface ChoiceBranch extends Span {
  readonly limit: number;
  readonly exclusive: boolean;
  readonly message: Message;
}

/** `{name, choice, …}`. It has at least one branch. */
export interface ChoiceNode extends Span {
  readonly type: 'choice';
  readonly name: string;
  readonly branches: readonly ChoiceBranch[];
}

/** `<name>message</name>`, or `<name/>` with an empty message. Only read with the option `tags`. */
export interface TagNode extends Span {
  readonly type: 'tag';
  readonly name: string;
  readonly selfClosing: boolean;
  readonly message: Message;
}

/**
 * Stands for the message of a branch that fails its second reading (in Java, or under `doubleRequired`).
 * The references accept such a pattern, and throw only when the branch is chosen. `start` is the place of the fault.
 */
export interface FaultNode extends Span {
  readonly type: 'fault';
  readonly problem: string;
}

export type MessageNode =
  TextNode | ArgumentNode | FormattedNode | PoundNode | PluralNode | SelectNode | ChoiceNode | TagNode | FaultNode;

/** A message of either dialect, as plain data. No text node is empty or follows another. */
export type Message = readonly MessageNode[];

export interface SyntaxOptions {
  /** Reads `<b>…</b>`, `<0>…</0>` and `<br/>` as tags, which call the function of that name among the arguments. */
  readonly tags?: boolean;
}
