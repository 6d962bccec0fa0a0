import type { CompileFilesOptions } from '@isoform/catalog-files';
import { typeError, wrongType } from '@isoform/support/internal';

/** The flags of `isoform compile` in camelCase. With `locales` alone, the plugin only limits `loadLocale`. */
export interface PluginOptions extends Omit<CompileFilesOptions, 'paths' | 'out' | 'locales' | 'previous'> {
  /** The catalogs: files, folders or globs, from the project's root. */
  readonly paths?: string | readonly string[] | undefined;
  /** The folder for the compiled modules, from the project's root. */
  readonly out?: string | undefined;
  /**
   * The viewers' locales, such as `de-CH`. Each gets its language's messages with its own numbers, currency and dates,
   * and `loadLocale` loads no others.
   */
  readonly locales?: readonly string[] | undefined;
  /** `false` leaves out `isoform check`, so that only what the compiler itself finds is reported. */
  readonly check?: boolean | undefined;
}

const USAGE = "isoform({ paths: 'messages', out: 'src/messages' })";

/** The compiler checks the others. */
export function checkOptions(options: PluginOptions): void {
  if (typeof options !== 'object' || options === null) throw wrongType('The options', `an object: ${USAGE}`, options);
  const { paths, out, locales } = options;
  if ((paths === undefined) !== (out === undefined) || (paths === undefined && locales === undefined))
    throw typeError(`The plugin needs both paths and out, or locales alone: ${USAGE}`);
  if (locales !== undefined && !(Array.isArray(locales) && locales.length > 0))
    throw wrongType('The option locales', "a list of tags, such as ['en-US', 'de-DE']", locales);
}
