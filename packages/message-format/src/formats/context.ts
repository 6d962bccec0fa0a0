import type { MessageLocale } from '../locale.ts';

/** What a format is made from. Without a locale it is the built-in `en-US`, and without a zone UTC. */
export interface FormatSettings {
  /** `date` or `time`, for the formats that serve both. */
  readonly type?: string;
  /** As written in the message. */
  readonly style?: string;
  readonly locale?: MessageLocale | undefined;
  readonly timeZone?: string | undefined;
}
