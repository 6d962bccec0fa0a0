import type { Message, MessageFormatOptions } from '@isoform/message-format';
import { argumentKindOf, type ValueKind } from '@isoform/message-format/internal';
import { reading, usageFailure } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { localeFor } from '../locale.ts';
import { printNote } from '../terminal/report.ts';
import {
  quoted,
  readDate,
  readDateTime,
  readList,
  readNumber,
  readPlain,
  readText,
  type ValueOptions,
} from '../values.ts';
import type { Mf2Options } from './format-mf2.ts';

interface FormatOptions extends Mf2Options {
  readonly bareNumbers?: 'locale' | 'plain';
}

type Kind = ValueKind | 'text' | 'plain';

const NAMED = /^([\p{L}\p{N}_]+)=(.*)$/su;

/** The command line has only text, so the message has to tell what type each argument has. */
function kindsIn(message: Message, dialect: 'icu' | 'java', kinds = new Map<string, Kind>()): Map<string, Kind> {
  for (const node of message) {
    if (!('name' in node)) continue;
    if (node.type === 'argument') kinds.set(node.name, kinds.get(node.name) ?? 'plain');
    else if (node.type === 'formatted') kinds.set(node.name, argumentKindOf(node.format, dialect) ?? 'text');
    else kinds.set(node.name, node.type === 'select' ? 'text' : 'number');
    if ('branches' in node) for (const branch of node.branches) kindsIn(branch.message, dialect, kinds);
  }
  return kinds;
}

function textsByName(values: readonly string[], kinds: ReadonlyMap<string, Kind>): Map<string, string> {
  const texts = new Map<string, string>();
  let position = 0;
  for (const value of values) {
    const [, name = '', text = ''] = NAMED.exec(value) ?? [];
    if (kinds.has(name)) texts.set(name, text);
    // Java programs often pass arguments that a translation does not use.
    else if (kinds.has(String(position)) || (!name && [...kinds.keys()].every((known) => /^\d+$/.test(known)))) {
      texts.set(String(position++), value);
    } else {
      const names = [...kinds.keys()].map((known) => `${known}=…`).join(' ') || 'no values';
      throw usageFailure(`The message has no argument for ${quoted(value)}; it takes ${names}`);
    }
  }
  return texts;
}

function typed(text: string, kind: Kind | undefined, options: ValueOptions): unknown {
  if (kind === 'date') return readDate(text);
  if (kind === 'dateTime') return readDateTime(text);
  if (kind === 'list') return readList(text);
  if (kind === 'number') return readNumber(text, options);
  return kind === 'plain' ? readPlain(text, options) : readText(text);
}

export default async function format(
  [pattern, ...values]: [string, ...string[]],
  options: FormatOptions,
  io: Io,
): Promise<ExitCode> {
  if (options.dialect === 'mf2') return (await import('./format-mf2.ts')).formatMf2([pattern, ...values], options, io);
  const [{ MessageFormat, parseMessage }, locale] = await Promise.all([
    options.dialect === 'java' ? import('@isoform/message-format/java') : import('@isoform/message-format'),
    localeFor(options),
  ]);
  const Format: new (pattern: string, options: MessageFormatOptions) => { format(args: object): string } =
    MessageFormat;
  const { timeZone, bareNumbers } = options;
  const message = reading(pattern, () => new Format(pattern, { locale, timeZone, bareNumbers }));
  const kinds = kindsIn(parseMessage(pattern), options.dialect ?? 'icu');
  const texts = textsByName(values, kinds);
  const args = Object.fromEntries([...texts].map(([name, text]) => [name, typed(text, kinds.get(name), options)]));
  await write(io.stdout, `${reading(pattern, () => message.format(args))}\n`);

  const missing = [...kinds.keys()].filter((name) => !texts.has(name));
  if (missing.length) printNote(`No value was given for ${missing.join(', ')}`, io);
  return ExitCode.ok;
}
