import { createElement, Fragment } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { compile, compiled } from './helpers.ts';

const coded = (code) => expect.objectContaining({ code });
const indexOf = async (catalog, options) => (await compiled(catalog, options)).load('index.mjs');

test.each([
  [
    'en de de-CH',
    { 'de-CH': 'de-CH', DE_ch: 'de-CH', 'de-AT': 'de', 'de-Latn-CH': 'de-CH', 'de-CH-1996-u-nu-thai': 'de-CH' },
  ],
  ['en de', { fr: 'en', 'fr de': 'de', 'de-AT en': 'de', '': 'en', constructor: 'en', __proto__: 'en' }],
  ['en-GB en-US pt-AO pt-BR', { pt: 'pt-BR', 'pt-PT': 'pt-BR', 'en-AU': 'en-US', fr: 'en-US' }],
  ['en zh-CN zh-TW', { zh: 'zh-CN', 'zh-HK': 'zh-TW', 'zh-Hant-MO': 'zh-TW', 'zh-Hans-HK': 'zh-CN', 'zh-SG': 'zh-CN' }],
  ['en zh-Hans zh-Hant', { zh: 'zh-Hans', 'zh-TW': 'zh-Hant', 'zh-HK': 'zh-Hant' }],
  ['en no he tl sr sr-Latn', { 'nb-NO': 'no', nn: 'no', iw: 'he', fil: 'tl', 'sr-Latn-RS': 'sr-Latn', 'sr-RS': 'sr' }],
  ['de fr', { ja: 'de' }],
])('of %s, the best locale is chosen', async (tags, chosenByWish) => {
  const { loadMessages, locales } = await indexOf(
    Object.fromEntries(tags.split(' ').map((tag) => [`${tag}.json`, { tag }])),
  );
  expect(locales).toEqual(tags.split(' ').sort());
  for (const [wish, chosen] of Object.entries(chosenByWish)) {
    const t = await loadMessages(wish.includes(' ') ? wish.split(' ') : wish);
    expect([t.locale, t('tag')], wish).toEqual([chosen, chosen]);
  }
});

describe("viewers' regions", () => {
  const BUNDLE = {
    'messages.properties': 'pay=Pay {0,number,currency}\nbye=Bye\ndefault=Usual',
    'messages_de.properties': 'pay=Zahle {0,number,currency}\nbye=Adieu\ndefault=Standard',
  };

  test('each has its own money, and no texts of its own', async () => {
    const { load, texts } = await compiled(BUNDLE, { locales: ['en-US', 'de-DE', 'de_CH', 'fr-FR'] });
    const { loadMessages, locales } = await load('index.mjs');
    expect(locales).toEqual(['de-CH', 'de-DE', 'en-US', 'fr-FR']);
    const prices = {
      'de-DE': 'Zahle 5,00\u00a0€',
      'de-CH': 'Zahle CHF\u00a05.00',
      'en-US': 'Pay $5.00',
      'fr-FR': 'Pay 5,00\u00a0€',
    };
    for (const [tag, text] of Object.entries(prices)) {
      expect([(await loadMessages(tag))('pay', [5]), (await load(`${tag}.mjs`)).pay([5])]).toEqual([text, text]);
    }
    const swiss = await load('de-CH.mjs');
    expect([swiss.bye(), swiss.default(), swiss.pay.toParts([5])[0].value]).toEqual(['Adieu', 'Standard', 'Zahle ']);
    expect(Object.keys(texts).filter((path) => /Zahle|Adieu/.test(texts[path]))).toEqual([
      'de.mjs',
      'chunks/de.texts.mjs',
    ]);
  });

  test.each([
    [['de-DE', 'en-US'], 'de-DE', 'en-US'],
    [['de', 'de-DE'], 'de', 'en'],
    [['de-CH', 'en-GB'], 'de', 'en'],
  ])('with %j, de-AT gets %s and ja gets %s', async (locales, ...chosen) => {
    const { loadMessages } = await indexOf(BUNDLE, { locales });
    expect([(await loadMessages('de-AT')).locale, (await loadMessages('ja')).locale]).toEqual(chosen);
  });

  test.each(['root', 'ar-EG-u-nu-latn', '../de'])('%s is refused', async (tag) => {
    await expect(compile(BUNDLE, { locales: [tag] })).rejects.toThrow(coded('invalid-option'));
  });
});

test('a message that falls back keeps only the plural rules of its words', async () => {
  const files = '{n, plural, one {# file} other {# files}}';
  const { loadMessages } = await indexOf(
    {
      'en.json': { a: 'en', b: 'en', files, own: files },
      'ru.json': { a: 'ru', b: 'ru', own: '{n, plural, one {# файл} other {# файлов}}' },
      'ru-UA.json': { a: 'ru-UA' },
      'pt.json': { own: '{n, plural, one {um} other {outros}}' },
    },
    { locales: ['pt-PT'] },
  );
  const t = await loadMessages('ru-UA');
  expect([t('a'), t('b'), t('files', { n: 1021 }), t('own', { n: 21 })]).toEqual([
    'ru-UA',
    'ru',
    '1\u00a0021 files',
    '21 файл',
  ]);
  expect([(await loadMessages('pt'))('own', { n: 0 }), (await loadMessages('pt-PT'))('own', { n: 0 })]).toEqual([
    'um',
    'outros',
  ]);
});

test('each t has its own time zone', async () => {
  const { loadMessages } = await indexOf(
    { 'de.json': { at: '{d, time, short} {d,time,HH Z}' } },
    { timeZone: '+01:00' },
  );
  const [usual, tokyo] = [await loadMessages('de'), await loadMessages('de', { timeZone: 'Asia/Tokyo' })];
  expect([usual('at', { d: 0 }), tokyo('at', { d: 0 })]).toEqual(['01:00 01 +0100', '09:00 09 +0900']);
  const hour = String(new Date(0).getHours()).padStart(2, '0');
  expect((await loadMessages('de', { timeZone: 'local' }))('at', { d: 0 }).slice(0, 2)).toBe(hour);
  await expect(loadMessages('de', { timeZone: 'Mars' })).rejects.toThrow(coded('invalid-option'));
});

test('bad calls get a code', async () => {
  const { loadMessages } = await indexOf({ 'en.json': { hi: 'Hi {name}' } });
  for (const args of [[], [[5]], ['en', 'UTC']])
    await expect(loadMessages(...args)).rejects.toThrow(coded('invalid-type'));
  const t = await loadMessages('en');
  for (const call of [t, t.rich]) {
    for (const key of ['absent', 'constructor', undefined]) expect(() => call(key)).toThrow(coded('invalid-value'));
    expect(() => call('hi', 'Ada')).toThrow(coded('invalid-type'));
  }
  expect([t('hi'), t.rich('hi')]).toEqual(['Hi {name}', ['Hi {name}']]);
});

test('React renders rich text without a warning about keys', async () => {
  const messages = { terms: '{icon} <link>Read <b>{n}</b> of {icon}</link><br/>{keyed}', plain: 'Text', empty: '' };
  const t = await (await indexOf({ 'en.json': messages }, { tags: true, empty: 'keep' })).loadMessages('en');
  const warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());
  const keyed = createElement('u', { key: 'mine' });
  const rich = t.rich('terms', {
    n: 1200,
    icon: createElement('i'),
    keyed,
    link: (children) => createElement('a', { href: '/' }, children),
    b: (children) => createElement(Fragment, null, children),
    br: () => createElement('br'),
  });
  expect(renderToStaticMarkup(createElement('p', null, rich))).toBe(
    '<p><i></i> <a href="/">Read 1,200 of <i></i></a><br/><u></u></p>',
  );
  expect(warnings).not.toHaveBeenCalled();
  expect(rich.at(-1)).toBe(keyed);
  expect([t.rich('plain'), t.rich('empty')]).toEqual([['Text'], []]);

  // The same elements without keys do cause the warning.
  const element = createElement('i');
  renderToStaticMarkup(createElement('div', null, [element, element]));
  expect(warnings).toHaveBeenCalled();
});
