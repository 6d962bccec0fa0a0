// A browser extension's message, as `i18n.getMessage` reads it: all is text but `$name$`, `$1` to `$9`, and `$$`.
import { icuText } from './spelling.ts';

const NAMED = /\$([\w@]+)\$/g;
const NUMBERED_OR_ESCAPED = /\$([1-9])|\$(\$+)/g;

/** `$1` becomes `{0}`, so the arguments are the array that `getMessage` takes. */
export function extensionPattern(message: string, contentOf: (name: string) => string | undefined): string {
  const filled = message.replace(NAMED, (written, name: string) => contentOf(name.toLowerCase()) ?? written);
  let [pattern, text, end] = ['', '', 0];
  for (const { 0: written, 1: digit, 2: dollars, index } of filled.matchAll(NUMBERED_OR_ESCAPED)) {
    text += filled.slice(end, index) + (dollars ?? '');
    end = index + written.length;
    if (!digit) continue;
    pattern += `${icuText(text)}{${Number(digit) - 1}}`;
    text = '';
  }
  return pattern + icuText(text + filled.slice(end));
}
