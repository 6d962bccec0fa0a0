import { readCatalog } from '@isoform/catalog';
import { expect, test } from 'vitest';
import { errorOf, messagesOf } from './helpers.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['a string with a mark', (text) => `\ufeff${text}`],
  ['UTF-16LE with a mark', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE with a mark', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['ISO-8859-1', latin1],
])('detects %s', (_, encode) => {
  const message = '«\u00a0Créé\u00a0» größer ¿Sí? 20\u00a0m³';
  expect(messagesOf('m.properties', encode(`a=${message}\r\n\r\n`))).toEqual({ a: message });
  expect(messagesOf('m.json', encode(`{"a": "${message}"}\r\n\r\n`))).toEqual({ a: message });
  expect(messagesOf('m.json', encode(''))).toEqual({});
});

test.each([
  ['windows-1252', '\x93ok\x94 \x80', '“ok” €'],
  ['windows-1251', '\xcf\xf0\xe8\xe2\xe5\xf2', 'Привет'],
  ['windows-1250', 'b\xb3\xb9d s\xb3owa', 'błąd słowa'],
  ['shift_jis', '\x93\xfa\x96\x7b', '日本'],
  ['gbk', '\xd6\xd0\xce\xc4', '中文'],
])('asks for the encoding of %s instead of guessing', (encoding, bytes, message) => {
  const content = latin1(`first=1\na=${bytes}`);
  expect(errorOf(() => readCatalog('m.properties', content)).message).toMatch(/^m\.properties:2:\d+: .*--encoding/);
  expect(messagesOf('m.properties', content, { encoding }).a).toBe(message);
});

test('points at a stray byte in UTF-8', () => {
  const content = Buffer.concat([Buffer.from('a=größer\nb=caf'), latin1('é\n')]);
  expect(errorOf(() => readCatalog('m.properties', content)).message).toContain('2:6: The file is UTF-8 except');
});

test('a byte order mark outranks the option', () => {
  expect(messagesOf('m.properties', Buffer.from('\ufeffa=é'), { encoding: 'windows-1251' })).toEqual({ a: 'é' });
});

test('warns when the option garbles UTF-8', () => {
  const { diagnostics } = readCatalog('m.properties', Buffer.from('a=é'), { encoding: 'iso-8859-1' });
  expect(diagnostics).toMatchObject([{ severity: 'warning', rule: 'encoding', column: 3 }]);
});

test.each([
  [latin1('\xff\xfe\0\0a\0\0\0'), undefined, 'invalid-text', 'UTF-32'],
  [latin1('a=\xe9'), 'utf-8', 'invalid-text', 'not valid utf-8'],
  [latin1('a=b'), 'klingon', 'invalid-option', 'Unknown encoding'],
  [5, undefined, 'invalid-type', 'a string or a Uint8Array'],
])('rejects %j as %s', (content, encoding, code, cause) => {
  expect(errorOf(() => readCatalog('m.properties', content, { encoding }))).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});
