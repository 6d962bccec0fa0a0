import { RuleBasedNumberFormat } from '@isoform/number-pattern/spellout';
import { expect, test } from 'vitest';

test.each([
  // rules, the public sets, and what the default one writes
  ['0: a;', ['%default'], 'a'],
  ['0: a; %b: 0: b;', ['%default', '%b'], 'b'],
  ['%a: 0: a;\n%%b: 0: b;', ['%a'], 'a'],
  ['%%a: 0: a; %%b: 0: b;', [], 'b'],
  ['%spellout-numbering: 0: a; %z: 0: z;', ['%spellout-numbering', '%z'], 'a'],
  ['%digits-ordinal: 0: a; %z: 0: z;', ['%digits-ordinal', '%z'], 'a'],
  ['%duration: 0: a; %z: 0: z;', ['%duration', '%z'], 'a'],
  ['%a@noparse: 0: a; %b: 0: =%a=;', ['%a', '%b'], 'a'],
  ["%%lenient-parse: & ':' = '.'; & a << b; %a: 0: a;", ['%a'], 'a'],
])('%j has the sets %j', (rules, sets, text) => {
  const format = new RuleBasedNumberFormat(rules);
  expect([format.ruleSets, format.format(0)]).toEqual([sets, text]);
});

test.each([
  // The fault is at the ‸.
  ['‸', 'Expected a rule'],
  ['‸ ; ', 'Expected a rule'],
  ['%a: 0: a; ‸%b:', 'Expected a rule'],
  ['0: a; ‸%b 0', 'Expected a colon'],
  ['%a: 0: a; ‸%a: 0: b;', 'two rule sets "%a"'],
  ['0: a; ‸1x: b;', 'Expected a descriptor'],
  ['‸x1: b;', 'Expected a descriptor'],
  ['‸x.xx: b;', 'Expected a descriptor'],
  ['‸-x.x: b;', 'Expected a descriptor'],
  ['‸9223372036854775808: a;', 'below 2^63'],
  ['‸10/99999999999999999999: a;', 'below 2^63'],
  ['‸10/1: a;', 'radix of at least 2'],
  ['‸10/: a;', 'radix of at least 2'],
  ['‸10>>: a;', 'below 1'],
  ['5: a; ‸5: b;', 'at least 6'],
  ['10: a[b]; ‸11: c;', 'at least 12'],
  ["0: 'a ‸==;", 'a rule set or a decimal pattern'],
  ['10: a[b] ‸<x<;', 'as in <%name< or <#,##0<'],
  ['0: ‸=%b=;', 'no rule set "%b"'],
  ['-x: ‸<<; 0: a;', '<< has no meaning'],
  ['Inf: ‸>>; 0: a;', '>> has no meaning'],
  ['%m: x.x: >%%f>; %%f: 2: ‸>>;', '>> has no meaning'],
  ['10: ‸<<<;', 'third <'],
  ['x.x: ‸>0.0>;', 'no decimal pattern'],
  ['%m: x.x: >%%f>; %%f: ‸0: a;', 'needs its denominator'],
  ['%m: x.x: >%%f>; %%f: 4294967296: a; ‸4294967297: b;', 'common multiple'],
  ['0: a ‸$(plural,other{a})$;', 'Expected $(cardinal,'],
  ['0: ‸$(cardinal,one{a})$;', 'needs the form other'],
  ['0: ‸$(cardinal,other{a}b)$;', 'Expected plural forms'],
  ['0: ‸$(cardinal,other{=0=})$;', 'cannot hold a substitution'],
])('%j: %s', (marked, problem) => {
  const error = { code: 'invalid-pattern', offset: marked.indexOf('‸'), message: expect.stringContaining(problem) };
  expect(() => new RuleBasedNumberFormat(marked.replace('‸', ''))).toThrow(expect.objectContaining(error));
});

test('a fault in a decimal pattern has one position, in the rules', () => {
  expect(() => new RuleBasedNumberFormat('0: a; 1: =0.0.0=;')).toThrow(/^((?!, at).)*, at 13 in "0: a; 1: =0.0.0=;"$/);
});

test('a text may have 20,000 rules', () => {
  expect(new RuleBasedNumberFormat(`${'a;'.repeat(19_999)}b;`).format(19_999)).toBe('b');
  expect(() => new RuleBasedNumberFormat('a;'.repeat(20_001))).toThrow(expect.objectContaining({ code: 'limit' }));
});

test('rules may have a thousand different patterns, each as often as they like', () => {
  const patterns = (count) => Array.from({ length: count }, (_, n) => `=0'/${n}'=;`).join('');
  expect(new RuleBasedNumberFormat(patterns(1000).repeat(2)).format(1999)).toBe('1999/999');
  expect(() => new RuleBasedNumberFormat(patterns(1001))).toThrow(expect.objectContaining({ code: 'limit' }));
});

test.each([
  ['a private set', ['%a: a; %%b: b;', { ruleSet: '%%b' }], 'invalid-option'],
  ['a name without %', ['%a: a;', { ruleSet: 'a' }], 'invalid-option'],
  ['rules that are no string', [5], 'invalid-type'],
  ['a tag', ['a;', { locale: 'de' }], 'invalid-type'],
  ['a locale without data', ['a;', { locale: { tag: 'x' } }], 'invalid-type'],
  ['a million characters', ['a'.repeat(1_000_001)], 'limit'],
])('%s is refused', (_, args, code) => {
  expect(() => new RuleBasedNumberFormat(...args)).toThrow(expect.objectContaining({ code }));
});

test('ruleSets is a copy', () => {
  const format = new RuleBasedNumberFormat('%a: a; %b: b;', { ruleSet: '%a' });
  format.ruleSets.pop();
  expect([format.ruleSets, format.format(0)]).toEqual([['%a', '%b'], 'a']);
});
