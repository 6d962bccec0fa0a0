import { Random } from '@isoform/cases/random';
import { readCatalog } from '@isoform/catalog';
import { expect, test } from 'vitest';
import { errorOf, messagesOf } from './helpers.ts';

test.each([
  ['flat', '{"a.b": "x\\n\\u00e9"}', { 'a.b': 'x\né' }],
  ['nested', '{"a": {"b.c": "x", "[d]": {"e": "y"}}}', { 'a.b.c': 'x', 'a.[d].e': 'y' }],
  ['an array', '{"steps": ["x", "y"]}', { 'steps.0': 'x', 'steps.1': 'y' }],
  ['FormatJS', '{"a": {"defaultMessage": "x", "description": "note", "start": 4}}', { a: 'x' }],
  ['ARB, known by @@locale', '{"@@locale": "de", "a": "x", "@a": {"description": "note"}}', { a: 'x' }],
  ['a key with @ outside ARB', '{"@home": "x", "$schema": "schema.json"}', { '@home': 'x' }],
  ['a blank file', ' \n', {}],
])('reads %s', (_, text, messages) => {
  expect(messagesOf('m.json', text)).toEqual(messages);
});

test('@@locale outranks the name, and the option outranks both', () => {
  const text = '{"@@locale": "pt_br", "@a": {}}';
  expect(readCatalog('intl_en.arb', text)).toMatchObject({ locale: 'pt-BR', catalog: 'intl', format: 'arb' });
  expect(readCatalog('intl_en.arb', text, { locale: 'fr' }).locale).toBe('fr');
});

test('keeps the order of numeric keys, and __proto__ as a key', () => {
  expect([...readCatalog('m.json', '{"b": "", "1": "", "__proto__": ""}').entries.keys()]).toEqual([
    'b',
    '1',
    '__proto__',
  ]);
});

test.each([
  ['{"a": "1",\n"a": "2"}', { a: '2' }, 'duplicate-key'],
  ['{"a": {"x": "1"},\n"a": {"y": "2"}}', { 'a.y': '2' }, 'duplicate-key'],
  ['{"a.b": "1",\n"a": {"b": "2"}}', { 'a.b': '2' }, 'duplicate-key'],
  ['{"a": "1",\n"b": null}', { a: '1' }, 'not-a-message'],
])('warns about line 2 of %j', (text, messages, rule) => {
  expect(messagesOf('m.json', text)).toEqual(messages);
  expect(readCatalog('m.json', text).diagnostics).toMatchObject([{ severity: 'warning', rule, line: 2 }]);
});

test.each([
  ['{"a": "x",\n}', '1:10: JSON allows no comma after the last item'],
  ['{\n  // note\n}', '2:3: Expected a key in double quotes, not "/": JSON has no comments'],
  ['{"a": "x"\n "b": "y"}', '2:2: Expected "," or "}"'],
  ['{"a": "x\ny"}', '1:9: The string is not closed on its line'],
  ['{"a": "it\\\'s"}', '1:10: JSON has no such escape'],
  ['{"a": "x"', '1:10: Expected "," or "}", but the file ends'],
  ['{} {}', '1:4: Expected the end of the file'],
  ['["x"]', '1:1: A catalog is an object'],
  ['{"@@locale": "German"}', '1:15: @@locale must be a locale'],
])('rejects %j', (text, message) => {
  expect(errorOf(() => readCatalog('m.json', text)).message).toContain(`m.json:${message}`);
});

test.each([
  ['deep nesting', '{"a":'.repeat(100_000)],
  ['a huge key that every message would repeat', `{"${'k'.repeat(2000)}": {"a": "x"}}`],
  ['a file over 64 MB', new Uint8Array(2 ** 26 + 1)],
])('%s is past a limit', (_, content) => {
  expect(errorOf(() => readCatalog('m.json', content))).toMatchObject({ name: 'RangeError', code: 'limit' });
});

test('accepts exactly the objects that JSON.parse does', () => {
  const random = new Random(2);
  const pieces = [...'{}[]",:\\ \n\t01-.eu', '"a"', 'true', 'null', '\\u00e9'];
  const succeeds = (work) => {
    try {
      return Boolean(work());
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      return false;
    }
  };
  const valid = '{"a": "x\\n", "b": {"c": ["y", -1.5e3, true]}}';
  for (let run = 0; run < 5000; run++) {
    const at = random.integer(1, valid.length);
    const text = valid.slice(0, at) + random.pick(pieces) + valid.slice(at + random.integer(0, 2));
    expect(
      succeeds(() => readCatalog('m.json', text)),
      text,
    ).toBe(succeeds(() => JSON.parse(text)));
  }
});
