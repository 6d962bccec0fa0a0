import type { Formatters } from './build/formatters.ts';
import type { MessageLocale } from './locale.ts';
import type { IcuSyntaxOptions, SyntaxOptions } from './syntax/parse-message.ts';

/** The options that both dialects have. */
export interface CommonOptions extends SyntaxOptions {
  /** A locale object from `@isoform/locale-data`. The default is a built-in `en-US`. */
  readonly locale?: MessageLocale;
  /** `UTC` (the default), an offset such as `+05:30`, or an IANA name. */
  readonly timeZone?: string;
  /** Your own argument types, named styles, and formats for single arguments. */
  readonly formatters?: Formatters;
  /** Applied to the text of each argument's value, and never to the message's own text or to a tag's result. */
  readonly escape?: (text: string) => string;
  /** A missing argument prints as `{name}`, as in the references. With `throw` it is a `TypeError`. */
  readonly missingArguments?: 'print' | 'throw';
}

export interface IcuOptions extends CommonOptions, IcuSyntaxOptions {}
