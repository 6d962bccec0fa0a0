// What each error says.
import { loadLocale } from '@isoform/locale-data';
import { DraftFunctions, MessageFormat, parseMessage, printMessage } from '@isoform/message-format/mf2';
import { rangeError } from '@isoform/support/internal';
import { expect, test } from 'vitest';
import { coded, saying } from '../helpers.ts';
import { errorsOf } from './helpers.ts';

// ‸ marks the place of the fault.
test.each([
  ['{$‸1}', 'Expected a name, which does not start with a digit'],
  ['a‸\0', 'cannot hold U+0000'],
  ['a‸\\n', 'Only \\, {, | and } have escapes'],
  ['a‸}', 'This brace closes nothing'],
  ['{|a‸', 'Expected "|" to close the literal'],
  ['{‸}', 'Expected a $variable, a literal or a :function'],
  ['{a‸', 'Expected "}" to close the expression'],
  ['{#a‸', 'Expected "}" to close the markup'],
  ['{:f a‸}', 'Expected "=" after the name of an option'],
  ['{:f a=‸}', 'a literal or a $variable as the value of the option'],
  ['{:f a=1 ‸a=2}', 'The option "a" is given twice'],
  ['{a @b=‸}', 'a literal as the value of the attribute'],
  ['{{a‸', 'Expected "}}" to close the pattern'],
  ['{{a}} ‸b', 'Nothing can follow the pattern'],
  ['‸.other \u200e', 'Expected .input, .local or .match'],
  ['.input ‸$a', 'Expected "{" to start an expression'],
  ['.input ‸{:f} {{}}', 'Expected a $variable in an .input'],
  ['.input {$a} ‸b', 'Expected "{{" to start a pattern'],
  ['.local‸$a', 'Expected a space after .local'],
  ['.local ‸a', 'Expected "$" to start a variable'],
  ['.local $a ‸{1}', 'Expected "=" after the variable of a .local'],
  ['.match‸$a', 'Expected a space after .match'],
  ['.match $a‸', 'Expected a space and a variant after the selector'],
  ['.match $a ‸{{}}', 'Expected a key, which is a literal or *'],
  ['.input {$a} ‸.input {$a} {{}}', '"$a" is declared after it is used or declared'],
  ['.local $a = {1} .match ‸$a * {{}}', 'A selector needs a declaration with a function'],
  ['.input {$a :f} .match $a ‸* * {{}}', 'Expected 1 key, one for each selector'],
  ['.input {$a :f} .match $a * {{}} ‸* {{}}', 'An earlier variant has the same keys'],
  ['.input {$a :f} .match ‸$a b {{}}', 'Add a variant whose keys are all *'],
])('%j says: %s', (marked, words) => {
  const error = { offset: marked.indexOf('‸'), message: expect.stringContaining(words) };
  expect(() => parseMessage(marked.replace('‸', ''))).toThrow(coded('invalid-pattern', error));
});

const variable = (name) => ({ type: 'variable', name });
const expression = (arg) => ({ type: 'expression', arg });
const ofPattern = (...pattern) => ({ type: 'message', declarations: [], pattern });
const ofInput = (value) => ({ ...ofPattern(), declarations: [{ type: 'input', name: 'a', value }] });
const ofVariants = (variants) => ({ type: 'select', selectors: [variable('a')], variants });

test.each([
  [{ type: 'text' }, 'Expected a node of the type message or select'],
  [{ type: 'message' }, 'The field pattern must be an array'],
  [{ type: 'message', declarations: 1 }, 'The field declarations must be an array'],
  [{ type: 'select', selectors: [] }, 'The field selectors needs at least one item'],
  [ofVariants([]), 'The field variants needs at least one item'],
  [ofVariants([{ keys: [] }]), 'The field keys needs at least one item'],
  [ofVariants([{ keys: [null] }]), 'Expected a node of the type literal'],
  [ofPattern('a\0'), 'cannot hold U+0000; remove it from "a\\u0000"'],
  [ofPattern(expression(variable(1))), 'A name or a literal must be a string'],
  [ofPattern(expression(variable(''))), '"" cannot be a name'],
  [ofPattern({ type: 'markup', kind: 'open', name: 'a:1' }), '"a:1" cannot be a name'],
  [ofInput(expression(variable('b'))), 'must be the variable that it declares, not as in "{$b}"'],
  [ofInput({ type: 'expression', function: { name: 'f' } }), 'must be the variable that it declares'],
])('printing the model %j says: %s', (model, words) => {
  expect(() => printMessage(model)).toThrow(words);
});

test.each([
  [{ functions: 'number' }, 'invalid-type', 'The option functions must be an object'],
  [{ functions: { f: 1 } }, 'invalid-type', 'The function "f" must be a function'],
  [{ timeZone: 1 }, 'invalid-type', 'The option timeZone must be a string'],
  [{ locale: { tag: 'x', numbers: {} } }, 'invalid-type', 'The locale has no plurals'],
  [{ dir: 'up' }, 'invalid-option', 'dir must be one of'],
  [{ bidiIsolation: true }, 'invalid-option', 'bidiIsolation must be one of'],
])('the options %j are %s', (options, code, words) => {
  expect(() => new MessageFormat('', options)).toThrow(saying(code, words));
});

test('a source is a string, and onError a function', () => {
  expect(() => new MessageFormat(null)).toThrow('The pattern must be a string, not null');
  expect(() => new MessageFormat('').format({}, 1)).toThrow('onError must be a function, not number');
});

const locale = await loadLocale('en-US');
const functions = {
  ...DraftFunctions,
  empty: () => undefined,
  mute: () => ({ type: 'mute' }),
  stray: () => ({ type: 'stray', selectKey: () => 'z' }),
  foreign: () => new MessageFormat('', { dir: 'up' }),
  throwing: () => {
    throw 'text';
  },
};
const MATCH = '.match $x a {{}} * {{}}';

test.each([
  ['{$y}', 1, 'unresolved-variable', 'No value has the name "y"; pass one'],
  ['{$y :number}', 1, 'bad-operand', 'The operand of ":number" has no value'],
  ['{:own}', 1, 'unknown-function', 'There is no function ":own"; pass it in the option functions'],
  ['{:empty}', 1, 'function-error', '":empty" must return an object with a type'],
  ['{:throwing}', 1, 'function-error', 'threw what is not an error'],
  ['{:foreign}', 1, 'function-error', 'dir must be one of'],
  ['{:mute}', 1, 'unsupported-operation', 'A value of the type mute cannot be printed'],
  ['{:string}', 1, 'bad-operand', 'must be a string, not nothing'],
  ['{$x :number}', 'one', 'bad-operand', 'The operand must be a number, not "one"'],
  ['{$x :number}', null, 'bad-operand', 'must be a number, not null'],
  ['{$x :number}', ['1'], 'bad-operand', 'must be a number, not object'],
  ['{$x :number}', Object.create(null), 'bad-operand', 'must be a number, not object'],
  ['{$x :number}', `a${'1'.repeat(2020)}`, 'bad-operand', 'must be a number'],
  ['{$x :number}', `${'1'.repeat(2020)}a`, 'unsupported-operation', 'can have 2000 digits at most'],
  ['{$x :currency}', null, 'bad-operand', 'must be a number, not null'],
  ['{$x :currency}', 1, 'bad-operand', 'has no currency: give the option currency, or pass { amount, currency }'],
  ['{$x :currency currency=E}', 1, 'bad-operand', 'has no currency: currency must be a code such as EUR'],
  ['{$x :currency}', { amount: 1, currency: 'EURO' }, 'bad-operand', 'an amount with a valid currency, not "EURO"'],
  ['{$x :currency}', { amount: 1, currency: ['EUR'] }, 'bad-operand', 'an amount with a valid currency'],
  ['{$x :currency currency=USD}', { amount: 1, currency: 'EUR' }, 'bad-option', 'has its own currency'],
  ['{$x :unit unit=|a b|}', 1, 'bad-operand', 'a unit of CLDR, such as kilometer-per-hour'],
  ['{$x :unit unit=meter usage=|a b|}', 1, 'bad-option', 'a usage of CLDR, such as road'],
  ['{$x :currency currency=EUR fractionDigits=100}', 1, 'bad-option', 'auto, or a whole number from 0 to 99'],
  ['{$x :number minimumFractionDigits=$x}', 0.5, 'bad-option', 'a whole number from 0 to 99, not 0.5'],
  ['{$x :number minimumIntegerDigits=101}', 1, 'bad-option', 'a whole number from 1 to 99'],
  ['{$x :number minimumFractionDigits=2 maximumFractionDigits=1}', 1, 'bad-option', 'must not be more than maximum'],
  ['{$x :number roundingIncrement=5 maximumFractionDigits=1}', 1, 'bad-option', 'a fixed count of fraction digits'],
  ['{$x :number select=$x}', 1, 'bad-option', 'select must be a literal on the expression itself'],
  ['{$x :number useGrouping=$y}', 1, 'bad-option', 'The option "useGrouping" is left out'],
  ['{$x :offset}', 1, 'bad-option', 'exactly one of the options add and subtract'],
  ['{$x :date}', 'x2025-07-04', 'bad-operand', 'a string such as 2025-07-04T19:30:00Z'],
  ['{$x :date length=$x}', 0, 'bad-option', 'length must be a literal, not a variable'],
  ['{$x :date timeZone=input}', 0, 'bad-operand', 'timeZone=input needs a string with Z or an offset'],
  ['{$x :date timeZone=|a b|}', 0, 'bad-option', 'input, UTC or a name such as Europe/Paris'],
  ['{$x :time calendar=|abc def|}', 0, 'bad-option', 'a calendar of CLDR, such as japanese'],
  ['{#a u:dir=ltr}', 1, 'bad-option', 'Markup cannot have u:dir'],
  [
    `.input {$x :number} ${MATCH}`,
    1,
    'bad-variant-key',
    '"a" must be a number or one of zero, one, two, few, many, other',
  ],
  [`.input {$x :mute} ${MATCH}`, 1, 'bad-selector', '"$x" cannot select; declare it with :string'],
  [`.input {$x :empty} ${MATCH}`, 1, 'bad-selector', '"$x" has no value'],
  [`.input {$x :stray} ${MATCH}`, 1, 'bad-selector', '"$x" failed to select; see the cause'],
])('%s ends in error %#', (source, x, type, words) => {
  const error = errorsOf(source, { x }, { locale, functions }).at(-1);
  expect(error).toMatchObject({ type, message: expect.stringContaining(words) });
});

test('a selectKey that strays is told what to return', () => {
  const [{ cause }] = errorsOf(`.input {$x :stray} ${MATCH}`, { x: 1 }, { functions });
  expect(cause.message).toBe('selectKey must return one of its keys, or null');
});

test.each(Object.keys(DraftFunctions))('the draft :%s says how to import it', (name) => {
  expect(errorsOf(`{1 :${name}}`)[0].message).toContain(`import { ${name} } from`);
});

test.each([
  ['{#a b=$c}', '#a'],
  ['{#a b=$c /}', '#a/'],
  ['{/a b=$c}', '/a'],
])('an error in %s has the source %s, and an offset only if the message had a source', (markup, source) => {
  expect({ ...errorsOf(`x${markup}`)[0] }).toStrictEqual({
    code: 'missing-argument',
    type: 'unresolved-variable',
    source,
    offset: 1,
  });
  expect({ ...errorsOf(parseMessage(markup))[0] }).toStrictEqual({
    code: 'missing-argument',
    type: 'unresolved-variable',
    source,
  });
});

test.each(['missing-locale-data', 'unsupported', 'limit'])('an engine that says %s cannot do the operation', (code) => {
  const f = () => {
    throw rangeError('why', code);
  };
  expect(errorsOf('{:f}', {}, { functions: { f } })).toMatchObject([{ type: 'unsupported-operation', code }]);
});
