import { checkCatalogs, MessageBundle, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { MessageFormat } from '@isoform/message-format';

/** A file's messages as an object. */
export const messagesOf = (path, content, options?) =>
  Object.fromEntries(
    [...readCatalog(path, content, options).entries.values()].map(({ key, message }) => [key, message]),
  );

/** Reads `{ path: content }`, where the content of a JSON file may be an object. */
export const filesOf = (contents, options?) =>
  Object.entries(contents).map(([path, content]) =>
    readCatalog(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2), options),
  );

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}

export const check = (contents, options?) => checkCatalogs(filesOf(contents, options), { loadLocale, ...options });

export const verdicts = (diagnostics) => diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);

/** A viewer's bundle of `contents`, in ICU's dialect. */
export async function bundleOf(contents, tag, options?) {
  const formatter = (pattern, locale) => new MessageFormat(pattern, { locale });
  return new MessageBundle(filesOf(contents), { locale: await loadLocale(tag), formatter, ...options });
}
