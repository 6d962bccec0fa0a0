import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileCatalogs, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';
import { expect, onTestFinished } from 'vitest';

/** `catalog` has the messages of each file by its name, as an object or as the file's text. */
export function compile(catalog, { dialect, ...options } = {}) {
  const files = Object.entries(catalog).map(([name, messages]) =>
    readCatalog(name, typeof messages === 'string' ? messages : JSON.stringify(messages), { dialect }),
  );
  return compileCatalogs(files, { loadLocale, ...options });
}

/** Compiles into a folder in which the packages are installed, and which lasts as long as the test. */
export async function compiled(catalog, options) {
  const { files, diagnostics } = await compile(catalog, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'isoform-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(folder, 'node_modules'), 'junction');
  function write(path, text) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
    return join(folder, path);
  }
  for (const { path, text } of files) write(path, text);
  return {
    folder,
    diagnostics,
    write,
    texts: Object.fromEntries(files.map(({ path, text }) => [path, text])),
    load: (path) => import(/* @vite-ignore */ pathToFileURL(join(folder, path)).href),
  };
}

/** A call's result, or the code of its error. */
export function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    if (!error.code) throw error;
    return { throws: error.code };
  }
}
