import { MessageBundle } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';
import { MessageFormat as JavaMessageFormat } from '@isoform/message-format/java';
import { expect, test } from 'vitest';
import { errorOf, filesOf } from './helpers.ts';

const [en, ru] = await Promise.all(['en', 'ru'].map((tag) => loadLocale(tag)));
const formatter = (pattern, locale) => new MessageFormat(pattern, { locale });

// The order is that of JDK 25's ResourceBundle.Control.getCandidateLocales.
test.each([
  ['de-AT', ['de_AT', 'de', 'root']],
  ['sr-Latn-RS', ['sr_Latn_RS', 'sr_Latn', 'sr_RS', 'sr', 'root']],
  ['zh-TW', ['zh_Hant_TW', 'zh_Hant', 'zh_TW', 'zh', 'root']],
  ['zh-Hans', ['zh_Hans_CN', 'zh_Hans', 'zh_CN', 'zh', 'root']],
  ['nb-NO', ['nb_NO', 'no_NO', 'nb', 'no', 'root']],
  ['nn-NO', ['nn_NO', 'nn', 'no_NO', 'no', 'root']],
  ['he-IL-u-nu-latn', ['iw_IL', 'iw', 'root']],
])('%s falls back along %j', async (tag, chain) => {
  const locale = await loadLocale(tag);
  for (const [index, nearest] of chain.entries()) {
    const messages = Object.fromEntries(
      chain
        .slice(index)
        .reverse()
        .map((name) => [name, { k: name }]),
    );
    expect(new MessageBundle(messages, { locale, formatter }).format('k')).toBe(nearest);
  }
});

test("a fallback shows numbers in the user's locale, but keeps the plural rules of its words", () => {
  const files = filesOf({
    'ru.json': {},
    'en.json': { size: '{n} kB', files: '{n, plural, one {# file} other {# files}}' },
  });
  const bundle = new MessageBundle(files, { locale: ru, sourceLocale: en, formatter });
  expect(bundle.format('size', { n: 1.5 })).toBe('1,5 kB');
  expect(bundle.format('files', { n: 21 })).toBe('21 files');
});

test('verbatim returns a message as it stands when there are no arguments', () => {
  const options = { locale: en, formatter: (pattern, locale) => new JavaMessageFormat(pattern, { locale }) };
  const messages = { root: { plain: "It's #{}", lost: "It's", named: "It''s {0}" } };
  const bundle = new MessageBundle(messages, { ...options, verbatim: true });
  expect([bundle.format('plain'), bundle.format('named', ['Ada'])]).toEqual(["It's #{}", "It's Ada"]);
  expect(new MessageBundle(messages, options).format('lost')).toBe('Its');
});

test('only own keys count, and a missing one is an error that names the places searched', () => {
  const bundle = new MessageBundle({ ru: { a: 'x' }, de: { b: 'y' } }, { locale: ru, formatter });
  expect(['a', 'b', 'constructor', '__proto__'].map((key) => bundle.has(key))).toEqual([true, false, false, false]);
  expect(errorOf(() => bundle.format('b'))).toMatchObject({
    code: 'invalid-value',
    message: 'No message has the key "b" in ru',
  });
  expect(bundle.formatter('a')).toBe(bundle.formatter('a'));
});

test.each([
  [{}, { locale: 'ru', formatter }, 'not a tag'],
  [{}, { locale: ru }, 'formatter must be a function'],
  [null, { locale: ru, formatter }, 'an object or an array'],
  [{ ru: { k: { nested: 'x' } } }, { locale: ru, formatter }, 'must be a string'],
])('explains the wrong use %#', (messages, options, cause) => {
  const error = errorOf(() => new MessageBundle(messages, options).format('k'));
  expect(error).toMatchObject({ code: 'invalid-type', message: expect.stringContaining(cause) });
});

test.each([
  ['no-NO', 'no_NO'],
  ['tl', 'tl'],
  ['fil-PH', 'tl'],
  ['de-US', 'de_US'],
  ['sh', 'sr_Latn'],
  ['in', 'id'],
])('a viewer of %s gets the file of %s, whichever tag loadLocale gives', async (tag, name) => {
  const messages = { root: { k: 'base' }, de: { k: 'de' }, [name]: { k: 'own' } };
  expect(new MessageBundle(messages, { locale: await loadLocale(tag), formatter }).format('k')).toBe('own');
});

test.each(['root', 'en', 'en-US'])('the source is English by default, here as %s', (name) => {
  const messages = { ru: {}, [name]: { k: '{n, plural, one {# file} other {# files}}' } };
  const bundle = new MessageBundle(messages, { locale: ru, formatter });
  expect([bundle.format('k', { n: 21 }), bundle.format('k', { n: 1.5 })]).toEqual(['21 files', '1,5 files']);
});

test("a plural that falls back has the viewer's money", async () => {
  const [locale, sourceLocale] = await Promise.all([loadLocale('en-GB'), loadLocale('en-US')]);
  const messages = { 'en-US': { k: '{n, plural, one {# seat} other {# seats}} for {p, number, currency}' } };
  expect(new MessageBundle(messages, { locale, sourceLocale, formatter }).format('k', { n: 2, p: 5 })).toBe(
    '2 seats for £5.00',
  );
});

test('options may be inherited', () => {
  const options = Object.create({ locale: ru, formatter, verbatim: true });
  expect(new MessageBundle({ ru: { k: '{' } }, options).format('k')).toBe('{');
});
