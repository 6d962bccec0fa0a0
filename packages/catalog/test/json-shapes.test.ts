import { convertCatalog, readCatalog } from '@isoform/catalog';
import { describe, expect, test } from 'vitest';
import { bundleOf, check, errorOf, filesOf, messagesOf, verdicts } from './helpers.ts';

const json = JSON.stringify;
const note = "After {login; the user's name";

describe('descriptors', () => {
  test.each([
    ['FormatJS', { hi: { id: 'hi', defaultMessage: 'Hi', description: { text: note }, file: 'a.tsx', start: 1 } }],
    ["FormatJS's list", [{ id: 'hi', defaultMessage: 'Hi', description: note }]],
    ['Crowdin', { hi: { message: 'Hi', description: note } }],
    [
      'Smartling',
      { smartling: { translate_paths: [{ path: '*/message' }], string_format: 'icu' }, hi: { message: 'Hi' } },
    ],
    ['Transifex', { hi: { string: 'Hi', developer_comment: note, context: 'x', character_limit: 20 } }],
    ['Lokalise', { hi: { translation: 'Hi', notes: note, limit: 20, tags: ['main'] } }],
    [
      'Lingui',
      { hi: { translation: 'Hi', message: 'Hello', origin: [['a.js', 1]], comments: [note], placeholders: {} } },
    ],
    ['a locale around it all', { en: { hi: 'Hi' } }],
    ['notes of ARB', { hi: 'Hi', '@hi': { description: note } }],
    ['metadata', { '@metadata': { authors: ['A'] }, hi: 'Hi' }],
  ])('of %s', (_, content) => {
    const { entries, diagnostics } = readCatalog('en.json', json(content));
    expect([[...entries.values()].map(({ key, message }) => [key, message]), diagnostics]).toEqual([
      [['hi', 'Hi']],
      [],
    ]);
  });

  test.each([
    [{ a: { b: { string: 'x', context: 'y' } } }, ['a.b']],
    [{ a: 'x', b: { string: 'y', developer_comment: 'z' }, c: { string: 'z' } }, ['a', 'b', 'c']],
    [{ a: 'x', b: { defaultMessage: 'y', description: 'z' } }, ['a', 'b']],
    [{ a: { defaultMessage: 'x', notFound: 'y' } }, ['a.defaultMessage', 'a.notFound']],
    [
      { a: { title: 'x', message: 'y' }, b: { title: 'x', message: 'y' } },
      ['a.title', 'a.message', 'b.title', 'b.message'],
    ],
    [{ ok: 'x', saved: { message: 'y', description: 'z' } }, ['ok', 'saved.message', 'saved.description']],
    [
      { ok: 'x', form: { message: 'y', placeholders: { name: 'z' } } },
      ['ok', 'form.message', 'form.placeholders.name'],
    ],
    [{ message: 'x', description: 'y' }, ['message', 'description']],
    [{ a: { description: 'x' } }, ['a.description']],
    [
      {
        rows: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      },
      ['rows.0.0', 'rows.0.1', 'rows.1.0', 'rows.1.1'],
    ],
  ])('%j has the keys %j', (content, keys) => {
    const { entries, diagnostics } = readCatalog('en.json', json(content));
    expect([[...entries.keys()], diagnostics]).toEqual([keys, []]);
  });

  const toast = { message: 'x', description: 'y' };
  test.each([
    [{ ok: 'x', a: toast, b: toast, c: toast }, 'message'],
    [{ ok: 'x', a: toast, b: toast, c: toast, d: toast, e: toast }, 'message'],
    [{ ok: 'x', a: { defaultMessage: 'x' } }, 'defaultMessage'],
    [{ a: { ...toast, owner: 'z' }, b: toast }, 'message'],
    [
      { a: { string: 'x', developer_comment: '', owner: 'z' }, b: { string: 'x', developer_comment: '', owner: 'z' } },
      'string',
    ],
  ])('the ambiguous file %# names the flag that settles it', (content, field) => {
    const read = (messageField) => readCatalog('en.json', json(content), { messageField });
    expect(read(undefined).diagnostics).toMatchObject([
      { rule: 'json-shape', message: expect.stringContaining(`--message-field ${field}`) },
    ]);
    expect([read(field).entries.has('a'), read('none').entries.has(`a.${field}`)]).toEqual([true, true]);
    expect([...read(field).diagnostics, ...read('none').diagnostics]).toEqual([]);
  });

  test.each([{ message: null, description: note }, { description: note }])(
    '%j among descriptors has no message',
    (blank) => {
      const { entries, diagnostics } = readCatalog('de.json', json({ a: blank, b: toast }));
      expect([[...entries.keys()], diagnostics]).toMatchObject([['b'], [{ rule: 'not-a-message', key: 'a' }]]);
    },
  );

  test("Lingui's untranslated messages fall back, and its source has its own text or its key", async () => {
    const origin = [['a.js', 1]];
    const entries = { a: { translation: '', message: 'Source', origin }, 'Hi {x}': { translation: '', origin } };
    const contents = {
      'en.json': { ...entries, b: { translation: 'Edited', message: 'Old' } },
      'de.json': { ...entries, b: { translation: '', message: 'Old' } },
    };
    const bundle = await bundleOf(contents, 'de');
    expect([bundle.format('a'), bundle.format('b'), bundle.format('Hi {x}', { x: 'A' })]).toEqual([
      'Source',
      'Edited',
      'Hi A',
    ]);
    expect(verdicts(await check(contents))).toEqual(['warning missing-keys']);
  });

  test('several locales in one file get a warning', () => {
    const { diagnostics } = readCatalog('messages.json', json({ en: { hi: 'Hi' }, de: { hi: 'Hallo' } }));
    expect(diagnostics).toMatchObject([{ rule: 'json-shape' }]);
  });
});

test.each([
  [
    {
      hi: [
        { type: 0, value: 'Hi ' },
        { type: 1, value: 'name' },
      ],
    },
    'FormatJS compiled',
  ],
  [{ hi: { defaultMessage: [{ type: 0, value: 'Hi' }] } }, 'FormatJS compiled'],
  [{ messages: { hi: ['Hi ', ['name']] } }, 'Lingui compiled'],
  [{ messages: { hi: ['Hi'] } }, 'Lingui compiled'],
  [{ n: [['n', 'plural', { other: ['#'] }]] }, 'Lingui compiled'],
  [{ hi: { type: 0, body: { static: 'Hi' } } }, 'Vue I18n compiled'],
  [{ locale: 'de', translations: { hi: 'Hallo {$PH}' } }, "Angular's"],
  [{ domain: 'messages', locale_data: { messages: { Hi: ['Hallo'] } } }, "Jed's"],
  [{ '@metadata': { authors: [] }, hi: 'Hallo $1' }, "MediaWiki's"],
])('refuses %j by name', (content, name) => {
  expect(errorOf(() => readCatalog('de.json', json(content)))).toMatchObject({
    code: 'invalid-text',
    message: expect.stringContaining(name),
  });
});

describe('a browser extension', () => {
  const path = '_locales/en/messages.json';
  const placeholders = { user: { content: '$1', example: 'Ada' }, Site: { content: "{x}'s" } };
  test.each([
    ['Hello $USER$ at $site$', "Hello A at {x}'s"],
    ['$2 of $1', 'B of A'],
    ["'$1' costs $$5, or $$$", "'A' costs $5, or $$"],
    ['{{count}} $other$', '{{count}} $other$'],
  ])('prints %j as %j', async (message, text) => {
    const contents = { [path]: { k: { message, placeholders } } };
    expect((await bundleOf(contents, 'en')).format('k', ['A', 'B'])).toBe(text);
    expect(await check(contents)).toEqual([]);
  });

  test("a translation has the source's placeholders, and is checked against them", async () => {
    const source = { k: { message: 'Hello $user$', placeholders } };
    const withGerman = (message) => ({ [path]: source, '_locales/de/messages.json': { k: { message } } });
    expect((await bundleOf(withGerman('Hallo $user$'), 'de')).format('k', ['A'])).toBe('Hallo A');
    expect(verdicts(await check(withGerman('Hallo $2')))).toEqual(['error unknown-argument']);
  });

  test("may have comments, or ICU's messages", async () => {
    expect(messagesOf(path, '// a\n{ /* b */ "k": { "message": "http://x" } }')).toEqual({ k: 'http://x' });
    expect((await bundleOf({ [path]: { k: { message: 'Hi {name}' } } }, 'en')).format('k', { name: 'A' })).toBe('Hi A');
  });

  test("converts to ICU's syntax", async () => {
    const [file] = filesOf({ [path]: { k: { message: "It's $user$", placeholders } } });
    expect(JSON.parse((await convertCatalog(file, { to: 'json' })).text)).toEqual({ k: "It''s {0}" });
  });
});

describe('empty translations', () => {
  const contents = { 'en.json': { a: 'Save {x}', b: 'Open', unit: '' }, 'de.json': { a: '', b: '', unit: '' } };

  test('a file gets one warning, which names both flags', async () => {
    expect(await check(contents)).toMatchObject([
      {
        path: 'de.json',
        key: 'a',
        rule: 'empty-translation',
        message: expect.stringMatching(/2 empty.*--empty fallback.*--empty keep/),
      },
    ]);
  });

  test.each([
    [undefined, '', ['warning empty-translation']],
    ['keep', '', []],
    ['fallback', 'Open', ['warning missing-keys']],
  ])('with %s the text is %j', async (empty, text, expected) => {
    const bundle = await bundleOf(contents, 'de', { empty });
    expect([bundle.format('b'), bundle.format('unit')]).toEqual([text, '']);
    expect(verdicts(await check(contents, { empty }))).toEqual(expected);
  });

  test('converting leaves them out on request', async () => {
    const [, file] = filesOf(contents);
    expect((await convertCatalog(file, { to: 'json', empty: 'fallback' })).text).toBe('{}\n');
  });

  test('in a .properties file they are meant', async () => {
    expect(await check({ 'm.properties': 'a=x', 'm_de.properties': 'a=' })).toEqual([]);
  });
});
