import type { Decimal } from '@isoform/decimal-core';
import { counted } from '@isoform/support/internal';
import { Failure, failureIn, isCoded, reading, usageFailure } from '../failure.ts';
import { ExitCode, type Io, write } from '../io.ts';
import { localeFor } from '../locale.ts';
import { lineBatches } from '../terminal/lines.ts';
import { withProgress } from '../terminal/progress.ts';
import { printNote } from '../terminal/report.ts';
import { readNumber, type ValueOptions } from '../values.ts';

interface NumberOptions extends ValueOptions {
  readonly parse?: boolean;
  readonly strict?: boolean;
  readonly currency?: string;
}

type Convert = (text: string) => string;

interface Parser {
  parseAt(text: string): { value?: Decimal | number; end?: number; errorIndex?: number };
  parseDecimal(text: string): Decimal;
}

/** Wants the whole text in both dialects: Java would read `12abc` as 12, which in a file of numbers hides a fault. */
function parseWhole(parser: Parser, text: string): string {
  const { value, end = 0 } = parser.parseAt(text);
  if (value !== undefined && end === text.length) {
    return typeof value === 'number' ? (Object.is(value, -0) ? '-0' : String(value)) : value.toPlainString();
  }
  if (text.includes('\ufffd')) throw new Failure('The input is not UTF-8. Convert it first, as with iconv');
  // Where it fails too, this explains why.
  parser.parseDecimal(text);
  throw Object.assign(new SyntaxError('Expected the end of the number'), { code: 'invalid-text', offset: end });
}

async function skeletonConverter(pattern: string, options: NumberOptions): Promise<Convert> {
  if (options.dialect === 'java') throw usageFailure('Java has no skeletons; leave out --dialect java and --jdk');
  if (options.parse) throw usageFailure('A skeleton cannot parse; give a pattern such as #,##0.###');
  if (options.currency) throw usageFailure(`A skeleton names its own currency: ::currency/${options.currency}`);
  const [{ NumberFormatter }, locale] = await Promise.all([
    import('@isoform/number-pattern/skeleton'),
    localeFor(options),
  ]);
  const skeleton = pattern.slice(2);
  const formatter = reading(skeleton, () => new NumberFormatter(skeleton, { locale }));
  return (text) => formatter.format(readNumber(text.trim(), options));
}

async function patternConverter(pattern: string, options: NumberOptions): Promise<Convert> {
  const [{ DecimalFormat }, locale] = await Promise.all([
    options.dialect === 'java' ? import('@isoform/number-pattern/java') : import('@isoform/number-pattern'),
    localeFor(options),
  ]);
  const { currency, strict } = options;
  const format = reading(pattern, () => new DecimalFormat(pattern, { locale, currency, strict }));
  if (!options.parse) return (text) => format.format(readNumber(text.trim(), options));
  // Spaces around a number may be part of the pattern's affixes, so they are dropped only if they are in the way.
  return (text) => parseWhole(format, format.parseAt(text).end === text.length ? text : text.trim());
}

function failureOn(text: string, error: unknown, prefix: string): unknown {
  if (error instanceof Failure) return new Failure(prefix + error.message);
  return isCoded(error) ? failureIn(text.trim(), error, prefix) : error;
}

/** Line n of the output answers line n of the input, so a blank line stays blank, unless only blank lines follow. */
async function convertLines(convert: Convert, io: Io, onBatch: (lineCount: number) => void): Promise<void> {
  let read = 0;
  let written = 0;
  for await (const lines of lineBatches(io.stdin)) {
    let output = '';
    for (const line of lines) {
      read++;
      if (!line.trim()) continue;
      try {
        output += `${'\n'.repeat(read - written - 1)}${convert(line)}\n`;
        written = read;
      } catch (error) {
        await write(io.stdout, output);
        throw failureOn(line, error, `line ${read}: `);
      }
    }
    await write(io.stdout, output);
    onBatch(read);
  }
}

export default async function number(
  [pattern, ...values]: [string, ...string[]],
  options: NumberOptions,
  io: Io,
): Promise<ExitCode> {
  if (options.strict && !options.parse) throw usageFailure('--strict is for --parse');
  const convert = await (pattern.startsWith('::') ? skeletonConverter : patternConverter)(pattern, options);
  for (const value of values) await write(io.stdout, `${reading(value.trim(), () => convert(value))}\n`);
  if (values.length) return ExitCode.ok;

  if (io.stdin.isTTY) printNote('Type one number on each line, and end with Ctrl-D', io);
  await withProgress(io, (progress) =>
    convertLines(convert, io, (lineCount) => {
      if (!io.stdout.isTTY) progress.show(counted(lineCount, 'line'));
    }),
  );
  return ExitCode.ok;
}
