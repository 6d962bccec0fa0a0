// The compiler's reading of a literal pattern. It finds each use of an argument and leaves faults to the run-time reader.

/** One use of an argument. `Kind` is `plain`, `tag`, `selfClosingTag` or the type as written, in lower case. */
export type Use<Name extends string = string, Kind extends string = string> = readonly [Name, Kind];

/** The result for a pattern whose arguments the compiler cannot know. */
export type Unknowable = 'unknowable';

export interface Syntax {
  /** Whether every lone apostrophe quotes, as in Java and under `doubleRequired`. */
  readonly alwaysQuotes: boolean;
  readonly tags: boolean;
}

/** The compiler gives up at 1,000 steps of a recursive type. Each brace and apostrophe takes up to two. */
type MaxSteps = 400;

/** What an open brace encloses: a message, or between the branches of a plural or select, their keys. */
type Scope = 'plural' | 'select' | 'choice' | 'pluralKeys' | 'selectKeys';

type Space = ' ' | '\t' | '\n' | '\r';
type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;
type Before<Text extends string, Char extends string> = Text extends `${infer Head}${Char}${string}` ? Head : Text;
type After<Text, Head extends string> = Text extends `${Head}${infer Rest}` ? Rest : '';
type LiteralAt<Text extends string> = Before<Before<Before<Text, '{'>, '}'>, "'">;
type ToSyntax<Text extends string, Tags> = After<
  Text,
  Tags extends true ? Before<LiteralAt<Text>, '<'> : LiteralAt<Text>
>;
type WordAt<Text extends string> = Before<Before<Text, ','>, '}'>;

type AfterQuote<Text> = Text extends `${string}'${infer Rest}`
  ? Rest extends `'${infer More}`
    ? AfterQuote<More>
    : Rest
  : '';
type Quotable<S extends Syntax, Parent> =
  | '{'
  | '}'
  | (S['tags'] extends true ? '<' : never)
  | (Parent extends 'plural' ? '#' : Parent extends 'choice' ? '|' : never);
type AfterApostrophe<Text, S extends Syntax, Parent> = Text extends `'${infer Rest}`
  ? Rest
  : Text extends (S['alwaysQuotes'] extends true ? string : `${Quotable<S, Parent>}${string}`)
    ? AfterQuote<Text>
    : Text;

/** Skips a style and its argument's brace. */
type AfterStyle<Text extends string, Braces extends unknown[] = []> =
  ToSyntax<Text, false> extends `${infer Char}${infer Rest}`
    ? Char extends "'"
      ? AfterStyle<Rest extends `${string}'${infer More}` ? More : '', Braces>
      : Char extends '{'
        ? AfterStyle<Rest, [0, ...Braces]>
        : Braces extends [0, ...infer Outer]
          ? AfterStyle<Rest, Outer>
          : Rest
    : '';

type Opens<Kind> = Kind extends 'plural' | 'selectordinal'
  ? ['pluralKeys']
  : Kind extends 'select'
    ? ['selectKeys']
    : Kind extends 'choice'
      ? ['choice']
      : [];

/** Reads what follows the `{` of an argument into `[rest of the text, scopes opened, use]`. */
type Argument<Text extends string> =
  After<Text, WordAt<Text>> extends `,${infer Typed}`
    ? Lowercase<Trim<WordAt<Typed>> & string> extends infer Kind extends string
      ? [
          Opens<Kind> extends [] ? AfterStyle<Typed> : Typed,
          Opens<Kind>,
          [Trim<WordAt<Text>>, Kind extends '' ? 'plain' : Kind],
        ]
      : never
    : [AfterStyle<Text>, [], [Trim<WordAt<Text>>, 'plain']];

type Characters<Text, Found = never> = Text extends `${infer Char}${infer Rest}`
  ? Characters<Rest, Found | Char>
  : Found;
type TagStart = Characters<'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'>;
type TagNamed<Name, Kind> = Name extends `${string}${Space | '<' | '{' | '}' | '/' | '=' | ':' | '@'}${string}`
  ? never
  : [Name, Kind];
type TagAt<Text> = Text extends `${infer First extends TagStart}${infer Inside}>${string}`
  ? Inside extends `${infer Name}/`
    ? TagNamed<Trim<`${First}${Name}`>, 'selfClosingTag'>
    : TagNamed<Trim<`${First}${Inside}`>, 'tag'>
  : never;

/** Reads one piece of syntax into `[rest of the text, scopes, use]`. */
type Advance<Char, Rest extends string, S extends Syntax, Scopes extends Scope[]> = Char extends '}'
  ? [Rest, Scopes extends [Scope, ...infer Outer] ? Outer : [], never]
  : Char extends '<'
    ? [Rest, Scopes, TagAt<Rest>]
    : Char extends "'"
      ? // Such a branch is read a second time, which can reveal arguments as well as hide them.
        [S['alwaysQuotes'], Scopes] extends [true, [Scope, ...Scope[]]]
        ? Unknowable
        : [AfterApostrophe<Rest, S, Scopes[0]>, Scopes, never]
      : Scopes[0] extends `${infer Parent}Keys`
        ? [Rest, [Parent, ...Scopes], never]
        : Argument<Rest> extends [infer More, infer Opened extends Scope[], infer Found]
          ? [More, [...Opened, ...Scopes], Found]
          : never;

/** The union of every `Use` in `Text`, or `Unknowable`. */
export type Scan<
  Text extends string,
  S extends Syntax,
  Scopes extends Scope[] = [],
  Uses = never,
  Steps extends 0[] = [],
> = Steps['length'] extends MaxSteps
  ? Unknowable
  : ToSyntax<Text, S['tags']> extends `${infer Char}${infer Rest}`
    ? Advance<Char, Rest, S, Scopes> extends [infer More extends string, infer Next extends Scope[], infer Found]
      ? Scan<More, S, Next, Uses | Found, [0, ...Steps]>
      : Unknowable
    : Uses;
