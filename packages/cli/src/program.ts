import { escapeInvisible } from '@isoform/support/internal';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { failureOf } from './failure.ts';
import {
  bareNumbersOption,
  bidiIsolationOption,
  choice,
  jdkOption,
  localesOption,
  providersOption,
  timeZoneOption,
  withCatalogOptions,
  withValueOptions,
} from './flags.ts';
import { ExitCode, type Io } from './io.ts';
import { printFailure } from './terminal/report.ts';

/** A command's module is loaded only when it runs, to keep start-up short. */
type Load = () => Promise<{ default: (operands: never, options: never, io: Io) => Promise<ExitCode> }>;
type Declare = (name: string, description: string, load: Load, example: string) => Command;

function declareValueCommands(declare: Declare): void {
  const formatExample = "'{n, plural, one {# file} other {# files}}' n=3";
  withValueOptions(declare('format', 'format one message', () => import('./commands/format.ts'), formatExample))
    .argument('<message>')
    .argument('[values...]', 'NAME=VALUE, or VALUE for {0}, {1} and so on')
    .addOption(timeZoneOption())
    .addOption(bidiIsolationOption())
    .addOption(bareNumbersOption());

  const numberExample = "--locale de '#,##0.00' 1234.5";
  withValueOptions(
    declare('number', 'format or parse numbers', () => import('./commands/number.ts'), numberExample),
    ['icu', 'java'],
  )
    .argument('<pattern>', 'a pattern such as #,##0.00, or a skeleton after ::')
    .argument('[values...]', 'by default, the lines of standard input')
    .option('--currency <code>', "the ISO 4217 currency of ¤ (default: the locale's)")
    .addOption(new Option('--parse', 'read formatted numbers, and print them plain').conflicts('double'))
    .option('--strict', "with --parse, demand the pattern's grouping and affixes");

  declare('regex', 'print a Java regex as a JavaScript literal', () => import('./commands/regex.ts'), "'\\p{Alpha}+'")
    .argument('<pattern>')
    .option('--flags <letters>', "Java's inline flags, from idmsuxU");

  const localeExample = 'de-CH --jdk /usr/lib/jvm/java-21 > de-CH.mjs';
  declare(
    'locale',
    "print a locale with a JDK's data, as a module",
    () => import('./commands/locale.ts'),
    localeExample,
  )
    .argument('<tag>', 'a locale such as de or pt_BR')
    .addOption(jdkOption())
    .addOption(providersOption());
}

function declareCatalogCommands(declare: Declare): void {
  const paths = '.properties, .json and .arb files, or folders or globs of them';
  const check = declare('check', 'report the faults of catalogs', () => import('./commands/check.ts'), 'src/i18n')
    .argument('<paths...>', paths)
    .option('--json', 'print the faults as a JSON array')
    .option('--strict', 'exit with 1 for warnings too')
    .addOption(localesOption());

  const compileExample = 'src/i18n --out src/messages';
  const compile = declare(
    'compile',
    'write typed modules, one per locale',
    () => import('./commands/compile.ts'),
    compileExample,
  )
    .argument('<paths...>', paths)
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .option('-w, --watch', 'compile again whenever a catalog changes')
    .option('--clean', 'remove the compiled files that another run left in the folder')
    .addOption(localesOption())
    .addOption(bidiIsolationOption())
    .addOption(bareNumbersOption())
    .option('--no-amounts', 'no argument takes { amount, currency }, which leaves out the table of currencies')
    .addOption(choice('--module-format <name>', 'commonjs writes .cjs files (default: esm)', 'esm', 'commonjs'))
    .option('--skip-broken', 'use the fallback of a broken message instead of stopping')
    .addOption(timeZoneOption())
    .addOption(jdkOption())
    .addOption(providersOption())
    .option('--import-prefix <text>', 'isoform/ if you installed the single package (default: @isoform/)');

  const convertExample = 'messages_de.properties --to json --to-dialect icu > de.json';
  const convert = declare(
    'convert',
    'print a catalog in another form',
    () => import('./commands/convert.ts'),
    convertExample,
  )
    .argument('<file>')
    .addOption(
      new Option('--to <format>', 'json is one flat object').choices(['json', 'properties']).makeOptionMandatory(),
    )
    .addOption(choice('--to-dialect <name>', 'rewrite the messages, and report what changes', 'icu', 'mf2'))
    .option('--ascii', 'write characters outside ASCII as \\uXXXX');

  for (const command of [check, compile, convert]) withCatalogOptions(command);
}

function programFor(io: Io, onExit: (code: ExitCode) => void): Command {
  const program = new Command('isoform')
    .description("ICU's and Java's number and message formatting")
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', '\nExits with 0 when all is well, 1 for a fault in the input and 2 for wrong usage.')
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) => write(`${escapeInvisible(text.trimEnd().replace('\n(Did you', ' (Did you'))}\n`),
    });
  const declare: Declare = (name, description, load, example) =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  isoform ${name} ${example}`)
      .action(async function (this: Command) {
        onExit(await (await load()).default(this.args as never, this.opts() as never, io));
      });
  declareValueCommands(declare);
  declareCatalogCommands(declare);
  return program;
}

/** Runs the command that `argv` names, without the program's own name. */
export async function run(argv: readonly string[], io: Io): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.ok;
  try {
    const program = programFor(io, (code) => {
      exitCode = code;
    });
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode ? ExitCode.badUsage : ExitCode.ok;
    const failure = failureOf(error);
    if (!failure) throw error;
    printFailure(failure, io);
    return failure.exitCode;
  }
}
