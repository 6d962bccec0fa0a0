import type { MessageFormatOptions, MessageLocale } from '@isoform/message-format';
import { checkLocale, quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';
import { type Arguments, type FormatterClass, Formatters, type Prepared } from './formatters.ts';
import type { CallOptions, Escape, Host, Resolved } from './host.ts';
import { type LoadLocale, Locales } from './locales.ts';

const MESSAGE_NAMES = ['timeZone', 'formatters', 'tags', 'missingArguments', 'bareNumbers'] as const;
const OWN_NAMES = ['locales', 'loadLocale', 'onError'] as const;

/** Those that `MessageFormat` has apply to every message. */
export interface CommonOptions
  extends Pick<MessageFormatOptions, 'timeZone' | 'formatters' | 'tags' | 'missingArguments' | 'bareNumbers'> {
  /** A locale object for each language. English needs none. */
  readonly locales?: readonly MessageLocale[];
  /** Gives the locale of each language that i18next loads, as `loadLocale` of `@isoform/locale-data` does. */
  readonly loadLocale?: LoadLocale;
  /**
   * Hears of a broken message, a wrong value or a language without a locale. A string that it returns is the result of
   * `t`, and it may throw. By default the error goes to `console.warn`.
   */
  readonly onError?: (error: unknown, context: ErrorContext) => unknown;
}

/** The call of `t` that failed. */
export interface ErrorContext {
  readonly key: string;
  readonly namespace: string;
  readonly language: string;
  readonly message: string;
}

export interface Dialect<Options> {
  readonly MessageFormat: FormatterClass;
  readonly optionNames: readonly (keyof Options)[];
  /** Whether a call prints the message as it stands. */
  readonly isVerbatim?: (args: Arguments, options: Options) => boolean;
}

function warn(error: unknown, { key, language }: ErrorContext): void {
  console.warn('Cannot format %s in %s:', quote(key), quote(language), error);
}

function missingLocale(language: string): Error {
  const remedy = "Add the language's locale from '@isoform/locale-data' to the option locales, or pass loadLocale";
  return rangeError(`There is no locale for ${quote(language)}. ${remedy}`, 'missing-locale-data');
}

function readModuleOptions<Options extends CommonOptions>(
  options: Options | undefined,
  dialect: Dialect<Options>,
): Options {
  const read = readOptions(options, [...OWN_NAMES, ...MESSAGE_NAMES, ...dialect.optionNames]) as Options;
  const { locales = [], loadLocale, onError } = read;
  if (!Array.isArray(locales)) throw wrongType('The option locales', 'an array of locale objects', locales);
  for (const locale of locales) checkLocale(locale, 'numbers', 'plurals');
  for (const [name, value] of Object.entries({ loadLocale, onError })) {
    if (value !== undefined && typeof value !== 'function') throw wrongType(`The option ${name}`, 'a function', value);
  }
  // A wrong option fails here rather than in every message.
  new dialect.MessageFormat('', read);
  return read;
}

/** What the two dialects share. Its members are for i18next. */
export class FormatModule<Options extends CommonOptions> {
  static readonly type = 'i18nFormat';
  readonly type = 'i18nFormat';
  /**
   * Keeps `returnObjects` and `joinArrays` working.
   * @internal
   */
  readonly handleAsObject = true;

  readonly #dialect: Dialect<Options>;
  #options: Options;
  #host!: Host;
  #formatters!: Formatters;

  /** @internal */
  constructor(dialect: Dialect<Options>, options: Options | undefined) {
    this.#dialect = dialect;
    this.#options = readModuleOptions(options, dialect);
  }

  /**
   * The options under `i18nFormat` in i18next's own add to those of the constructor.
   * @internal
   */
  init(host: Host): void {
    const more = readModuleOptions(host.options.i18nFormat as Options | undefined, this.#dialect);
    this.#host = host;
    this.#options = { ...this.#options, ...more };
    const { loadLocale, locales: given = [] } = this.#options;
    const locales = new Locales(given);
    this.#formatters = new Formatters(this.#dialect.MessageFormat, this.#options, locales);
    if (loadLocale) locales.loadWith(host, loadLocale, () => this.#formatters.clear());
  }

  /** @internal */
  parse(
    message: unknown,
    call: CallOptions,
    language: string,
    namespace: string,
    key: string,
    { resolved }: { resolved: Resolved },
  ): unknown {
    if (typeof message !== 'string' || call.skipInterpolation) return message;
    const args = typeof call.replace === 'object' ? { ...call, ...call.replace } : call;
    if (this.#dialect.isVerbatim?.(args, this.#options)) return message;

    const context = { key, namespace, language, message };
    let prepared: Prepared;
    let text: string;
    try {
      const writtenIn = resolved.usedLng ?? language;
      prepared = this.#formatters.get(message, { language, writtenIn, escapeText: this.#escapeFor(call) });
      text = prepared.formatter.format(args);
    } catch (error) {
      // The key stands in for a message that is missing, and need not be one.
      return resolved.res === undefined && message === key ? message : this.#report(error, context, message);
    }
    const { missingLanguage } = prepared;
    return missingLanguage === undefined ? text : this.#report(missingLocale(missingLanguage), context, text);
  }

  #report(error: unknown, context: ErrorContext, byDefault: string): string {
    const { onError = warn } = this.#options;
    const text = onError(error, context);
    return typeof text === 'string' ? text : byDefault;
  }

  #escapeFor({ interpolation }: CallOptions): Escape | undefined {
    const { options, services } = this.#host;
    const escapes = interpolation?.escapeValue ?? options.interpolation?.escapeValue ?? true;
    return escapes ? (interpolation?.escape ?? services.interpolator.escape) : undefined;
  }
}
