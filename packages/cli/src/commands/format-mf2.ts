import { type UseKind, usesOf } from '@isoform/message-format/internal';
import { DraftFunctions, type MessageError, MessageFormat, parseMessage } from '@isoform/message-format/mf2';
import { Failure, failureIn, reading, usageFailure } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { localeFor } from '../locale.ts';
import { printFailure, printNote } from '../terminal/report.ts';
import { quoted, readNumber, readPlain, readText, type ValueOptions } from '../values.ts';

export interface Mf2Options extends ValueOptions {
  readonly timeZone?: string;
  readonly bidiIsolation?: 'default' | 'none';
}

/** Of a value's uses, the one that says most about its type counts. */
function kindsIn(source: string): Map<string, UseKind> {
  const kinds = new Map<string, UseKind>();
  for (const { name, kind = 'any' } of usesOf(parseMessage(source)).uses) {
    const known = kinds.get(name) ?? 'any';
    const isVague = known === 'any' || (kind !== 'any' && ['plain', 'string', 'option'].includes(known));
    kinds.set(name, isVague ? kind : known);
  }
  return kinds;
}

function readMeasure(text: string, field: string, example: string, options: ValueOptions): object {
  const [, amount, name] = /^(\S+) (\S+)$/.exec(text) ?? [];
  if (!amount)
    throw new Failure(
      `${quoted(text)} has no ${field}. Write it as '${example}', or give the function the option ${field}`,
    );
  return { amount: readNumber(amount, options), [field]: name };
}

function typed(text: string, kind: UseKind, options: ValueOptions): unknown {
  switch (kind) {
    case 'number':
      return readNumber(text, options);
    case 'amount':
      return readMeasure(text, 'currency', '9.99 EUR', options);
    case 'measure':
      return readMeasure(text, 'unit', '5 meter', options);
    case 'date':
      return /^-?\d+$/.test(text) ? Number(text) : text;
    case 'plain':
      return readPlain(text, options);
    default:
      return readText(text);
  }
}

/** A value without a name is `$_0`, `$_1` and so on, as in a converted message. */
function valuesOf(
  operands: readonly string[],
  kinds: ReadonlyMap<string, UseKind>,
  options: ValueOptions,
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  let position = 0;
  for (const operand of operands) {
    const [, given = '', rest = ''] = /^([^=]+)=(.*)$/s.exec(operand) ?? [];
    const [name, text] = kinds.has(given.normalize()) ? [given.normalize(), rest] : [`_${position++}`, operand];
    const kind = kinds.get(name);
    if (!kind) {
      const names = [...kinds.keys()].map((known) => `${known}=…`).join(' ') || 'no values';
      throw usageFailure(`The message has no variable for ${quoted(operand)}; it takes ${names}`);
    }
    values.set(name, typed(text, kind, options));
  }
  return values;
}

/** `isoform format --dialect mf2`. It prints the text even where that has fallbacks. */
export async function formatMf2(
  [source, ...operands]: [string, ...string[]],
  options: Mf2Options,
  io: Io,
): Promise<ExitCode> {
  const { timeZone, bidiIsolation } = options;
  const locale = await localeFor(options);
  const message = reading(
    source,
    () => new MessageFormat(source, { locale, timeZone, bidiIsolation, functions: DraftFunctions }),
  );
  const kinds = kindsIn(source);
  const values = valuesOf(operands, kinds, options);
  const errors: MessageError[] = [];
  await write(io.stdout, `${message.format(Object.fromEntries(values), (error) => errors.push(error))}\n`);

  const missing = [...kinds.keys()].filter((name) => !values.has(name));
  if (missing.length) printNote(`No value was given for ${missing.join(', ')}`, io);
  // The note stands for a missing value and for all that fails for want of it.
  const faults = errors.filter(({ type, message }) => type !== 'unresolved-variable' && !/has no value$/.test(message));
  for (const { message, offset } of faults)
    printFailure(
      failureIn(source, Object.assign(new Error(message), { code: 'invalid-value', offset })) as Failure,
      io,
    );
  return faults.length ? ExitCode.badInput : ExitCode.ok;
}
