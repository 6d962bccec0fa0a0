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
