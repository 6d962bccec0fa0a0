// Questions about MessageFormat 2. Neither reference has its stable form, so they serve the fuzzer and the runtimes check.
import { double, type Question, type Value } from './question.ts';
import type { Random } from './random.ts';

const words = (text: string): string[] => text.split(' ');

const DIGITS = words(
  'useGrouping=never useGrouping=min2 signDisplay=always signDisplay=exceptZero minimumIntegerDigits=3 maximumSignificantDigits=4',
);
const FRACTIONS = words(
  'minimumFractionDigits=2 maximumFractionDigits=5 roundingMode=floor roundingPriority=lessPrecision trailingZeroDisplay=stripIfInteger',
);
const MONEY = words('currencyDisplay=name currencySign=accounting fractionDigits=1 roundingIncrement=5');
const TEXTS = ['Hello ', ', ', ' \\{a\\} \\\\', 'שלום ', '😀', ' e\u0301 ', '.'];
const NUMBER_KEYS = words('0 1 2 1.5 zero one two few many other');
const STRING_KEYS = ['a', '|a b|', '|*|', 'é'];

/** No option twice, and some with a variable. */
function options(random: Random, ...lists: readonly string[][]): string {
  const chosen = new Map(random.list(0, 3, () => random.pick(random.pick(lists)).split('=') as [string, string]));
  return (
    [...chosen].map(([name, value]) => ` ${name}=${value}`).join('') +
    random.pick(['', '', '', ' u:dir=$dir', ' @note=|x|'])
  );
}

function selectingFunction(random: Random): string {
  return random.pick([
    (): string => `:number${options(random, DIGITS, FRACTIONS)}`,
    (): string => `:integer${options(random, DIGITS)}`,
    (): string => `:percent${options(random, FRACTIONS)}`,
    (): string => `:offset ${random.pick(['add', 'subtract'])}=${random.integer(0, 99)}`,
  ])();
}

function piece(random: Random): string {
  return random.pick([
    (): string => random.pick(TEXTS),
    (): string => `{${random.pick(['$n', '$m', '$s', '|a\\|b|'])}}`,
    (): string => `{$n ${selectingFunction(random)}}`,
    (): string => `{$n :currency currency=${random.pick(['EUR', 'JPY', 'kwd'])}${options(random, MONEY)}}`,
    (): string => random.pick(['{#b}', '{/b}', '{#a href=$s u:id=x /}']),
  ])();
}

const pattern = (random: Random): string => random.list(0, 4, () => piece(random)).join('');

function match(random: Random): string {
  const selectors = random.list(1, 3, () => random.pick(['$m', '$s', '$place']));
  const key = (selector: string): string =>
    random.chance(0.4) ? '*' : random.pick(selector === '$s' ? STRING_KEYS : NUMBER_KEYS);
  const rows = new Set([...random.list(0, 6, () => selectors.map(key).join(' ')), selectors.map(() => '*').join(' ')]);
  return `.match ${selectors.join(' ')}\n${[...rows].map((keys) => `${keys} {{${pattern(random)}}}`).join('\n')}`;
}

/** A valid message that formats without an error, given the values of `mf2Values`. */
export function mf2Source(random: Random): string {
  const declarations = `.input {$s :string} .local $m = {$n ${selectingFunction(random)}} .local $place = {$n :integer select=ordinal}`;
  if (random.chance(0.2)) return `Hi ${pattern(random)}`;
  return `${declarations}\n${random.chance(0.7) ? match(random) : `{{${pattern(random)}}}`}`;
}

function mf2Values(random: Random): Value {
  const number = (): Value =>
    random.pick([
      random.integer(0, 25),
      random.integer(-999_999, 999_999) / 1000,
      double(random.double()),
      `${random.digits(22)}.5`,
      { $bigint: random.digits(25) },
      { $decimal: `${random.digits(3)}.50` },
    ]);
  return {
    n: number(),
    m: number(),
    s: random.pick(['a', 'a b', '*', 'e\u0301']),
    dir: random.pick(['ltr', 'rtl', 'auto']),
  };
}

export function mf2Question(random: Random, locales: readonly string[]): Question {
  const from = 'message-format/mf2';
  const source = mf2Source(random);
  if (random.chance(0.2)) return { from, calls: [['parseMessage', [source]]] };
  return {
    from,
    make: ['MessageFormat', source, { locale: { $locale: random.pick(locales) } }],
    calls: [
      ['format', [mf2Values(random), { $listener: true }]],
      ['formatToParts', [mf2Values(random), { $listener: true }]],
    ],
  };
}
