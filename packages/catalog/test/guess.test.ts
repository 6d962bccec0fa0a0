import { guessLocale } from '@isoform/catalog';
import { expect, test } from 'vitest';

const isLanguage = (code) =>
  ['de', 'en', 'es', 'fil', 'fr', 'he', 'id', 'it', 'pt', 'sr', 'zh', 'ca', 'br'].includes(code);

test.each([
  ['messages.properties', 'messages', ''],
  ['messages_pt_BR.properties', 'messages', 'pt-BR'],
  ['messages_pt_br.properties', 'messages', 'pt-BR'],
  ['messages_DE.properties', 'messages', 'de'],
  ['messages_iw.properties', 'messages', 'he'],
  ['messages_es_419.properties', 'messages', 'es-419'],
  ['messages_sr_Latn_RS.properties', 'messages', 'sr-Latn-RS'],
  ['messages_ca_ES_valencia.properties', 'messages', 'ca-ES-valencia'],
  ['error_codes_de.properties', 'error_codes', 'de'],
  ['user_id_de.properties', 'user_id', 'de'],
  ['user_id_de_AT.properties', 'user_id', 'de-AT'],
  ['user_ui.properties', 'user_ui', ''],
  ['app_de_form.properties', 'app_de_form', ''],
  ['application-it.properties', 'application-it', ''],
  ['jsv-messages_fr.properties', 'jsv-messages', 'fr'],
  ['all.de.json', 'all', 'de'],
  ['all.pt-BR.json', 'all', 'pt-BR'],
  ['app-fil.json', 'app', 'fil'],
  ['intl_zh_Hans.arb', 'intl', 'zh-Hans'],
  ['lang/zh-cn.json', 'lang/', 'zh-CN'],
  ['lang/de/app.json', 'lang/app', 'de'],
  ['in/messages.properties', 'in/messages', ''],
  ['lang\\pt_BR\\app.json', 'lang/app', 'pt-BR'],
  ['lang/de/app_de.json', 'lang/app', 'de'],
  ['it/app_de.json', 'it/app', 'de'],
])('%s is the catalog %j in %j', (path, catalog, locale) => {
  expect(guessLocale(path, { isLanguage })).toEqual({ catalog, locale });
});

test.each([
  ['de/id.json', 'fr/id.json', 'id', 'de'],
  ['it/app.properties', 'it/app_de.properties', 'it/app', ''],
  ['user_id.properties', 'user_id_de.properties', 'user_id', ''],
])('%s beside %s is the catalog %j in %j', (path, other, catalog, locale) => {
  expect(guessLocale(path, { isLanguage, paths: [path, other] })).toEqual({ catalog, locale });
});

const languages = new Set('ar ca de en es fr he hr id it my nl nn no pt ru sms sr tl to zh'.split(' '));

/** Each line of a layout is a path, its catalog and its locale. */
test.each([
  ['a region in small letters', ['en.json  en', 'es.json  es', 'es_ar.json  es-AR', 'pt-br.json  pt-BR']],
  ['regions that are also languages', ['m.properties m ', 'm_fr.properties m fr', 'm_fr_ca.properties m fr-CA']],
  ['a word that is a code', ['sign-in-en.json sign-in en', 'sign-in-de.json sign-in de', 'sign-in-id.json sign-in id']],
  ['a word at the start', ['my-account-en.json my-account en', 'my-account-de.json my-account de']],
  ['words that only look alike', ['account.json account ', 'my-account.json my-account ', 'how-to.json how-to ']],
  [
    'the locale first',
    ['en.app.json app en', 'de.app.json app de', 'en_US-mail.json mail en-US', 'de-mail.json mail de'],
  ],
  ['the locale in the middle', ['app.en.i18n.json app.i18n en', 'app.de.i18n.json app.i18n de']],
  ['a folder further up', ['en/admin/users.json admin/users en', 'ru/admin/users.json admin/users ru']],
  ['one folder further up', ['app/ru/admin/users.json app/admin/users ru', 'src/my/app/texts.json src/my/app/texts ']],
  ['namespaces like codes', ['en/it.json it en', 'en/user-id.json user-id en', 'de/it.json it de', 'de/hr.json hr de']],
  ['folders like codes', ['sms/en.json sms/ en', 'sms/de.json sms/ de', 'id/en.json id/ en', 'id/de.json id/ de']],
  ['Java packages', ['it/m.properties it/m ', 'sms/m.properties sms/m ', 'sms/m_de.properties sms/m de']],
  ['bundles in folders', ['en/m.properties m en', 'de/m.properties m de']],
  ['a withdrawn code as a folder', ['en/m.json m en', 'in/m.json m id']],
  ['a folder of input', ['in/m.json in/m ']],
  ['a base above its folders', ['nls/m.json nls/m ', 'nls/de/m.json nls/m de']],
  ['the locale twice', ['en/app_en.json app en', 'de/app_de.json app de', 'de/app_de_AT.json app de-AT']],
  [
    'a code at the end of a base',
    ['user.properties user ', 'user_id.properties user_id ', 'user_id_de.properties user_id de'],
  ],
  [
    'variants',
    [
      'm_ca_ES_VALENCIA.properties m ca-ES-valencia',
      'm_no_NO_NY.properties m nn-NO',
      'de_formal.json  de-formal',
      'm_sr_RS_latin.properties m sr-Latn-RS',
    ],
  ],
  [
    'the names of platforms',
    ['en.default.json  en', 'zh-rTW.json  zh-TW', 'sr@latin.json  sr-Latn', 'b+es+419.json  es-419'],
  ],
  ['a word that could be a variant', ['en.json  en', 'en-admin.json admin en', 'de-admin.json admin de']],
  ['hyphens in a bundle', ['m-en.properties m en', 'm-de.properties m de']],
  ['Spring profiles', ['application-it.properties application-it ', 'application-de.properties application-de ']],
])('%s', (_, layout) => {
  const paths = layout.map((line) => line.split(' ')[0]);
  const guessed = paths.map((path) => {
    const { catalog, locale } = guessLocale(path, { paths, isLanguage: (code) => languages.has(code) });
    return `${path} ${catalog} ${locale}`;
  });
  expect(guessed).toEqual(layout);
});

test.each([
  ['lang/german.json', 'de', ['lang/en.json'], 'lang/'],
  ['german/app.json', 'de', ['en/app.json'], 'app'],
  ['m_pirate.properties', 'en-AU', ['m.properties'], 'm'],
  ['default.json', '', ['de.json'], ''],
  ['extra.json', 'de', ['de.json'], 'extra'],
  ['user_id.properties', '', [], 'user_id'],
])('%s, named %j, beside %j joins the catalog %j', (path, locale, others, catalog) => {
  expect(guessLocale(path, { isLanguage, locale, paths: [path, ...others] })).toEqual({ catalog, locale });
});

test('one list of paths is analysed once, and again when it or the languages change', () => {
  const paths = ['de-app.json'];
  expect(guessLocale('de-app.json', { paths }).locale).toBe('');
  paths.push('en-app.json');
  expect(guessLocale('de-app.json', { paths }).locale).toBe('de');
  expect(guessLocale('de-app.json', { paths, isLanguage: () => false }).locale).toBe('');

  const many = Array.from({ length: 500 }, (_, index) => `app${index}_de.json`);
  let questionCount = 0;
  const counting = (code) => ++questionCount > 0 && code === 'de';
  for (const path of many) guessLocale(path, { paths: many, isLanguage: counting });
  expect(questionCount).toBeLessThanOrEqual(2 * many.length);
});
