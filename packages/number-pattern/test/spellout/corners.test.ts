// The rarer turns of the rule syntax. The answers are those of ICU 78.
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { expect, test } from 'vitest';
import { failure } from '../helpers.ts';

const WORDS = 'o; a; b; c; d; e; f; g; h; i; 10: ten[ >>]; 20: <<ty[ >>]; 100: << hundred[ >>];';

test.each([
  ['0: =0= $(cardinal,=10{ten}other{many})$;', 10, '10 ten'],
  ['0: $(cardinal,one{# file}other{files})$;', 1, '1 file'],
  ['0: $(cardinal,offset: 10 one{one}other{# more})$;', 11, 'one'],
  ['0: $(cardinal,=2.00{two}other{many})$;', 2, 'two'],
  ['0: =0=; 1000: <0< $(cardinal,=2{pair}other{many})$;', 2000, '2 pair'],
  ['0: (a) $b $(cardinal,other{c})$;', 1, '(a) $b c'],
  [`0.x: <<>>; x.x: << dot >>; ${WORDS}`, 0.5, 'oe'],
  ['0: o; 1: i; 2/2: <<>>;', 6, 'iio'],
  ['0: o; 1: i; 1,000/1,000: <<k;', 2000, 'ik'],
  [`0: o; ${'0'.repeat(25)}1: i;`, 1, 'i'],
  ['0: =0==;', 1, '1='],
  ['%a: 0: o; 10: >%%b>>; %%b: 0: b;', 11, 'b>'],
  ['%a0: 0: o; %b: 0: =%a0=;', 1, 'o'],
  ['%%lenient-parse: & a << b; %a: 0: a;', 1, 'a'],
  [`%a: -x: minus >%%b>; 0: o; %%b: ${WORDS}`, -5, 'minus e'],
  [`%a: x.x: <%%b< and >%%f>; 0: o; %%b: ${WORDS} %%f: 2: half; 3: third; 4: quarter;`, 5.49, 'e and half'],
  [`%a: x.x: >%%f>; 0: o; %%f: 3: third; 7: seventh;`, 0.32, 'third'],
  [`x.x: << dot >>; ${WORDS}`, 19.5, 'ten i dot e'],
  [WORDS, 20.7, 'bty a'],
  [WORDS, -0, 'o'],
])('%j writes %s as %j', (rules, value, text) => {
  expect(new RuleBasedNumberFormat(rules).format(value)).toBe(text);
});

test.each([
  [`x.0: << dot >>; ${WORDS}`, 'a dot b', '1.2 to 7'],
  [`x.x: << dot >>; ${WORDS}`, 'a dot ten', '1 to 1'],
  ['x.x: << dot >>; 0: =0=;', '1 dot 0 5', '1.05 to 9'],
  [WORDS, 'a hundred hundred', '108 to 11'],
  [WORDS, 'ten ten', '10 to 3'],
  [WORDS, 'bty bty', '22 to 5'],
  [WORDS, 'a hundred a hundred', '101 to 11'],
  ['0: o; 1: a; 2: ab; 10: <<b;', 'abb', '10 to 2'],
  ['0: o; 1: a; 10: <<x>>y;', 'axaz y', '1 to 1'],
  ['0: o; 1: a; 10: <<t>>; 100: <<h>>>;', 'ahata', '111 to 5'],
])('%j reads %j as %s', (rules, text, outcome) => {
  const { value, end } = new RuleBasedNumberFormat(rules).parseAt(text);
  expect(end === undefined ? 'fails' : `${value} to ${end}`).toBe(outcome);
});

test('a number is read from the front of a long text, and from far into one', () => {
  const format = new RuleBasedNumberFormat(WORDS);
  const filler = '-'.repeat(600);
  expect(format.parseAt(`b hundred c${filler}`)).toEqual({ value: 203, end: 11 });
  expect(format.parseAt(`${filler}bty c`, 600)).toEqual({ value: 23, end: 605 });
});

test('a long fraction is read digit by digit, without nesting', () => {
  const format = new RuleBasedNumberFormat(`x.x: << dot >>; ${WORDS}`);
  expect(format.parseAt(`o dot e${' o'.repeat(300)}`)).toEqual({ value: 0.5, end: 607 });
});

// ‸ marks the place of the fault.
test.each([
  ['‸ax.x: a;', 'Expected a descriptor such as 100'],
  ['‸10/x: a;', 'Expected a descriptor such as 100'],
  ['0: ‸$(xcardinal,other{a})$;', 'Expected $(cardinal, or $(ordinal,'],
  ['0: ‸$(cardinal,other{<%a<})$;', 'A plural form cannot hold a substitution'],
  ['0: ‸$(cardinal,other{>%a>})$;', 'A plural form cannot hold a substitution'],
  ['0: ‸$(cardinal,other{=%a=})$;', 'A plural form cannot hold a substitution'],
])('%s is refused: %s', (marked, words) => {
  const error = failure('invalid-pattern', { offset: marked.indexOf('‸'), message: expect.stringContaining(words) });
  expect(() => new RuleBasedNumberFormat(marked.replace('‸', ''))).toThrow(error);
});

test('a fault in a decimal pattern has one position, in the rules', () => {
  expect(() => new RuleBasedNumberFormat('0: =0000000000 a 0=;')).toThrow(
    /^[^,]*, or quote it, at 17 in "0: =0+ a 0=;"$/,
  );
});

const rulesOf = (count, bodyOf) => Array.from({ length: count }, (_, index) => `${bodyOf(index)};`).join('');
/** Each of 30 sets writes the next one twice. */
const doubling = `${rulesOf(30, (index) => `%s${index}: =%s${index + 1}==%s${index + 1}=`)} %s30: a;`;

test.each([
  ['more than 20000 rules', () => new RuleBasedNumberFormat('a;'.repeat(20_001))],
  ['more than 1000 decimal patterns', () => new RuleBasedNumberFormat(rulesOf(1001, (index) => `=0'${index}'=`))],
  ['too much text of this number', () => new RuleBasedNumberFormat(doubling, { ruleSet: '%s0' }).format(1)],
  ['too many readings', () => new RuleBasedNumberFormat('0: o; 10: a>>>; 20: a=%default=;').parseAt('a'.repeat(500))],
])('a limit says: %s', (words, call) => {
  expect(call).toThrow(failure('limit', { message: expect.stringContaining(words) }));
});

test('up to 20,000 rules can share a decimal pattern', () => {
  expect(new RuleBasedNumberFormat('=0=;'.repeat(20_000)).format(5)).toBe('5');
});

test.each([
  ['The rule set "%default" has no rule for 1,000; add one', () => new RuleBasedNumberFormat('2000: a;').format(1000)],
  ['ruleSet must be one of %default', () => new RuleBasedNumberFormat('a;', { ruleSet: '%b' })],
  ['The locale has no plurals', () => new RuleBasedNumberFormat('a;', { locale: { tag: 'x', numbers: {} } })],
  ['The text must be a string', () => new RuleBasedNumberFormat('a;').parseAt(1)],
  ['index must be an integer', () => new RuleBasedNumberFormat('a;').parseAt('a', -1)],
])('an error says: %s', (words, call) => {
  expect(call).toThrow(words);
});
