import { readCatalog } from '@isoform/catalog';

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
