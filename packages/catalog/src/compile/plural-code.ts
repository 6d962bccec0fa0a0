// Spells a locale's plural rules as a function of their operands, for `storedPlural`.
import type { Locale } from '../types.ts';
import { literal } from './source-text.ts';

export type PluralRules = Locale['plurals']['cardinal'];
type Relation = PluralRules[number]['condition'][number][number];

const PARAMETERS = ['i', 'v', 'w', 'f', 't', 'e'];

const any = (tests: readonly string[]): string => (tests.length === 1 ? `${tests[0]}` : `(${tests.join(' || ')})`);

/** `n` is `i` and a fraction, which it has if `w` is not 0. */
function relationCode({ operand, modulus, negated, within, ranges }: Relation): string {
  const name = PARAMETERS.find((each) => each === operand) ?? (operand === 'n' ? 'i' : 'e');
  const value = modulus ? `${name} % ${literal(modulus)}` : name;
  const tests = ranges.map(([low, high]) => {
    if (operand === 'n' && within) {
      return `${value} >= ${literal(low)} && ${value} + Math.sign(w) <= ${literal(high)}`;
    }
    return low === high
      ? `${value} === ${literal(low)}`
      : `${value} >= ${literal(low)} && ${value} <= ${literal(high)}`;
  });
  const test = operand === 'n' && !within ? `w === 0 && ${any(tests)}` : any(tests);
  return negated ? `!(${test})` : test;
}

export function pluralCode(rules: PluralRules): string {
  const choices = rules
    .filter(({ condition }) => condition.length > 0)
    .map(({ keyword, condition }) => {
      const alternatives = condition.map((relations) => relations.map(relationCode).join(' && '));
      return `${alternatives.join(' || ')} ? ${literal(keyword)} : `;
    });
  return `(${PARAMETERS.join(', ')}) => ${choices.join('')}"other"`;
}
