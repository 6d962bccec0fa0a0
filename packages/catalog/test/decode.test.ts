import { runInNewContext } from 'node:vm';
import { readCatalog } from '@isoform/catalog';
import { expect, onTestFinished, test, vi } from 'vitest';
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

/** The bytes of `text` in a code page of one or two bytes, found by decoding them all. */
function encoded(text, encoding) {
  const decode = (bytes) => new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
  const codes = new Map(Array.from({ length: 256 }, (_, byte) => [decode([byte]), [byte]]));
  if (![...text].every((character) => codes.has(character))) {
    for (let code = 0xfefe; code > 0x8140; code--) codes.set(decode([code >> 8, code & 255]), [code >> 8, code & 255]);
  }
  return Uint8Array.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : codes.get(character))),
  );
}

test.each([
  ['tr', 'windows-1254', 'Çıkış yapıldı, İptal'],
  ['pl', 'windows-1250', 'Błąd: hasło jest za krótkie'],
  ['pl', 'iso-8859-2', 'Błąd, proszę wrócić później'],
  ['cs', 'windows-1250', 'Přihlášení se nezdařilo'],
  ['hu', 'windows-1250', 'Következő műveletek'],
  ['ro', 'windows-1250', 'Încercaţi din nou mai târziu, vă rugăm'],
  ['lt', 'windows-1257', 'Įrašyti pakeitimų nepavyko'],
  ['ru', 'windows-1251', 'Привет, «{0}»'],
  ['ru', 'koi8-r', 'Привет, мир'],
  ['el', 'windows-1253', 'Αποθήκευση αρχείου'],
  ['he', 'windows-1255', 'שלום עולם'],
  ['ar', 'windows-1256', 'مرحبا بك، يا صديقي'],
  ['de', 'windows-1252', '„Größe“ – 5 €'],
  ['fr', 'iso-8859-15', "Le cœur de l'œuvre"],
  ['ja', 'shift_jis', 'ファイルを保存しました'],
  ['ko', 'euc-kr', '파일을 저장했습니다'],
  ['zh_CN', 'gbk', '文件已保存'],
  ['zh_TW', 'big5', '檔案已儲存'],
])('a file in %s shows that it is %s, and gets a warning', (tag, encoding, message) => {
  const [path, content] = [`m_${tag}.properties`, encoded(`a=${message}`, encoding)];
  const { entries, diagnostics } = readCatalog(path, content);
  expect(entries.get('a').message).toBe(message);
  expect(diagnostics).toMatchObject([{ rule: 'encoding', message: expect.stringContaining(`--encoding ${encoding}`) }]);
  expect(readCatalog(path, content, { encoding }).diagnostics).toEqual([]);
});

test.each([
  ['m_da', 'dd.mm.åååå'],
  ['m', 'dd.mm.åååå'],
  ['m_fi', 'Älä määrää öääö'],
  ['m_de', 'Café, Crème brûlée, 20 m³'],
  ['m_es', '¿Añadir? ¡Sí!'],
  ['m_fr', '½ heure, «\u00a0déjà\u00a0»'],
  ['m_is', 'Þýðing óþörf'],
  ['m_ru', '© «Café»'],
  ['m_tr', 'Ölçü'],
])('%s.properties has %j in ISO-8859-1', (name, message) => {
  const { entries, diagnostics } = readCatalog(`${name}.properties`, latin1(`a=${message}`));
  expect([entries.get('a').message, diagnostics]).toEqual([message, []]);
});

test('JSON that is not Unicode gets a warning, whatever it is', () => {
  expect(readCatalog('de.json', latin1('{"a": "Größe"}')).diagnostics).toMatchObject([
    { rule: 'encoding', column: 10 },
  ]);
});

test('the source locale is evidence for a base file', () => {
  expect(messagesOf('m.properties', encoded('a=Привет', 'windows-1251'), { sourceLocale: 'ru' })).toEqual({
    a: 'Привет',
  });
});

test('two code pages that fit alike are not chosen between', () => {
  const error = errorOf(() => readCatalog('m_ru.properties', encoded('a=да', 'windows-1251')));
  expect(error.message).toContain('could be windows-1251 or koi8-r');
});

test('takes the bytes of another realm, also from the middle of a buffer', () => {
  const bytes = runInNewContext('Uint8Array.of(0, 0x61, 0x3d, 0xc3, 0xa9, 0).subarray(1, 5)');
  expect(bytes).not.toBeInstanceOf(Uint8Array);
  expect(messagesOf('m.properties', bytes)).toEqual({ a: 'é' });
});

test.each([
  ['m_de.properties', '\ufeffa=5 % für €😀', 'utf8', '5 % für €😀'],
  ['m_de.properties', 'a=für', 'latin1', 'für'],
  ['m_de.properties', 'a=für', 'utf16le', 'unsupported'],
  ['m_ru.properties', 'a=\xe4\xe0', 'latin1', 'unsupported'],
  ['de.json', '{"a":"für"}', 'latin1', 'unsupported'],
])('without TextDecoder, %s with %j in %s gives %j', (path, text, encoding, expected) => {
  vi.stubGlobal('TextDecoder', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const read = () => readCatalog(path, Buffer.from(text, encoding)).entries.get('a').message;
  if (expected === 'unsupported') expect(read).toThrow(expect.objectContaining({ code: expected }));
  else expect(read()).toBe(expected);
});
