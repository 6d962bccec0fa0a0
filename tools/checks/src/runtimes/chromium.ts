import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { entryFiles, root } from './job.ts';

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? candidates.find(existsSync);
}

/** Serves the built files as they are, with an import map and no bundler. */
export async function replayInChromium(executablePath: string): Promise<string[]> {
  const page = `<script type="importmap">${JSON.stringify({ imports: entryFiles() })}</script>`;
  const server = createServer(({ url = '' }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    const isModule = /\/dist\/.*\.js$/.test(pathname) && existsSync(join(root, pathname));
    response.setHeader('content-type', isModule ? 'text/javascript' : 'text/html');
    response.end(isModule ? readFileSync(join(root, pathname)) : page);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({ executablePath });
  try {
    const tab = await browser.newPage({ locale: 'tr-TR', timezoneId: 'Asia/Kathmandu' });
    await tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/checks/dist/runtimes/`);
    return await tab.evaluate("import('./lines.js').then((module) => module.default)");
  } finally {
    await browser.close();
    server.close();
  }
}
