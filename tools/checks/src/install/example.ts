// examples/react as a user has it: installed from the tarballs, built, and opened in Chromium.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { readManifest, root } from '../../../release/src/workspace.ts';
import { findChromium } from '../runtimes/chromium.ts';
import { npmInstall } from './consumer.ts';
import { scratchFolder, type Tarball } from './tarballs.ts';

/** A copy of a project of the repository, without what running it leaves behind. */
export function copyOf(path: string): string {
  const project = scratchFolder();
  const filter = (file: string): boolean => !/[\\/](node_modules|dist|src[\\/]messages|package-lock\.json)$/.test(file);
  cpSync(join(root, path), project, { recursive: true, filter });
  return project;
}

export function installExample(tarballs: readonly Tarball[]): string {
  const project = copyOf('examples/react');
  const overrides = Object.fromEntries(tarballs.map(({ name, file }) => [name, `file:${file}`]));
  const manifest = JSON.stringify({ ...readManifest(project), overrides }, (key, value) => overrides[key] ?? value);
  writeFileSync(join(project, 'package.json'), manifest);
  npmInstall(project);
  return project;
}

/** Starts `vite dev` or `vite preview` on a free port, and has a viewer in Zurich open it. */
export async function visit<Result>(
  project: string,
  vite: string,
  command: 'dev' | 'preview',
  use: (page: Page, url: string) => Promise<Result>,
): Promise<Result> {
  const executablePath = findChromium();
  assert(executablePath, 'Chromium is not on the PATH; set CHROMIUM');
  const env = { ...process.env, NO_COLOR: '1' };
  const server = spawn(vite, [command, '--host', '127.0.0.1', '--port', '0'], { cwd: project, env });
  const browser = await chromium.launch({ executablePath });
  try {
    let output = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
    const findUrl = (): string | undefined => /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0];
    while (!findUrl()) {
      assert(server.exitCode === null, `vite ${command} stopped\n${output}`);
      await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    }
    const page = await browser.newPage({ locale: 'de-CH', timezoneId: 'Europe/Zurich' });
    page.setDefaultTimeout(60_000);
    return await use(page, findUrl() as string);
  } finally {
    server.kill();
    await browser.close();
  }
}

export const viteOf = (project: string): string => join(project, 'node_modules/.bin/vite');

/** What JDK 25 prints for the bundle, with Zurich's time. */
export async function useShop(page: Page, url: string): Promise<void> {
  const complaints: string[] = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (line) => {
    if (/error|warning/.test(line.type()) && !line.location().url.endsWith('favicon.ico')) complaints.push(line.text());
  });
  const texts = (): Promise<string[]> => page.locator('#total, #deadline, #terms a').allTextContents();

  await page.goto(url);
  await page.getByRole('button', { name: 'Buch hinzufügen' }).click();
  assert.deepEqual(await texts(), [
    '2 Bücher für CHF\u00a01’299.00',
    'Bis 17:30 bestellt, morgen geliefert.',
    'Verkaufsbedingungen',
  ]);
  await page.getByRole('combobox').selectOption('en-US');
  await page.getByRole('heading', { name: 'Bookshop' }).waitFor();
  assert.deepEqual(await texts(), [
    '2 books for $1,299.00',
    'Order by 5:30\u202fPM to have it tomorrow.',
    'terms of sale',
  ]);
  assert.deepEqual(complaints, []);
}

/** An edit shows in the page. A broken one shows over it, until it is undone. */
export async function editCatalog(project: string, page: Page): Promise<void> {
  const file = join(project, 'server/src/main/resources/messages_de.properties');
  const edited = readFileSync(file, 'utf8').replace('Buchladen', 'Buchhandlung');
  const [heading, overlay] = [page.locator('h1', { hasText: 'Buchhandlung' }), page.locator('vite-error-overlay')];
  writeFileSync(file, edited);
  await heading.waitFor();
  writeFileSync(file, edited.replace('{0,time,short}', '{0,time,short'));
  await overlay.getByText('messages_de.properties:5:').first().waitFor();
  await page.reload();
  await Promise.all([heading.waitFor(), overlay.waitFor({ state: 'attached' })]);
  writeFileSync(file, edited);
  await overlay.waitFor({ state: 'detached' });
  await heading.waitFor();
}
