// A message that does not parse is often sound by other rules. This tries them, and names the flag that applies them.
import type { Finding } from '../diagnostic.ts';
import { parseEntry, parseOrFault } from '../messages/parse.ts';
import type { FileEntry } from '../messages/reading.ts';
import { isVerbatim } from '../messages/verbatim.ts';
import type { MessageOptions } from '../types.ts';

const SPACED_NUMBER = /\{(\s+\d+\s*|\d+\s+)(?=[,}])/g;
const DOUBLE_BRACES = /\{\{[-\s.]*[\w.]+[^{}]*\}\}/;
/** `${user}` and `#{user}` are Spring's and Jakarta's expressions, which no dialect fills in. */
const NAMED_ARGUMENT = /(^|[^$#])\{\s*[a-z_]\w*\s*[,}]|,\s*(plural|select|selectordinal)\s*,/i;

function remediesFor(
  found: FileEntry,
  source: FileEntry | undefined,
  pattern: string,
  options: MessageOptions,
): string[] {
  const { dialect, convention } = found.file;
  const isSound = (text: string): boolean => text !== pattern && !parseOrFault(text, dialect, options).fault;
  const isSoundWith = (more: MessageOptions): boolean => !parseEntry(found, source, { ...options, ...more }).fault;

  if (convention === 'arb' && !options.arb && isSoundWith({ arb: 'flutter' })) {
    return ['Flutter takes an apostrophe as text; for its rules, pass --arb flutter'];
  }
  if (dialect === 'java' && isSound(pattern.replace(SPACED_NUMBER, (written) => written.replace(/\s/g, '')))) {
    return ["Java allows no space around an argument's number; remove it"];
  }
  if (isSound(pattern.replace(/''?/g, "''"))) return ["An apostrophe hides the syntax after it; write it as ''"];
  if (options.tags && isSoundWith({ tags: false })) return ["For a < that is text, write '<', or leave out --tags"];

  const remedies: string[] = [];
  if (DOUBLE_BRACES.test(pattern)) remedies.push('{{name}} is a placeholder of i18next or a template; write {name}');
  if (dialect === 'java' && NAMED_ARGUMENT.test(pattern) && !parseOrFault(pattern, 'icu', options).fault) {
    remedies.push("If the program fills in ICU's or named arguments, as Bean Validation does, pass --dialect icu");
  }
  if (options.verbatim === undefined && isVerbatim(found, source, { ...options, verbatim: true })) {
    remedies.push('If the program prints a message without arguments as it stands, pass --verbatim');
  }
  return remedies;
}

export function withRemedy(
  fault: Finding,
  pattern: string,
  [found, source]: readonly [FileEntry, FileEntry | undefined],
  options: MessageOptions,
): Finding {
  if (fault.rule !== 'syntax') return fault;
  return { ...fault, message: [fault.message, ...remediesFor(found, source, pattern, options)].join('. ') };
}
