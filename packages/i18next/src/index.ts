// i18next finds a message and hands it to format-module.ts. formatters.ts makes and keeps the formatter for it, with
// the locale that locales.ts has for the language. This entry and java/ each add their dialect.
import { MessageFormat } from '@isoform/message-format';
import { type CommonOptions, FormatModule } from './format-module.ts';

export type { ErrorContext } from './format-module.ts';

export interface IsoformFormatOptions extends CommonOptions {}

/**
 * Makes i18next read its messages as ICU's `MessageFormat` does.
 *
 * @example
 * ```ts
 * import de from '@isoform/locale-data/de';
 * import i18next from 'i18next';
 *
 * const resources = { de: { translation: { files: '{n, plural, one {# Datei} other {# Dateien}}' } } };
 * const t = await i18next.createInstance().use(new IsoformFormat({ locales: [de] })).init({ lng: 'de', resources });
 * t('files', { n: 1200 }); // => '1.200 Dateien'
 * ```
 */
export class IsoformFormat extends FormatModule<IsoformFormatOptions> {
  constructor(options?: IsoformFormatOptions) {
    super({ MessageFormat, optionNames: [] }, options);
  }
}
