// The flags that several commands have.
import { type Command, Option } from 'commander';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const collectList = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.trim().split(/\s*,\s*/)];

export function choice(flags: string, description: string, ...choices: string[]): Option {
  return new Option(flags, description).choices(choices);
}

function dialectOption(byDefault: string, dialects = ['icu', 'java', 'mf2']): Option {
  return choice('--dialect <name>', `whose syntax and output (default: ${byDefault})`, ...dialects);
}

export function timeZoneOption(): Option {
  return new Option('--time-zone <zone>', 'the zone in which dates are shown, or local (default: UTC)');
}

export function bareNumbersOption(): Option {
  return choice(
    '--bare-numbers <style>',
    'how {n} prints a number; plain is 2024 (default: locale)',
    'locale',
    'plain',
  );
}

export function bidiIsolationOption(): Option {
  return choice(
    '--bidi-isolation <use>',
    'in mf2, none leaves out the invisible marks around values',
    'default',
    'none',
  );
}

export function jdkOption(): Option {
  return new Option('--jdk <jdk>', "whose data Java's formats have: 17, 25 or the path of a JDK (default: 25)");
}

export function providersOption(): Option {
  return new Option('--locale-providers <list>', 'the java.locale.providers of the JDK at a path, such as COMPAT,CLDR');
}

export function localesOption(): Option {
  return new Option('--locales <tags>', "the viewers' locales, such as en-US,de-DE,de-CH").argParser(collectList);
}

export function withValueOptions(command: Command, dialects?: string[]): Command {
  return command
    .option('-l, --locale <tag>', 'a locale such as de or pt_BR (default: en-US)')
    .addOption(dialectOption('java with --jdk, otherwise icu', dialects))
    .addOption(jdkOption().implies({ dialect: 'java' }))
    .addOption(providersOption())
    .option('--double', 'read numbers as doubles, not as exact decimals');
}

export function withCatalogOptions(command: Command): Command {
  return command
    .addOption(dialectOption('java for .properties, otherwise icu'))
    .option('-l, --locale <[file=]tag>', "the locale of the files, or of one, where the path's is wrong", collect)
    .option('--encoding <[file=]name>', 'the code page of the files, or of one, such as windows-1251', collect)
    .option('--source-locale <tag>', 'the locale translated from, and that of base files (default: en)')
    .option('--verbatim', 'a message without arguments is printed as it stands, as in Spring')
    .option('--no-verbatim', 'it is formatted like any other, as by default, and that is meant')
    .option('--tags', 'read <b>…</b> as a tag that calls a function')
    .addOption(
      choice('--empty <use>', 'an empty translation gives way to its fallback, or is kept', 'fallback', 'keep'),
    )
    .addOption(choice('--arb <rules>', "whose rules ARB's messages follow", 'icu', 'flutter', 'flutter-escaping'))
    .option('--message-field <name>', 'the member of a JSON object that is its message, or none');
}
