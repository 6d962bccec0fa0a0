import type { MessageFormatOptions, MessageLocale } from '@isoform/message-format';
import { EN_US_PLURALS } from '@isoform/number-pattern/internal';
import type { Escape } from './host.ts';
import { isEnglish, isSameLanguage, type Locales } from './locales.ts';

export type Arguments = Readonly<Record<string, unknown>>;

export interface Formatter {
  format(args: Arguments): string;
}

export type FormatterClass = new (pattern: string, options: MessageFormatOptions) => Formatter;

/** What a message's formatter depends on, beside the module's options. */
export interface Use {
  /** The viewer's. */
  readonly language: string;
  /** The language of the bundle that has the message. */
  readonly writtenIn: string;
  readonly escapeText: Escape | undefined;
}

export interface Prepared extends Use {
  readonly formatter: Formatter;
  /** A language whose locale the message needs, and lacks. */
  readonly missingLanguage: string | undefined;
}

const HAS_PLURAL = /,\s*(plural|selectordinal)\s*,/i;
/** Default values and languages come from callers, so they have no bound of their own. */
const MOST_FORMATTERS = 20_000;

/** Keeps formatters by their message's text, so a bundle that is loaded again needs no notice. */
export class Formatters {
  readonly #MessageFormat: FormatterClass;
  readonly #options: MessageFormatOptions;
  readonly #locales: Locales;
  readonly #byMessage = new Map<string, Prepared[]>();
  #count = 0;

  constructor(MessageFormat: FormatterClass, options: MessageFormatOptions, locales: Locales) {
    this.#MessageFormat = MessageFormat;
    this.#options = options;
    this.#locales = locales;
  }

  get(message: string, use: Use): Prepared {
    const serves = ({ language, writtenIn, escapeText }: Use): boolean =>
      language === use.language && writtenIn === use.writtenIn && escapeText === use.escapeText;
    const known = this.#byMessage.get(message)?.find(serves);
    if (known) return known;

    const { locale, missingLanguage } = this.#localeFor(message, use);
    const formatter = new this.#MessageFormat(message, { ...this.#options, locale, escape: use.escapeText });
    const prepared = { ...use, formatter, missingLanguage };
    if (++this.#count > MOST_FORMATTERS) this.clear();
    this.#byMessage.set(message, [...(this.#byMessage.get(message) ?? []), prepared]);
    return prepared;
  }

  clear(): void {
    this.#byMessage.clear();
    this.#count = 0;
  }

  /** A message that falls back shows the viewer's numbers and dates, but its plurals follow the language of its words. */
  #localeFor(message: string, { language, writtenIn }: Use): { locale?: MessageLocale; missingLanguage?: string } {
    if (!message.includes('{')) return {};
    const keepsOwnPlurals = !isSameLanguage(language, writtenIn) && HAS_PLURAL.test(message);
    const needed = keepsOwnPlurals ? [language, writtenIn] : [language];
    const found = needed.map((each) => this.#locales.find(each));
    const missingLanguage = needed.find((each, index) => !found[index] && !isEnglish(each));
    const [viewer, writer] = found;
    if (!keepsOwnPlurals || !viewer) return { locale: viewer ?? writer, missingLanguage };
    return { locale: { ...viewer, plurals: writer?.plurals ?? EN_US_PLURALS }, missingLanguage };
  }
}
