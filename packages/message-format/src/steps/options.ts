import { checkLocale, oneOf, readOptions, wrongType } from '@isoform/support/internal';
import type { MessageLocale } from '../formats/locale.ts';
import type { Formatters } from '../formats/user-formatters.ts';
import type { SyntaxOptions } from '../tree/nodes.ts';

/** The options that both dialects have. */
export interface CommonOptions extends SyntaxOptions {
  /** A locale object from `@isoform/locale-data`. The default is a built-in `en-US`. */
  readonly locale?: MessageLocale;
  /** `UTC` (the default), `local`, an offset such as `+05:30`, or an IANA name. */
  readonly timeZone?: string;
  /** Your own argument types, named styles, and formats for single arguments. */
  readonly formatters?: Formatters;
  /** Applied to the text of each argument's value, and never to the message's own text or to a tag's result. */
  readonly escape?: (text: string) => string;
  /** A missing argument prints as `{name}`, as in the references. With `throw` it is a `TypeError`. */
  readonly missingArguments?: 'print' | 'throw';
  /** A number in a bare `{name}` has the locale's format, as in the references. With `plain` it prints as `String` does. */
  readonly bareNumbers?: 'locale' | 'plain';
}

const NAMES = ['locale', 'timeZone', 'formatters', 'escape', 'missingArguments', 'bareNumbers'] as const;

/** Reads and checks all options but those of the syntax. */
export function readCommonOptions(given: CommonOptions | undefined): CommonOptions {
  const options = readOptions(given, NAMES);
  const { locale, formatters, missingArguments, bareNumbers } = options;
  if (locale !== undefined) checkLocale(locale, 'numbers', 'plurals');
  if (formatters !== undefined && (typeof formatters !== 'object' || formatters === null)) {
    throw wrongType('The option formatters', 'an object', formatters);
  }
  if (options.escape !== undefined && typeof options.escape !== 'function') {
    throw wrongType('The option escape', 'a function', options.escape);
  }
  if (missingArguments !== undefined) oneOf('missingArguments', missingArguments, ['print', 'throw']);
  if (bareNumbers !== undefined) oneOf('bareNumbers', bareNumbers, ['locale', 'plain']);
  return options;
}
