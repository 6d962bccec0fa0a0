// Rule texts: CLDR's, and made-up ones.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Random } from '../../random.ts';

const folder = join(dirname(createRequire(import.meta.url).resolve('cldr-rbnf/package.json')), 'rbnf');
const texts = new Map<string, string | undefined>();

/** The rules that CLDR files under exactly this tag. `kind` is `Spellout`, `Ordinal` or `NumberingSystem`. */
export function cldrRules(tag: string, kind: string): string | undefined {
  const file = join(folder, `${tag.replaceAll('-', '_')}-${kind}Rules.txt`);
  if (!texts.has(file)) texts.set(file, existsSync(file) ? readFileSync(file, 'utf8') : undefined);
  return texts.get(file);
}

export const publicSets = (rules: string): string[] => rules.match(/(?<=^|;\s*)%[^%:@]+/g) ?? [];

const syllable = (random: Random): string => random.pick('bdfgklmnprstvz') + random.pick('aeiou');

/** The rule for a power of the radix, or two rules if the first multiple has a word of its own. */
function powerRules(random: Random, power: number, radix: number): string[] {
  // No syllable has its last letter. ICU overlooks a word that overlaps its multiplier, as `non` does in `nonon`.
  const word = `${syllable(random)}${random.pick('jxq')}`;
  // ICU looks for a plural's forms anywhere in a text that it parses, so they are unlike all other words.
  const forms = `one{A${power}.}few{I${power}.}other{OS${power}.}`;
  const plural = random.chance(0.15) ? `$(${random.pick(['cardinal', 'ordinal'])},${forms})$` : '';
  const rest = (): string =>
    random.pick([
      '[ >>]',
      '[ >>]',
      '[->>]',
      '[, >0>]',
      `[ y >>|${syllable(random)}]`,
      ' >>',
      '>%%rest>',
      '[ + >%count>]',
    ]);
  const descriptor = (base: number): string =>
    radix === 10 ? random.pick([`${base}`, base.toLocaleString('en')]) : `${base}/${radix}`;
  const multiple = `${random.pick(['<<', '<< ', '<0<', '<%count< '])}${word}${plural}${rest()}`;
  if (random.chance(0.6)) return [`${descriptor(power)}: ${multiple}`];
  return [`${descriptor(power)}: ${word}${rest()}`, `${descriptor(2 * power)}: ${multiple}`];
}

/** A made-up language, with its own radix, signs and fractions. Its default set is `%main`. */
export function madeUpRules(random: Random): string {
  const radix = random.pick([10, 10, 10, 2, 3, 5, 8, 12, 16, 20]);
  const digits = Array.from(
    { length: radix },
    (_, digit) => (random.chance(0.5) ? `${digit}: ` : '') + syllable(random),
  );
  const powers = random.list(1, 4, (index) => radix ** (index + 1));
  const fractions = random.pick([
    'x.x: << dot >>',
    'x.x: [<< and ]dot >>>',
    'x.x: << dot >>; x,x: << comma >>',
    '0.x: dot >>; x.x: <0< and >>',
    'x.x: =#,##0.0#=',
    'x.x: [<< and ]>%%parts>',
    'x.x: << dot >%%places>',
    'x.0: about <<',
  ]);
  const rules = [
    `%count: 0: =%main=; 2: ${syllable(random)}x; 3: =%main=`,
    "%%rest: 0: ; 1: ' & =%main=",
    `%main: -x: ${random.pick(['less >>', '>> below', '(>>)'])}`,
    fractions,
    ...(random.chance(0.3) ? ['Inf: endless', 'NaN: nothing'] : []),
    ...digits,
    ...powers.flatMap((power) => powerRules(random, power, radix)),
    `${radix ** (powers.length + 1)}: =${random.pick(['#,##0', '0', '#,##,##0.0'])}=`,
    // ICU knows a set for one of fractions only if it comes after the rule that says so.
    ...(fractions.includes('%%parts') ? ['%%parts: 2: half; 4: a fourth; 4: <%main< fourths; 1000: <0< mil[s]'] : []),
    ...(fractions.includes('%%places') ? ['%%places: 10: <%main<<; 100: <%main<<; 1000: <%main<<'] : []),
  ];
  return `${rules.join(random.pick(['; ', ';\n', ';\n    ']))};`;
}
