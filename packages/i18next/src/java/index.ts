import { MessageFormat } from '@isoform/message-format/java';
import { type CommonOptions, FormatModule } from '../format-module.ts';
import type { Arguments } from '../formatters.ts';

export type { ErrorContext } from '../format-module.ts';

export interface IsoformFormatOptions extends CommonOptions {
  /** A call without numbered arguments returns the message as it stands, as Spring's `MessageSource` does. */
  readonly verbatim?: boolean;
}

/** The other members of a call are i18next's options. */
function isVerbatim(args: Arguments, { verbatim }: IsoformFormatOptions): boolean {
  return !!verbatim && !Object.keys(args).some((name) => /^\d+$/.test(name));
}

/**
 * Makes i18next read its messages as `java.text.MessageFormat` does. The arguments are an array, under `replace`.
 *
 * @example
 * ```ts
 * import de from '@isoform/locale-data/de';
 * import i18next from 'i18next';
 *
 * const resources = { de: { translation: { total: 'Summe: {0,number,0.00}' } } };
 * const t = await i18next.createInstance().use(new IsoformFormat({ locales: [de] })).init({ lng: 'de', resources });
 * t('total', { replace: [2.675] }); // => 'Summe: 2,67'
 * ```
 */
export class IsoformFormat extends FormatModule<IsoformFormatOptions> {
  constructor(options?: IsoformFormatOptions) {
    super({ MessageFormat, optionNames: ['verbatim'], isVerbatim }, options);
  }
}
