// The standard's interchange data model, in its JSON form.

/** `source.slice(start, end)` is a node's text. `parseMessage` sets both, and a model from elsewhere needs neither. */
interface Span {
  readonly start?: number;
  readonly end?: number;
}

/** `text` or `|text|`, with its escapes undone. */
export interface Literal extends Span {
  readonly type: 'literal';
  readonly value: string;
}

/** `$name`. */
export interface VariableRef extends Span {
  readonly type: 'variable';
  readonly name: string;
}

export type Operand = Literal | VariableRef;

export type Options = Readonly<Record<string, Operand>>;

/** `@name=value`, or `true` for a bare `@name`. Attributes are notes for tools, and do not change the output. */
export type Attributes = Readonly<Record<string, Literal | true>>;

/** `:name option=value`. */
export interface FunctionRef extends Span {
  readonly type: 'function';
  readonly name: string;
  readonly options?: Options;
}

/** `{operand :function}`, with at least one of the two. */
export interface Expression extends Span {
  readonly type: 'expression';
  readonly arg?: Literal | VariableRef;
  readonly function?: FunctionRef;
  readonly attributes?: Attributes;
}

/** `{#name}`, `{#name /}` or `{/name}`. */
export interface Markup extends Span {
  readonly type: 'markup';
  readonly kind: 'open' | 'standalone' | 'close';
  readonly name: string;
  readonly options?: Options;
  readonly attributes?: Attributes;
}

/** A string is text, with its escapes undone. */
export type Pattern = readonly (string | Expression | Markup)[];

/** `.input {$name …}` or `.local $name = {…}`. */
export interface Declaration extends Span {
  readonly type: 'input' | 'local';
  readonly name: string;
  readonly value: Expression;
}

/** The key `*`. */
export interface CatchallKey extends Span {
  readonly type: '*';
  readonly value?: string;
}

export interface Variant extends Span {
  /** One for each selector. */
  readonly keys: readonly (Literal | CatchallKey)[];
  readonly value: Pattern;
}

export interface PatternMessage extends Span {
  readonly type: 'message';
  readonly declarations: readonly Declaration[];
  readonly pattern: Pattern;
}

/** A message with `.match`. */
export interface SelectMessage extends Span {
  readonly type: 'select';
  readonly declarations: readonly Declaration[];
  readonly selectors: readonly VariableRef[];
  readonly variants: readonly Variant[];
}

export type Message = PatternMessage | SelectMessage;

/** The variables that an expression or markup reads: its operand first, and then those of its options. */
export function variablesOf(node: Expression | Markup): VariableRef[] {
  const options = node.type === 'markup' ? node.options : node.function?.options;
  const operands = [node.type === 'markup' ? undefined : node.arg, ...Object.values(options ?? {})];
  return operands.filter((operand) => operand?.type === 'variable');
}

export function patternsOf(message: Message): Pattern[] {
  return message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];
}
