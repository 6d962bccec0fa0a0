import { loadLocale } from '@isoform/locale-data';
import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { expect, test } from 'vitest';

const WORDS = 'o; a; b; c; d; e; f; g; h; i; 10: ten[ >>]; 20: <<ty[ >>]; 100: << hundred[ >>]; 1000: << mil[ >>];';
const FRACTIONS = `%m: x.x: [<< and ]>%%f>; ${WORDS} %%f:`;

/** `value@end`, or `fails`. */
function outcome(format, text) {
  const { value, end } = format.parseAt(text);
  return end === undefined ? 'fails' : `${Object.is(value, -0) ? '-0' : value}@${end}`;
}

test('sets that start with each other read a text whichever is tried first', async () => {
  const format = RuleBasedNumberFormat.spellout({ locale: await loadLocale('lt') });
  expect(outcome(format, 'penki šimtai šešiolika milijonų')).toBe('516000000@31');
});

test.each([
  [WORDS, 'o', '0@1'],
  [WORDS, 'cty b eggs', '32@5'],
  [WORDS, 'b hundred ten a mil c', '211003@21'],
  [WORDS, 'b hundred mil mil', '200000@13'],
  [WORDS, 'ten ten', '10@3'],
  [WORDS, 'ten hundred', '1000@11'],
  [WORDS, 'a mil a mil', '1001@7'],
  [WORDS, 'A', 'fails'],
  [WORDS, ' a', 'fails'],
  [WORDS, 'mil', 'fails'],
  [WORDS, '', 'fails'],
  [`-x: less >>; ${WORDS}`, 'less ten a', '-11@10'],
  [`-x: less >>; ${WORDS}`, 'less o', '0@6'],
  [`-x: less >>; ${WORDS}`, 'less less a', 'fails'],
  [`-x: less >>; ${WORDS}`, 'ten less a', '10@3'],
  [`-x: (>>); ${WORDS}`, '(a) b)', '-1@3'],
  [`-x: (>>); ${WORDS}`, '(a', 'fails'],
  ['-x: less >>; Inf: all; NaN: none; 0: o;', 'less all', '-Infinity@8'],
  ['-x: less >>; Inf: all; NaN: none; 0: o;', 'none', 'NaN@4'],
  [`x.x: << dot >>; ${WORDS}`, 'a dot a  d m', '1.14@10'],
  [`x.x: << dot >>; ${WORDS}`, 'a dot oe', '1.05@8'],
  [`x.x: << dot >>; ${WORDS}`, 'a dot ten', '1@1'],
  [`x.x: >> past <<; ${WORDS}`, 'e past b', '2.5@8'],
  ['x.x: <0<:>>>; 0: =0=;', '1:05', '1.05@4'],
  ['x.x: <0<:>>>; 0: =0=!;', '1:0!5!', '1.05@6'],
  ['0: =0=; 1000000000000000000: =0=!;', '4!', '4@1'],
  [`0.x: dot >>; ${WORDS}`, 'dot b e', '0.25@7'],
  [`${FRACTIONS} 2: half; 4: << fourths;`, 'b and half', '2.5@10'],
  [`${FRACTIONS} 2: half; 4: << fourths;`, 'c fourths', '0.75@9'],
  [`${FRACTIONS} 10: <<<; 1000: <<<;`, 'a and o o e', '1.005@11'],
  [`${FRACTIONS} 10: <<<; 1000: <<<;`, 'a and o bty e', '1.025@13'],
  ['0: =#,##0=; 10000: <0<w>0>;', '1,234 x', '1234@5'],
  ['0: =0=; 60/60: <0<:>00>;', '2:05', '125@4'],
  ['0: =0=; 60/60: <0<5>0>;', '2507', '127@4'],
  ['%%d: o; a; b; %m: 0: =%%d=; 10: <<.>>>; 100: <<.>>>;', 'b.o.a', '201@5'],
  ['0: =0= $(cardinal,one{day}other{days})$;', '2 days!', '2@6'],
  ['0: =0= $(cardinal,one{day}other{days})$;', '2 day', '2@5'],
  ['0: =0=; 10: <<$(cardinal,one{}other{x})$-;', '2x-', '20@3'],
  ['0: a; 1: aa; 2: a;', 'aaa', '1@2'],
  ['0: a; 1: a;', 'a.', '1@1'],
  ['%a: 1: one; %b: 2: one; %c: 3: on;', 'one.', '1@3'],
  ['%a: 1: on; %b: 2: one;', 'one.', '2@3'],
  ['%a@noparse: 1: one; %%b: 2: one; %c: 3: on;', 'one', '3@2'],
  ['%a: 0: =%b=; %b: 0: =%a=; 1: x;', 'x.', '1@1'],
])('%s reads %j as %s', (rules, text, expected) => {
  expect(outcome(new RuleBasedNumberFormat(rules), text)).toBe(expected);
});

test('reading starts at the index', () => {
  const format = new RuleBasedNumberFormat(WORDS);
  expect([format.parseAt('= ten a.', 2), format.parseAt('= ten', 1), format.parseAt('a', 5)]).toEqual([
    { value: 11, end: 7 },
    { errorIndex: 1 },
    { errorIndex: 5 },
  ]);
});

test.each([
  [[5], 'invalid-type'],
  [['a', -1], 'invalid-option'],
])('parseAt refuses %j', (args, code) => {
  expect(() => new RuleBasedNumberFormat(WORDS).parseAt(...args)).toThrow(expect.objectContaining({ code }));
});

test('the text after a number costs nothing, even if it is more numbers', async () => {
  const format = RuleBasedNumberFormat.spellout({ locale: await loadLocale('en') });
  expect(outcome(format, 'six thousand two hundred '.repeat(40_000))).toBe('6206@28');
});

test.each([
  ['too deep', '%a: 0: x; 1: a=%a=;', 'a'.repeat(300)],
  ['too long', 'x.x: .>>>; 0: o;', `.${'o'.repeat(500_000)}`],
])('a text that is %s is refused', (_, rules, text) => {
  expect(() => new RuleBasedNumberFormat(rules).parseAt(text)).toThrow(expect.objectContaining({ code: 'limit' }));
});
