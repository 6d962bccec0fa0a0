import { loadLocale } from '@isoform/locale-data';
import { MessageFormat, parseMessage } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { coded, saying } from './helpers.ts';

test.each([
  ["it's {0}", 'its {0}'],
  ["it''s '{'{0}'}' '''{0}'''", "it's {0} '{0}'"],
  ['} {1} {+1} {01} {١} {-0} {9999}', '} b b b b 0 {9999}'],
  ['{0,} {0, ,x} {0,\tNUMBER\n}', '0 0 0'],
  ["{0,number,'}',0} {0,number,{0}}", '}0 {0}'],
  ["{0,choice,0#it''s}", "it's"],
  ["{0,choice,0#it''s {0}}", 'its {0}'],
  ["{0,choice,0#it''''s {0}}", "it's 0"],
  ["{0,choice,0#{0,choice,0#a'|'1#b}|1#c}", 'a'],
  ['{0,choice,NaN#a|0#b}', 'a'],
  ['{0,choice,-∞<a|∞<b}', 'a'],
  ['a{0{b', 'a'],
])('%s prints %s', (pattern, text) => {
  expect(new MessageFormat(pattern).format([0, 'b'])).toBe(text);
});

test.each([
  ['{name}', 1, 'an argument number'],
  ['{}', 1, 'an argument number'],
  ['{+}', 1, 'an argument number'],
  ['{-1}', 1, 'an argument number'],
  ['a { 0}', 3, 'an argument number'],
  ['{10000}', 1, 'from 0 to 9999'],
  ['a {0', 4, 'the argument that starts at 2'],
  ["{0,number,'}", 12, '"}"'],
  ['{0,plural,other{x}}', 3, 'Java has no plural'],
  ['{0,select,other{x}}', 3, 'Java has no select'],
  ['{0,selectordinal,other{x}}', 3, 'Java has no selectordinal'],
  ['{0,spellout}', 0, 'no format for this argument type'],
  ['{0,iso_none}', 0, 'no format for this argument type'],
])('%s is refused at %i', (pattern, offset, words) => {
  expect(() => new MessageFormat(pattern)).toThrow(
    coded('invalid-pattern', { offset, message: expect.stringContaining(words) }),
  );
});

test.each([
  ['{0,choice,0#fine|1#{broken}}', 20],
  ['{0,choice,0#fine|1#{0,broken}}', 19],
  ['{0,choice,0#fine|1#{0,date,T}}', 27],
])('the broken branch of %s throws only when it is chosen', (pattern, offset) => {
  const message = new MessageFormat(pattern);
  expect(message.format([0])).toBe('fine');
  expect(() => message.format([1])).toThrow(coded('invalid-pattern', { name: 'SyntaxError', offset }));
});

test('a choice without a branch throws when it is reached', () => {
  const message = new MessageFormat('{0,choice}');
  expect(message.format([])).toBe('{0}');
  expect(() => message.format([1])).toThrow(saying('invalid-pattern', 'no branch'));
});

test('tags are read outside quotes, and in a branch without arguments', () => {
  const message = new MessageFormat("'<b>' <b>{0,choice,0#<i>x</i><br/>}</b>", { tags: true });
  const tag = (chunks) => `[${chunks}]`;
  expect(message.format({ 0: 0, b: tag, i: tag, br: tag })).toBe('<b> [[x][]]');
  expect(parseMessage('<b>')).toEqual([{ type: 'text', value: '<b>', start: 0, end: 3 }]);
});

test.each([
  ["'{'a''}{01}", "'{'a''}{1}"],
  ["'{{''{' x", "'{{''{' x"],
  ['{0, date,M/d/yy}', '{0,date,short}'],
  ['{0,time,MEDIUM}', '{0,time}'],
  ['{0,time,yyyy}', '{0,date,yyyy}'],
  ['{0,date,h:mm\u202fa}', '{0,time,short}'],
  ['{0,number,#.##}', '{0,number,#0.##}'],
  ['{0,number,#,##0.###} {0,number,#,##0%}', '{0,number} {0,number,percent}'],
  ['{0,number,INTEGER} {0,number,#,##0}', '{0,number,integer} {0,number,#,##0}'],
  ['{0,number,currency} {0,number,Compact_Long}', '{0,number,currency} {0,number,compact_long}'],
  ['{0,choice,0#a|1<b}', '{0,choice,0.0#a|1.0<b}'],
  ["{0,choice,0#it''s {1}|1#'|'}", "{0,choice,0.0#it''s '{'1'}'|1.0#'|'}"],
  ['{0,list,} {0,list, OR} {0,list,unit}', '{0,list} {0,list,or} {0,list,unit}'],
  ['{0,dtf_date,long} {0,iso_date}', '{0} {0}'],
])('%s is written as %s', (pattern, written) => {
  expect(new MessageFormat(pattern).toPattern()).toBe(written);
});

test('what Java has no words for is written as it stands, and an equal list as the standard one', async () => {
  const options = { formatters: { size: String, '{1}': String }, tags: true };
  expect(new MessageFormat('{0, size}{01}<b>x</b>', options).toPattern()).toBe('{0, size}{1}<b>x</b>');
  expect(new MessageFormat('{0,list,unit}', { locale: await loadLocale('fr') }).toPattern()).toBe('{0,list}');
});
