import { readCatalog } from '@isoform/catalog';
import { IsoformFormat } from '@isoform/i18next';
import { IsoformFormat as JavaFormat } from '@isoform/i18next/java';
import { loadLocale } from '@isoform/locale-data';
import i18next from 'i18next';
import { describe, expect, test, vi } from 'vitest';

const [de, deCH, ru, zh, zhTW] = await Promise.all(['de', 'de-CH', 'ru', 'zh', 'zh-TW'].map((tag) => loadLocale(tag)));
const files = '{n, plural, one {# file} other {# files}}';
const filesRu = '{n, plural, one {# файл} few {# файла} other {# файлов}}';

async function start(module, bundles, options?) {
  const resources = Object.fromEntries(Object.entries(bundles).map(([tag, translation]) => [tag, { translation }]));
  const instance = i18next.createInstance().use(module);
  await instance.init({ lng: Object.keys(bundles)[0], fallbackLng: 'en', resources, ...options });
  return instance;
}

/** Answers later, as a server does. */
const backendOf = (bundleOf) => ({
  type: 'backend',
  init() {},
  read: (language, _namespace, done) => setTimeout(() => done(null, bundleOf(language) ?? {})),
});

describe('messages', () => {
  test.each([
    [files, { n: 1200 }, '1,200 files'],
    ['{count, plural, one {# file} other {# files}}', { count: 1 }, '1 file'],
    ['{on, select, true {On} other {Off}}', { on: true }, 'On'],
    ["It's {n, number, ::compact-short}", { n: 1500 }, "It's 1.5K"],
    ['Hello {name}', { replace: { name: 'Ada' } }, 'Hello Ada'],
    ['Hello {name}', {}, 'Hello {name}'],
    ['Hello {name}', { name: 'Ada', skipInterpolation: true }, 'Hello {name}'],
    ['<0>{n}</0>', { n: 1 }, '<0>1</0>'],
  ])('%j with %j', async (message, args, text) => {
    expect((await start(new IsoformFormat(), { en: { k: message } })).t('k', args)).toBe(text);
  });

  test("i18next's own features keep working", async () => {
    const bundle = { steps: ['{n} a', '{n} b'], friend: 'A friend', friend_female: 'Her {app}', limit: 5 };
    const { t } = await start(
      new IsoformFormat(),
      { en: bundle },
      { interpolation: { defaultVariables: { app: 'X' } } },
    );
    expect(t('steps', { returnObjects: true, n: 1000 })).toEqual(['1,000 a', '1,000 b']);
    expect(t('steps', { joinArrays: '+', n: 1 })).toBe('1 a+1 b');
    expect(t('friend', { context: 'female' })).toBe('Her X');
    expect(t('limit')).toBe(5);
    expect(t('absent', { defaultValue: files, n: 1 })).toBe('1 file');
    expect(t('You have {n}', { n: 1000 })).toBe('You have 1,000');
  });

  test('the class takes its options from i18nFormat', async () => {
    const i18nFormat = { locales: [de], timeZone: '+02:00', bareNumbers: 'plain' };
    const { t } = await start(IsoformFormat, { de: { k: '{year}: {d, time, short}' } }, { i18nFormat });
    expect(t('k', { year: 2024, d: 0 })).toBe('2024: 02:00');
  });
});

describe('languages', () => {
  test.each([
    ['de', [deCH, de], '1.234,5'],
    ['de-CH', [de, deCH], "1'234.5"],
    ['de_ch', [de, deCH], "1'234.5"],
    ['de-AT', [deCH, de], '1.234,5'],
    ['de', [deCH], "1'234.5"],
    ['en-AU', [de], '1,234.5'],
  ])('%s takes the nearest locale', async (lng, locales, text) => {
    const { t } = await start(new IsoformFormat({ locales }), { en: { k: '{n}' } }, { lng });
    expect(t('k', { n: 1234.5, interpolation: { escapeValue: false } })).toBe(text);
  });

  test.each([
    ['zh-TW', '1萬'],
    ['zh-Hant', '1萬'],
    ['zh-CN', '1万'],
  ])('%s has its script', async (lng, text) => {
    const { t } = await start(new IsoformFormat({ locales: [zhTW, zh] }), { en: { k: '{n, number, ::K}' } }, { lng });
    expect(t('k', { n: 10_000 })).toBe(text);
  });

  test("a fallback has the viewer's numbers and the plural rules of its words", async () => {
    const module = new IsoformFormat({ locales: [ru] });
    const { t } = await start(module, { ru: { own: filesRu }, en: { files, size: '{n} kB' } });
    expect([t('own', { n: 21 }), t('files', { n: 21 }), t('size', { n: 1.5 })]).toEqual([
      '21 файл',
      '21 files',
      '1,5 kB',
    ]);
    expect(t('files', { n: 1.5 })).toBe('1,5 files');
    expect(t('files', { n: 1.5, lng: 'en' })).toBe('1.5 files');
  });

  test('the fallback language need not be English', async () => {
    const module = new IsoformFormat({ locales: [ru, de] });
    const { t } = await start(module, { de: {}, ru: { k: filesRu } }, { fallbackLng: 'ru' });
    expect([t('k', { n: 1021 }), t('k', { n: 21, lng: 'en' })]).toEqual(['1.021 файл', '21 файл']);
  });
});

describe('loading at run time', () => {
  test("a back end's bundles and their locales arrive before the language changes", async () => {
    const served = {
      en: "cart.total={0,choice,1#One item|1<{0} items}\ncart.empty=There's nothing",
      de: 'cart.total={0,choice,1#Ein Artikel|1<{0} Artikel}',
    };
    const bundleOf = (language) => {
      const { entries } = readCatalog('messages.properties', served[language] ?? '');
      return Object.fromEntries([...entries].map(([key, { message }]) => [key, message]));
    };
    const instance = i18next
      .createInstance()
      .use(backendOf(bundleOf))
      .use(new JavaFormat({ loadLocale, verbatim: true }));
    await instance.init({ lng: 'en', fallbackLng: 'en' });
    expect(instance.t('cart.total', { replace: [1200] })).toBe('1,200 items');

    const seen = [];
    instance.on('languageChanged', () => seen.push(instance.t('cart.total', { 0: 1200 })));
    await instance.changeLanguage('de-DE');
    expect([...seen, instance.t('cart.empty')]).toEqual(['1.200 Artikel', "There's nothing"]);

    served.de = 'cart.total={0} Stück';
    await instance.reloadResources();
    expect(instance.t('cart.total', { 0: 1200 })).toBe('1.200 Stück');
  });

  test('loadLocale also serves bundled resources, preloaded languages and clones', async () => {
    const instance = await start(new IsoformFormat({ loadLocale }), { de: {}, en: { k: '{n}' } }, { preload: ['ru'] });
    const clone = instance.cloneInstance({ lng: 'ru', initAsync: false });
    expect([instance.t('k', { n: 1000.5 }), clone.t('k', { n: 1000.5 })]).toEqual(['1.000,5', '1\u00a0000,5']);
  });

  test('a locale that fails to load is an error of the change, as a bundle is', async () => {
    const failing = (tag) => (tag === 'de' ? Promise.reject(new Error('offline')) : loadLocale(tag));
    const instance = await start(new IsoformFormat({ loadLocale: failing }), { en: {} });
    const done = vi.fn();
    await instance.changeLanguage('de', done);
    expect(done.mock.calls[0][0].message).toBe('offline');
    await instance.changeLanguage('zz', done);
    expect(done.mock.calls[1][0]).toBeFalsy();
  });
});

describe('escaping', () => {
  const bundles = { en: { k: '<b>{name}</b>' } };
  const shout = (text) => text.toUpperCase();
  test.each([
    [undefined, undefined, '<b>&lt;i&gt;</b>'],
    [{ escapeValue: false }, undefined, '<b><i></b>'],
    [undefined, { escapeValue: false }, '<b><i></b>'],
    [{ escapeValue: false }, { escapeValue: true }, '<b>&lt;i&gt;</b>'],
    [{ escape: shout }, undefined, '<b><I></b>'],
    [undefined, { escape: shout }, '<b><I></b>'],
  ])('with %j for the instance and %j for the call', async (ofInstance, interpolation, text) => {
    const { t } = await start(new IsoformFormat(), bundles, ofInstance && { interpolation: ofInstance });
    t('k', { name: 'first' });
    expect(t('k', { name: '<i>', interpolation })).toBe(text);
  });

  test('a value is never read as a message', async () => {
    const { t } = await start(new JavaFormat(), { en: { k: '{0} {1}', other: 'x' } });
    expect(t('k', { replace: ['{1} $t(other)', '<'] })).toBe('{1} $t(other) &lt;');
  });
});

describe('errors', () => {
  test.each([
    ['en', '{n', '{n', 'invalid-pattern'],
    ['en', '{n, date}', '{n, date}', 'invalid-type'],
    ['de', '{n} Dateien', 'x Dateien', 'missing-locale-data'],
  ])('in %s, %j gives %j and reports %s', async (language, message, text, code) => {
    const onError = vi.fn();
    const { t } = await start(new IsoformFormat({ onError }), { [language]: { k: message } });
    expect(t('k', { n: 'x' })).toBe(text);
    expect(onError.mock.calls).toMatchObject([[{ code }, { key: 'k', namespace: 'translation', language, message }]]);
  });

  test('onError may give the text or throw, and by default the console hears', async () => {
    const bundles = { en: { k: '{' } };
    expect((await start(new IsoformFormat({ onError: () => '?' }), bundles)).t('k')).toBe('?');
    const onError = vi.fn((error) => {
      throw error;
    });
    const { t } = await start(new IsoformFormat({ onError }), bundles);
    expect(() => t('k')).toThrow(SyntaxError);
    expect([t('a missing {key'), onError.mock.calls.length]).toEqual(['a missing {key', 1]);

    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    (await start(new IsoformFormat(), bundles)).t('k');
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });

  test.each([
    [{ locales: ['de'] }, 'invalid-type'],
    [{ locales: de }, 'invalid-type'],
    [{ loadLocale: 'de' }, 'invalid-type'],
    [{ bareNumbers: 'raw' }, 'invalid-option'],
  ])('refuses the options %#', (options, code) => {
    expect(() => new IsoformFormat(options)).toThrow(expect.objectContaining({ code }));
  });
});
