// Under Vite's dev server a fault stops nothing: it shows in the terminal and over the page until it is mended.
import { isCatalogPath } from '@isoform/catalog-files';
import type { ViteDevServer } from 'vite';
import { NAME } from '../common.ts';
import { type Compiler, isWithin, type Report, textOf } from '../compiler.ts';

/** An editor saves in several steps, and the file is empty between two of them. */
const QUIET_MS = 50;

export async function serve(compiler: Compiler, { config: { logger }, watcher, ws }: ViteDevServer): Promise<void> {
  let shown: Report = { errors: [], warnings: [], files: [], folders: [] };
  let timer: NodeJS.Timeout | undefined;

  function showOverlay(): void {
    const [first] = shown.errors;
    if (!first) return;
    const err = { plugin: NAME, message: textOf(shown.errors), stack: '', ...(first.place && { loc: first.place }) };
    ws.send({ type: 'error', err });
  }

  async function update(): Promise<void> {
    const report = await compiler.refresh();
    const before = shown;
    shown = report;
    const { errors, warnings, files, folders } = report;
    watcher.add([...files, ...folders]);
    if (warnings.length > 0 && textOf(warnings) !== textOf(before.warnings)) logger.warn(textOf(warnings));
    if (errors.length > 0 && textOf(errors) !== textOf(before.errors)) logger.error(textOf(errors));
    showOverlay();
    // Undoing a broken edit changes no module, so nothing else would take the overlay away.
    if (errors.length === 0 && before.errors.length > 0) ws.send({ type: 'full-reload' });
  }

  const isCatalog = (path: string): boolean =>
    shown.files.includes(path) || (isCatalogPath(path) && shown.folders.some((folder) => isWithin(folder, path)));

  await update();
  ws.on('connection', showOverlay);
  watcher.on('all', (_, path) => {
    if (!isCatalog(path)) return;
    clearTimeout(timer);
    timer = setTimeout(update, QUIET_MS).unref();
  });
}
